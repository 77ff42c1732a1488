package io.headroom.engine.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkUnitsTest {
  @ParameterizedTest
  @CsvSource({"10, 1", "100, 2", "900, 8", "2400, 16", "9000, 64"})
  void slicesCoverEveryCaseOnceAndAreManyOnlyWhereEachHoldsMany(int circuits, int expected) {
    List<WorkUnit> slices =
        Run.of(ring(circuits), RunOptions.DEFAULT.withFailures(FailureKind.LINK)).units().stream()
            .filter(unit -> unit.kind() == WorkUnit.Kind.FAILURES)
            .toList();

    assertThat(slices).hasSize(expected);
    assertThat(
            slices.stream()
                .flatMapToInt(unit -> IntStream.range(unit.first(), unit.first() + unit.count()))
                .toArray())
        .isEqualTo(IntStream.range(0, circuits).toArray());
  }

  private static Scenario ring(int nodes) {
    return Scenario.named("ring")
        .links(
            IntStream.range(0, nodes)
                .mapToObj(i -> Link.duplex("l" + i, "n" + i, "n" + (i + 1) % nodes, 10))
                .toList())
        .demands(
            IntStream.range(1, nodes)
                .mapToObj(i -> Demand.between("d" + i, "n0", "n" + i, 1))
                .toList())
        .build();
  }
}
