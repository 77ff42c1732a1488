package io.headroom.service.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrashLedgerTest {
  @TempDir Path directory;

  @Test
  void aFileThatNobodyHoldsIsACrashOfThatRecordAlone() throws IOException {
    CrashLedger ledger = new CrashLedger(directory);
    ledger.attempt("r1", 0, this::leaveACopy);
    ledger.attempt("r1", 1, this::leaveACopy);

    CrashLedger restarted = new CrashLedger(directory);
    assertThat(restarted.crashes("r1")).isEqualTo(2);
    assertThat(restarted.crashes("r")).isZero();
    restarted.forget("r1");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void workInHandAFailureAndAnOrderlyStopAreNoCrashes() throws IOException {
    CrashLedger ledger = new CrashLedger(directory);
    CrashLedger neighbour = new CrashLedger(directory);
    Runnable work =
        () -> {
          assertThat(directory).isNotEmptyDirectory();
          assertThat(neighbour.crashes("r")).isZero();
          throw new IllegalStateException();
        };
    assertThatThrownBy(() -> ledger.attempt("r", 0, work))
        .isInstanceOf(IllegalStateException.class);
    assertThat(directory).isEmptyDirectory();

    ledger.attempt(
        "r",
        0,
        () -> {
          ledger.stop();
          assertThat(directory).isEmptyDirectory();
        });
  }

  /** What a killed process leaves: the attempt's file, unlocked. */
  private void leaveACopy() {
    try (Stream<Path> files = Files.list(directory)) {
      Path held =
          files.filter(file -> !file.toString().endsWith("-left")).findFirst().orElseThrow();
      Files.createFile(Path.of(held + "-left"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
