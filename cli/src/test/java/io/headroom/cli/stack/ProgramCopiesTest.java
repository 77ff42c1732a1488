package io.headroom.cli.stack;

import static io.headroom.cli.stack.Component.DASHBOARD;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramCopiesTest {
  @TempDir Path tree;
  @TempDir Path home;

  @Test
  void aRebuildLeavesTheRunningCopyAloneUntilItIsOutOfUse() throws IOException {
    Files.createFile(tree.resolve("pom.xml"));
    Path built = Files.createDirectories(tree.resolve("dashboard/target/quarkus-app"));
    Files.writeString(built.resolve("library.jar"), "unchanged");
    Files.writeString(built.resolve("app.jar"), "first");
    ProgramCopies programs = new ProgramCopies(new Home(home), new Installation(tree));
    Path first = programs.copyOf(DASHBOARD);
    assertThat(programs.isOutdated(DASHBOARD, first.getFileName().toString())).isFalse();

    Files.writeString(built.resolve("app.jar"), "second");
    Path second = programs.copyOf(DASHBOARD);

    assertThat(first.resolve("app.jar")).hasContent("first");
    assertThat(second.resolve("app.jar")).hasContent("second");
    assertThat(programs.isOutdated(DASHBOARD, first.getFileName().toString())).isTrue();
    assertThat(Files.isSameFile(first.resolve("library.jar"), second.resolve("library.jar")))
        .isTrue();

    programs.prune(DASHBOARD, Set.of(second.getFileName().toString()));
    assertThat(first).doesNotExist();
    assertThat(second.resolve("library.jar")).hasContent("unchanged");
  }
}
