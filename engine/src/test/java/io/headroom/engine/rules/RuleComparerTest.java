package io.headroom.engine.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.SimulationOptions;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.rules.RuleComparison.Point;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RuleComparerTest {
  @Test
  void aPremiumClassGainsMuchOnlyNearFullLoad() {
    // Overloaded as given, which must not matter: only the mix of the traffic does.
    RuleComparison comparison =
        compare(
            demand("premium", new Traffic.Load(80), 10), demand("plain", new Traffic.Load(80), 1));
    assertThat(comparison.rules())
        .containsExactly("balanced", "max-min", "proportional", "alpha 2");
    assertThat(points(comparison, "max-min", "premium")).hasSize(8);
    for (Point point : points(comparison, "max-min", "premium")) {
      double load = point.utilization();
      double expected = 100 * (1 - load) / (1 - 9 * load / (11 * (2 - load)));
      assertThat(point.throughput()).isCloseTo(expected, withinPercentage(0.3));
      assertThat(point.scale()).isCloseTo(load / 1.6, withinPercentage(1e-9));
    }
    for (Point point : points(comparison, "balanced", "premium")) {
      assertThat(point.throughput())
          .isCloseTo(100 * (1 - point.utilization()), withinPercentage(1e-6));
    }
    // With equal sizes, weights move throughput between the classes and leave the whole alone.
    assertThat(points(comparison, "max-min", null).get(2).throughput())
        .isCloseTo(50, withinPercentage(0.01));
    assertThat(comparison.verdict())
        .contains(
            "10 times the weight", "1.1 times the throughput at 10% load", "6.7 times at 95%");
  }

  @Test
  void fixedFlowsHaveOnePoint() {
    RuleComparison comparison =
        compare(
            demand("heavy", new Traffic.FixedFlows(1), 4),
            demand("light", new Traffic.FixedFlows(4), 1));
    assertThat(points(comparison, "alpha 2", "heavy").get(0).throughput())
        .isCloseTo(100 * 2 / 6.0, withinPercentage(1e-6));
    assertThat(points(comparison, "max-min", null))
        .extracting(Point::throughput)
        .containsExactly(20.0);
  }

  @Test
  void usersRaiseTheLoadOnlyAsFarAsTheirPeaksAllow() {
    RuleComparison comparison =
        compare(demand("users", new Traffic.Population(13, 5), 1).withPeak(5));
    assertThat(points(comparison, "proportional", "users"))
        .extracting(Point::utilization)
        .containsExactly(0.1, 0.3, 0.5, 0.6);
    assertThat(comparison.verdict()).contains("no difference");
  }

  @Test
  void aLargeNetworkGetsTheHighestLoadsThatItsBudgetCanMeasure() {
    List<Demand> demands =
        IntStream.range(0, 120)
            .mapToObj(n -> demand("d" + n, new Traffic.Load(1), 1).withPeak(5 + n % 2))
            .toList();
    Scenario scenario =
        Scenario.named("large").links(List.of(Link.resource("link", 100))).demands(demands).build();
    RunOptions brief =
        RunOptions.DEFAULT
            .withMethod(MethodChoice.SIMULATION)
            .withSimulation(
                new SimulationOptions(SimulationOptions.Sizes.EXPONENTIAL, 0.01, 400_000));
    RuleComparison comparison = RuleComparer.compare(scenario, brief, Monitor.NONE);
    assertThat(comparison.curves()).hasSize(3 * 13);
    assertThat(points(comparison, "max-min", null))
        .allMatch(point -> point.throughputLower() > 0)
        .extracting(Point::utilization)
        .containsExactly(0.7, 0.8, 0.85, 0.9);
    assertThat(comparison.notes()).anyMatch(note -> note.startsWith("Higher loads"));
  }

  @Test
  void refusesAScenarioWithNoTraffic() {
    assertThatThrownBy(() -> compare(demand("idle", new Traffic.Load(0), 1)))
        .isInstanceOf(InvalidScenarioException.class)
        .hasMessageContaining("no rules to compare");
  }

  private static Demand demand(String id, Traffic traffic, double weight) {
    return new Demand(id, null, null, List.of("link"), traffic, null, weight, 8.0);
  }

  private static RuleComparison compare(Demand... demands) {
    Scenario scenario =
        Scenario.named("test")
            .links(List.of(Link.resource("link", 100)))
            .demands(List.of(demands))
            .sharing(Sharing.MAX_MIN)
            .build();
    return RuleComparer.compare(scenario, RunOptions.DEFAULT, Monitor.NONE);
  }

  private static List<Point> points(RuleComparison comparison, String rule, String id) {
    return comparison.curves().stream()
        .filter(curve -> curve.rule().equals(rule) && Objects.equals(curve.id(), id))
        .findFirst()
        .orElseThrow()
        .points();
  }
}
