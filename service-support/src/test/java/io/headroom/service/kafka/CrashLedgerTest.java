package io.headroom.service.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CrashLedgerTest {
  @Test
  void aRecordInHandCountsAsACrashForTheNextProcess(@TempDir Path directory) throws IOException {
    CrashLedger first = new CrashLedger(directory);
    CrashLedger second = new CrashLedger(directory);
    List<Integer> seen = new ArrayList<>();

    first.attempt("r", () -> second.attempt("r", () -> seen.add(first.crashes("r"))));

    assertThat(seen).containsExactly(2);
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void neitherAFailureNorAnOrderlyStopIsACrash(@TempDir Path directory) throws IOException {
    CrashLedger ledger = new CrashLedger(directory);
    assertThatThrownBy(() -> ledger.attempt("r", () -> List.of().iterator().next()))
        .isInstanceOf(RuntimeException.class);
    assertThat(ledger.crashes("r")).isZero();

    ledger.attempt(
        "r",
        () -> {
          ledger.forgetAll();
          assertThat(ledger.crashes("r")).isZero();
        });
  }
}
