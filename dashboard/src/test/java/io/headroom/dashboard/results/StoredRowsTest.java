package io.headroom.dashboard.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StoredRowsTest {
  @Test
  void readingThroughFetchesEachRowOnceInBoundedPieces() {
    List<Integer> pieces = new ArrayList<>();
    StoredRows<Integer> rows =
        new StoredRows<>(
            10_000,
            (from, to) -> {
              pieces.add(to - from);
              return range(from, to);
            });

    assertThat(new ArrayList<>(rows)).isEqualTo(range(0, 10_000));
    assertThat(pieces).containsExactly(4096, 4096, 1808);
  }

  @Test
  void aSliceStopsAtTheEnd() {
    StoredRows<Integer> rows = new StoredRows<>(10, StoredRowsTest::range);

    assertThat(rows.slice(8, 50)).containsExactly(8, 9);
    assertThat(rows.slice(Integer.MAX_VALUE, 50)).isEmpty();
  }

  @Test
  void rowsThatVanishHalfWayAreAnErrorAndNotAShortList() {
    StoredRows<Integer> rows =
        new StoredRows<>(5000, (from, to) -> range(from, from == 0 ? to : from));

    assertThatThrownBy(() -> new ArrayList<>(rows)).hasMessageContaining("deleted");
  }

  private static List<Integer> range(int from, int to) {
    return IntStream.range(from, to).boxed().toList();
  }
}
