package io.headroom.engine.exact;

import static io.headroom.engine.exact.AgainstTheRecursionTest.random;
import static io.headroom.engine.exact.Agreement.assertProbability;
import static io.headroom.engine.exact.Agreement.assertRate;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.engine.Headroom;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.result.Accuracy;
import io.headroom.engine.result.DemandResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole runs against the defining recursion: the exact figures, the bounds and the estimate. */
class RunsAgainstTheRecursionTest {
  private static final String SEEDS = "io.headroom.engine.exact.AgainstTheRecursionTest#seeds";
  private static final double SLACK = 1 + 1e-10;

  @ParameterizedTest
  @MethodSource(SEEDS)
  void explicitRoutes(int seed) {
    FlowNetwork network =
        seed % 4 == 0
            ? Networks.randomTree(random(seed), true, true).network()
            : Networks.randomMesh(random(seed), seed % 4 > 1);
    DefiningRecursion truth = new DefiningRecursion(network, Networks.ENOUGH_FLOWS);
    List<DemandResult> exact = solve(scenarioOf(network), MethodChoice.AUTO);
    List<DemandResult> estimated = solve(scenarioOf(network), MethodChoice.ESTIMATE);
    Approximations approximations = new Approximations(network, Monitor.NONE);

    for (int i = 0; i < exact.size(); i++) {
      double throughput = truth.throughput(i);
      assertThat(exact.get(i).accuracy()).isEqualTo(Accuracy.EXACT);
      assertRate(exact.get(i).throughput(), throughput);
      assertProbability(exact.get(i).arrivalCongestion(), truth.arrivalCongestion(i));
      assertEstimates(estimated.get(i), throughput);
      assertThat(estimated.get(i).throughputLower() * SLACK)
          .isGreaterThanOrEqualTo(approximations.of(i).storeAndForward());
      assertThat(estimated.get(i).throughputUpper())
          .isLessThanOrEqualTo(approximations.of(i).deterministic() * SLACK);
    }
  }

  @ParameterizedTest
  @MethodSource(SEEDS)
  void theEstimateAddsUpTheLinksTakenAlone(int seed) {
    FlowNetwork network = Networks.randomMesh(random(seed), seed % 4 > 0);
    FlowClass first = network.classes().get(0);
    double fastest = first.peak();
    double contention = 0;
    for (int link : first.links()) {
      double capacity = network.capacities()[link];
      List<FlowClass> onLink =
          network.classes().stream()
              .filter(flows -> IntStream.of(flows.links()).anyMatch(own -> own == link))
              .map(flows -> FlowClass.open(flows.openLoad(), flows.peak(), 0))
              .toList();
      DefiningRecursion alone =
          new DefiningRecursion(
              new FlowNetwork(new double[] {capacity}, onLink), Networks.ENOUGH_FLOWS);
      contention += 1 / alone.throughput(0) - 1 / Math.min(first.peak(), capacity);
      fastest = Math.min(fastest, capacity);
    }

    assertRate(
        solve(scenarioOf(network), MethodChoice.ESTIMATE).get(0).throughput(),
        1 / (1 / fastest + contention));
  }

  /** Two parallel links and then a shared one: each flow keeps to one of the two paths. */
  @ParameterizedTest
  @MethodSource(SEEDS)
  void equalCostPaths(int seed) {
    Random random = random(seed);
    double[] capacities = random.ints(3, 4, 11).asDoubleStream().toArray();
    double[] loads = random.doubles(2, 0.2, 0.75).toArray();
    double peak = 1 + random.nextInt(7);
    Scenario scenario =
        Scenario.named("parallel")
            .links(
                List.of(
                    Link.duplex("upper", "a", "b", capacities[0]),
                    Link.duplex("lower", "a", "b", capacities[1]),
                    Link.duplex("onward", "b", "c", capacities[2])))
            .demands(
                List.of(
                    Demand.between("far", "a", "c", loads[0]).withPeak(peak),
                    Demand.between("near", "b", "c", loads[1]).withPeak(2)))
            .build();
    DefiningRecursion truth =
        new DefiningRecursion(
            Networks.of(
                capacities,
                FlowClass.open(loads[0] / 2, peak, 0, 2),
                FlowClass.open(loads[0] / 2, peak, 1, 2),
                FlowClass.open(loads[1], 2, 2)),
            38);
    double[] times = {1 / truth.throughput(0), 1 / truth.throughput(1)};
    double throughput = 2 / (times[0] + times[1]);

    DemandResult exact = solve(scenario, MethodChoice.AUTO).get(0);

    assertRate(exact.throughput(), throughput);
    assertRate(exact.meanFlows(), loads[0] / throughput);
    assertProbability(
        exact.timeCongestion(),
        (times[0] * truth.timeCongestion(0) + times[1] * truth.timeCongestion(1))
            / (times[0] + times[1]));
    assertEstimates(solve(scenario, MethodChoice.ESTIMATE).get(0), throughput);
  }

  private static void assertEstimates(DemandResult row, double truth) {
    assertThat(truth).isBetween(row.throughputLower() / SLACK, row.throughputUpper() * SLACK);
    assertThat(row.throughput()).isBetween(row.throughputLower(), truth * SLACK);
  }

  private static List<DemandResult> solve(Scenario scenario, MethodChoice method) {
    return Headroom.solve(scenario, RunOptions.DEFAULT.withMethod(method)).demands();
  }

  private static Scenario scenarioOf(FlowNetwork network) {
    double[] capacities = network.capacities();
    List<Demand> demands = new ArrayList<>();
    for (FlowClass flows : network.classes()) {
      List<String> route = IntStream.of(flows.links()).mapToObj(link -> "l" + link).toList();
      Demand demand = Demand.over("d" + demands.size(), route, flows.openLoad());
      demands.add(Double.isFinite(flows.peak()) ? demand.withPeak(flows.peak()) : demand);
    }
    return Scenario.named("random")
        .links(
            IntStream.range(0, capacities.length)
                .mapToObj(link -> Link.resource("l" + link, capacities[link]))
                .toList())
        .demands(demands)
        .build();
  }
}
