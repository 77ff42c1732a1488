package io.headroom.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.system.harness.Cli;
import io.headroom.system.harness.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What ./headroom builds and when, in a skeleton of the tree with stand-ins for Maven and Java. */
class LauncherIT {
  private static final List<String> SERVICES =
      List.of("topology-service", "solver-service", "congestion-service", "dashboard");

  private static final String MAVEN =
      """
      #!/bin/sh
      while [ "$1" != -pl ]; do shift; done
      echo "$2" >> builds
      echo "[INFO] chatter"
      if [ -e broken ]; then echo "[ERROR] it does not compile"; exit 1; fi
      sleep 0.1
      for module in $(echo "$2" | tr , ' '); do
        (cd "$module" && mkdir -p target/lib target/postgres target/quarkus-app &&
          touch target/headroom-cli.jar target/quarkus-app/quarkus-run.jar)
      done
      """;

  private static final String JAVA =
      """
      #!/bin/sh
      while [ "$1" != -jar ]; do shift; done
      [ -e "$2" ] && shift 2 && printf '[%s]' "$@"
      """;

  Path tree;
  Cli headroom;

  @BeforeEach
  void layOutTree(@TempDir Path folder) throws IOException {
    tree = folder.resolve("a clone");
    create("pom.xml");
    for (List<String> modules :
        List.of(
            SERVICES,
            List.of(
                "engine", "formats", "events", "service-support", "cli", "distribution/servers"))) {
      for (String module : modules) {
        create(module + "/pom.xml");
        create(module + "/src/main/Source.java");
      }
    }
    for (String script : List.of("headroom", "distribution/src/main/bin/headroom")) {
      Files.copy(
          Project.root().resolve(script),
          create(script),
          StandardCopyOption.REPLACE_EXISTING,
          StandardCopyOption.COPY_ATTRIBUTES);
    }
    assertThat(Files.writeString(create("tools/bin/mvn"), MAVEN).toFile().setExecutable(true))
        .isTrue();
    assertThat(Files.writeString(create("tools/bin/java"), JAVA).toFile().setExecutable(true))
        .isTrue();
    headroom =
        Cli.of(Files.createSymbolicLink(folder.resolve("link"), tree.resolve("headroom")))
            .with("PATH", tree.resolve("tools/bin") + ":" + System.getenv("PATH"))
            .with("JAVA_HOME", tree.resolve("tools").toString());
  }

  @Test
  void solveBuildsNoServiceAndOnlyOnceAndKeepsStandardOutputClean() throws IOException {
    Cli.Running other = headroom.start("solve", "other.yaml");
    Cli.Result first = headroom.run("solve", "my network.yaml").ok();
    other.await().ok();
    Cli.Result again = headroom.run("solve", "my network.yaml").ok();

    assertThat(first.out()).isEqualTo("[solve][my network.yaml]");
    assertThat(again.err()).isEmpty();
    assertThat(builds()).containsExactly("cli");
  }

  @Test
  void onlyWhatAChangeReachesIsBuiltAgain() throws IOException {
    headroom.run("up", "kafka").ok();
    headroom.run("up").ok();
    Files.writeString(tree.resolve("dashboard/src/main/Source.java"), "edited");
    headroom.run("status").ok();
    headroom.run("up").ok();
    Files.delete(tree.resolve("engine/src/main/Source.java"));
    headroom.run("restart", "solver-service").ok();

    assertThat(builds())
        .containsExactly(
            "cli,distribution/servers",
            String.join(",", SERVICES),
            "dashboard",
            "cli,solver-service");
  }

  @Test
  void aFailedBuildIsReportedAndNeverFallsBackOnTheOldOne() throws IOException {
    headroom.run("solve").ok();
    Files.writeString(tree.resolve("cli/src/main/Source.java"), "edited");
    create("broken");

    for (int attempt = 0; attempt < 2; attempt++) {
      Cli.Result solve = headroom.run("solve");

      assertThat(solve.exit()).isEqualTo(3);
      assertThat(solve.out()).isEmpty();
      assertThat(solve.err()).contains("it does not compile", "build.log");
    }
  }

  private Path create(String name) throws IOException {
    Files.createDirectories(tree.resolve(name).getParent());
    return Files.createFile(tree.resolve(name));
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(tree.resolve("builds"));
  }
}
