package io.headroom.engine.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.headroom.engine.Headroom;
import io.headroom.engine.RandomBackbones;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.link.LinkSolution;
import io.headroom.engine.link.LinkSolver;
import io.headroom.engine.link.LinkTraffic;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.result.Accuracy;
import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.Method;
import io.headroom.engine.result.RunResult;
import io.headroom.engine.run.ScenarioFlows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BoundedEstimateTest {
  private static final RunOptions ESTIMATE = RunOptions.DEFAULT.withMethod(MethodChoice.ESTIMATE);

  @Test
  void passesOverThePathGraphEqualTheFormulasAveragedOverListedPaths() {
    Random random = new Random(7);
    int compared = 0;
    for (int trial = 0; trial < 100; trial++) {
      Scenario scenario = RandomBackbones.next(random);
      RunOptions light = ESTIMATE.withScale(0.15);
      ScenarioFlows flows = ScenarioFlows.of(scenario, light);
      RunResult result = Headroom.solve(scenario, light);
      for (ScenarioFlows.Row row : flows.rows()) {
        double[] mean = new double[4];
        for (int path = 0; path < row.classes().size(); path++) {
          double[] figures =
              alongOnePath(flows.network(), flows.network().classes().get(row.classes().get(path)));
          for (int i = 0; i < mean.length; i++) {
            mean[i] += row.shares().get(path) * figures[i];
          }
        }
        DemandResult actual =
            result.demands().stream()
                .filter(d -> d.id().equals(row.id()) && Objects.equals(d.tier(), row.tier()))
                .findFirst()
                .orElseThrow();
        assertThat(actual.throughput()).isCloseTo(1 / mean[0], withinPercentage(1e-8));
        assertThat(actual.arrivalCongestion()).isCloseTo(mean[3], within(1e-12));
        if (actual.accuracy() == Accuracy.ESTIMATE) {
          assertThat(actual.throughputLower()).isCloseTo(1 / mean[1], withinPercentage(1e-8));
          assertThat(actual.throughputUpper()).isCloseTo(1 / mean[2], withinPercentage(1e-8));
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(1000);
  }

  /** The inverse estimate, the inverse lower and upper bounds, and the arrival congestion. */
  private static double[] alongOnePath(FlowNetwork network, FlowClass flow) {
    double narrowest = flow.peak();
    double leastSpare = flow.peak();
    double contention = 0;
    double queueing = 0;
    double clear = 1;
    for (int link : flow.links()) {
      List<FlowClass> sharing =
          network.classes().stream()
              .filter(c -> Arrays.stream(c.links()).anyMatch(l -> l == link))
              .toList();
      LinkTraffic traffic =
          new LinkTraffic(
              sharing.stream().mapToDouble(FlowClass::peak).toArray(),
              sharing.stream().mapToDouble(FlowClass::openLoad).toArray());
      double capacity = network.capacities()[link];
      LinkSolution alone =
          new LinkSolver(MethodChoice.EXACT, Monitor.NONE).solve(capacity, traffic);
      narrowest = Math.min(narrowest, capacity);
      leastSpare = Math.min(leastSpare, capacity - traffic.total());
      contention +=
          1 / alone.throughput(sharing.indexOf(flow)) - 1 / Math.min(flow.peak(), capacity);
      queueing += traffic.total() / capacity / (capacity - traffic.total());
      clear *= 1 - alone.arrivalCongestion(sharing.indexOf(flow));
    }
    return new double[] {
      1 / narrowest + contention, 1 / narrowest + queueing, 1 / leastSpare, 1 - clear
    };
  }

  @Test
  void exponentiallyManyPathsAreNeverListedAndKeepTheirBounds() {
    List<Link> links = new ArrayList<>();
    for (int stage = 0; stage < 200; stage++) {
      for (int twin = 0; twin < 2; twin++) {
        links.add(
            Link.duplex(
                stage + "/" + twin, "n" + stage, "n" + (stage + 1), 1000 + 2 * stage + twin));
      }
    }
    Scenario ladder =
        Scenario.named("ladder")
            .links(links)
            .demands(List.of(Demand.between("d", "n0", "n200", 2)))
            .build();
    DemandResult row = Headroom.solve(ladder, RunOptions.DEFAULT).demands().get(0);
    assertThat(row.method()).isEqualTo(Method.MESH_ESTIMATE);
    assertThat(row.throughputUpper())
        .isCloseTo(2 / (1 / 999.0 + 1 / 1000.0), withinPercentage(1e-8));
    assertThat(row.throughput()).isBetween(row.throughputLower(), row.throughputUpper());
  }
}
