package io.headroom.system;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.system.harness.Cli;
import io.headroom.system.harness.Http;
import io.headroom.system.harness.Project;
import io.headroom.system.harness.Skips;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive in the hands of a plain user: the demo, then a backup and its restore. */
class ArchiveIT {
  private static final String RELEASE = "headroom-" + System.getProperty("headroom.version");
  private static final String NOBODY = "65534";

  @TempDir Path folder;

  @Test
  void theDemoRunsAndItsResultSurvivesARestartAndARestore() throws IOException {
    Path place = Files.createDirectory(folder.resolve("my tools"));
    Cli.of("tar", "-xzf", Project.root().resolve("distribution/target/" + RELEASE + ".tar.gz"))
        .run("-C", place)
        .ok();
    Cli installed = asPlainUser(place.resolve(RELEASE + "/bin/headroom"));
    Cli first = installed.with("HEADROOM_HOME", place.resolve("first home").toString());
    Cli second = installed.with("HEADROOM_HOME", place.resolve("second home").toString());
    Path backup = place.resolve("backup.zip");

    try (Cli.Cleanup unused = first.runOnClose("down");
        Cli.Cleanup unusedToo = second.runOnClose("down")) {
      Cli untuned = first.with("JAVA_OPTS", "").with("HEADROOM_JAVA_OPTS", "");
      String demo = untuned.run("demo", "--port", 0).ok().out();
      assertThat(demo)
          .containsSubsequence("Worst links", "Upgrade plan", "Rule of thumb", url(first));
      String path = "/api/runs/" + demo.substring(demo.lastIndexOf('/') + 1).strip() + "/result";
      byte[] result = new Http(url(first)).get(path).ok().bytes();

      // A backup takes the whole stack down and up again.
      String log = first.run("backup", backup).ok().err();
      assertThat(log).containsSubsequence("Stopping postgres", "Starting postgres");
      assertThat(new Http(url(first)).get(path).ok().bytes()).isEqualTo(result);
      first.run("down").ok();

      second.run("restore", backup).ok();
      second.run("up", "--port", 0).ok();
      assertThat(new Http(url(second)).get(path).ok().bytes()).isEqualTo(result);
      Path example = place.resolve(RELEASE + "/examples/backbone.yaml");
      assertThat(second.run("submit", "--wait", example).ok().out()).contains("Worst links");
    }
  }

  /** The archive keeps one jar of each name, which is sound only if they are the same. */
  @Test
  void theServicesAgreeOnTheLibrariesThatTheyShare() throws IOException {
    Map<Path, Path> seen = new HashMap<>();
    for (String service :
        List.of("topology-service", "solver-service", "congestion-service", "dashboard")) {
      Path lib = Project.root().resolve(service + "/target/quarkus-app/lib");
      try (Stream<Path> files = Files.walk(lib)) {
        for (Path jar : files.filter(Files::isRegularFile).toList()) {
          Path twin = seen.computeIfAbsent(lib.relativize(jar), name -> jar);
          assertThat(Files.mismatch(jar, twin)).as("%s against %s", jar, twin).isNegative();
        }
      }
    }
    assertThat(seen).isNotEmpty();
  }

  private Cli asPlainUser(Path program) {
    if (!System.getProperty("user.name").equals("root")) {
      return Cli.of(program);
    }
    Path setpriv = Skips.requireProgram("setpriv");
    Cli.of("chown", "-R", NOBODY, folder).run().ok();
    return Cli.of(setpriv, "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups", program)
        .in(folder);
  }

  private static String url(Cli stack) {
    return stack.run("status", "--format", "json").ok().json().path("url").asText();
  }
}
