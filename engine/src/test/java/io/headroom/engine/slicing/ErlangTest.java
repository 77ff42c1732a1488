package io.headroom.engine.slicing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErlangTest {
  @ParameterizedTest
  @CsvSource({
    "1, 0.01",
    "8, 1.5",
    "40, 2",
    "3, 99",
    "3, 101",
    "100, 5000",
    "9990, 1e4",
    "10500, 1e4"
  })
  void followsTheRecursionAndInvertsBothWays(int circuits, double traffic) {
    double blocking = 1;
    for (int circuit = 1; circuit <= circuits; circuit++) {
      blocking = traffic * blocking / (circuit + traffic * blocking);
    }
    assertThat(Erlang.blocking(circuits, traffic)).isCloseTo(blocking, withinPercentage(1e-7));
    assertThat(Erlang.circuits(traffic, blocking)).isCloseTo(circuits, withinPercentage(1e-7));
    assertThat(Erlang.traffic(circuits, blocking)).isCloseTo(traffic, withinPercentage(1e-7));
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0.2", "2.5, 7", "2.5, 150", "149.5, 150"})
  void theRecursionAlsoHoldsBetweenWholeCircuits(double circuits, double traffic) {
    double lost = traffic * Erlang.blocking(circuits, traffic);
    assertThat(Erlang.blocking(circuits + 1, traffic))
        .isCloseTo(lost / (circuits + 1 + lost), withinPercentage(1e-7));
  }
}
