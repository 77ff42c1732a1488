package io.headroom.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.cli.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupTest {
  @TempDir Path folder;
  Home home;
  Path table;
  Path backup;
  final byte[] rows = new byte[50_000];

  @BeforeEach
  void backUpAndThenChangeTheData() throws IOException {
    home = new Home(Files.createDirectory(folder.resolve("home")));
    Secrets.get(home, Secrets.DATABASE);
    Files.createDirectories(home.data(Component.POSTGRES).resolve("empty"));
    new Random(1).nextBytes(rows);
    table = Files.write(home.data(Component.POSTGRES).resolve("table"), rows);
    backup = folder.resolve("backup.zip");
    assertThat(run("backup", backup).exit()).isZero();
    Files.writeString(table, "newer");
  }

  @Test
  void dataIsReplacedOnlyWhenAsked() {
    assertThat(run("restore", backup).err()).contains("--replace");
    assertThat(table).hasContent("newer");

    assertThat(run("restore", backup, "--replace").exit()).isZero();
    assertThat(table).hasBinaryContent(rows);
    assertThat(table.resolveSibling("empty")).isEmptyDirectory();
  }

  @Test
  void aDamagedBackupLeavesTheDataAsItIs() throws IOException {
    byte[] whole = Files.readAllBytes(backup);
    byte[] flipped = whole.clone();
    flipped[whole.length / 2] ^= 1;

    for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, whole.length / 2), new byte[0])) {
      Invocation restore = run("restore", Files.write(backup, damaged), "--replace");

      assertThat(restore.exit()).isEqualTo(2);
      assertThat(restore.err()).contains("backup.zip: not a whole Headroom backup");
      assertThat(table).hasContent("newer");
    }
  }

  private Invocation run(Object... arguments) {
    return Invocation.in(Map.of("HEADROOM_HOME", home.root().toString()), arguments);
  }
}
