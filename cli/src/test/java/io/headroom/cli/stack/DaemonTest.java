package io.headroom.cli.stack;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.cli.Invocation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DaemonTest {
  @TempDir Path folder;
  Path pidFile;
  Daemon daemon;

  @BeforeEach
  void start() throws Exception {
    Home home = new Home(folder);
    PrivateFiles.createFolder(home.run());
    pidFile = home.pidFile("dashboard");
    daemon = Daemon.start(new ProcessBuilder("sleep", "60"), folder, pidFile);
  }

  @AfterEach
  void stop() throws Exception {
    daemon.signal("KILL");
  }

  @Test
  void downStopsTheRecordedProcess() {
    assertThat(down().exit()).isZero();

    assertThat(daemon.isAlive()).isFalse();
    assertThat(pidFile).doesNotExist();
  }

  @Test
  void downSparesAStrangerThatHasBeenGivenThePid() throws Exception {
    Files.writeString(pidFile, Files.readString(pidFile).replace("birth=", "birth=earlier"));

    assertThat(down().exit()).isZero();

    assertThat(daemon.awaitEnd(Duration.ofMillis(200))).isFalse();
  }

  @Test
  void aKilledProcessIsNoLongerFound() throws Exception {
    assertThat(Daemon.find(pidFile)).contains(daemon);

    daemon.signal("KILL");

    assertThat(daemon.awaitEnd(Duration.ofSeconds(30))).isTrue();
    assertThat(Daemon.find(pidFile)).isEmpty();
  }

  private Invocation down() {
    return Invocation.in(Map.of("HEADROOM_HOME", folder.toString()), "down");
  }
}
