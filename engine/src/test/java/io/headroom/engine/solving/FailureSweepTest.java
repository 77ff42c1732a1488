package io.headroom.engine.solving;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.headroom.engine.Headroom;
import io.headroom.engine.RandomBackbones;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.link.LinkSolver;
import io.headroom.engine.link.LinkTraffic;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.Outage;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Targets;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.result.Accuracy;
import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.DemandStatus;
import io.headroom.engine.result.FailureResult;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.RunResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FailureSweepTest {
  private static final RunOptions ESTIMATE = RunOptions.DEFAULT.withMethod(MethodChoice.ESTIMATE);

  @Test
  void aSweepEqualsTheWorstOfSeparateRunsWithEachOutage() {
    Random random = new Random(8);
    for (int trial = 0; trial < 40; trial++) {
      Scenario scenario = RandomBackbones.next(random);
      RunResult sweep = Headroom.solve(scenario, ESTIMATE.withFailures(FailureKind.values()));
      Map<FailureResult, RunResult> runs = new LinkedHashMap<>();
      for (FailureResult failure : sweep.failures()) {
        Scenario failed =
            scenario.toBuilder().outages(List.of(new Outage(failure.kind(), failure.id()))).build();
        runs.put(failure, Headroom.solve(failed, ESTIMATE));
      }
      runs.forEach(FailureSweepTest::assertFailureRow);
      RunResult intact = Headroom.solve(scenario, ESTIMATE);
      List<RunResult> all = Stream.concat(Stream.of(intact), runs.values().stream()).toList();
      for (int arc = 0; arc < sweep.links().size(); arc++) {
        int index = arc;
        assertWorstLink(
            sweep.links().get(arc), all.stream().map(run -> run.links().get(index)).toList());
      }
      for (int row = 0; row < sweep.demands().size(); row++) {
        DemandResult actual = sweep.demands().get(row);
        double worst = actual.throughput();
        for (Map.Entry<FailureResult, RunResult> run : runs.entrySet()) {
          String failed = run.getKey().id();
          double throughput = run.getValue().demands().get(row).throughput();
          worst =
              failed.equals(actual.from()) || failed.equals(actual.to())
                  ? worst
                  : Math.min(worst, throughput);
          if (failed.equals(actual.worstFailure())) {
            assertThat(throughput).isCloseTo(actual.worstThroughput(), withinPercentage(1e-6));
          }
        }
        assertThat(actual.worstThroughput()).isCloseTo(worst, withinPercentage(1e-6));
      }
    }
  }

  private static void assertFailureRow(FailureResult failure, RunResult run) {
    assertThat(failure.maxUtilization())
        .isCloseTo(
            run.links().stream().mapToDouble(LinkResult::utilization).max().orElseThrow(),
            within(1e-8));
    assertThat(failure.unreachableLoad())
        .isCloseTo(
            run.demands().stream()
                .filter(d -> d.status() == DemandStatus.UNREACHABLE)
                .mapToDouble(DemandResult::load)
                .sum(),
            within(1e-9));
    assertThat(failure.linksMissingTarget()).isEqualTo(run.periods().get(0).linksMissingTarget());
    assertThat(failure.demandsMissingTarget())
        .isEqualTo(run.periods().get(0).demandsMissingTarget());
  }

  private static void assertWorstLink(LinkResult actual, List<LinkResult> cases) {
    assertThat(actual.worstLoad())
        .isCloseTo(largest(cases, LinkResult::load), withinPercentage(1e-6));
    assertThat(actual.worstCongestion())
        .isCloseTo(largest(cases, LinkResult::congestion), withinPercentage(1e-5));
    // A lighter case with fewer peaks has a coarser step, and may round up beyond what it needs.
    assertThat(actual.requiredCapacity())
        .isIn(cases.stream().map(LinkResult::requiredCapacity).toList());
    for (LinkResult one : cases) {
      LinkSolver solver = new LinkSolver(MethodChoice.EXACT, Monitor.NONE);
      assertThat(solver.congestion(actual.requiredCapacity(), LinkTraffic.of(one.loadByPeak())))
          .isLessThanOrEqualTo(0.01);
    }
  }

  private static double largest(List<LinkResult> cases, ToDoubleFunction<LinkResult> figure) {
    return cases.stream().mapToDouble(figure).max().orElseThrow();
  }

  private static final List<Link> TRIANGLE =
      List.of(
          Link.duplex("direct", "a", "b", 100),
          Link.duplex("narrow", "a", "c", 45),
          Link.duplex("wide", "c", "b", 1000));

  @Test
  void theLinkToBlameIsThatOfTheWorstFailure() {
    Scenario scenario =
        Scenario.named("s")
            .links(TRIANGLE)
            .demands(List.of(Demand.between("d", "a", "b", 40).withPeak(10)))
            .targets(new Targets(null, 0.9))
            .build();
    DemandResult row =
        Headroom.solve(scenario, RunOptions.DEFAULT.withFailures(FailureKind.LINK))
            .demands()
            .get(0);
    assertThat(row.accuracy()).isEqualTo(Accuracy.EXACT);
    assertThat(row.worstAccuracy()).isEqualTo(Accuracy.ESTIMATE);
    assertThat(row.worstFailure()).isEqualTo("direct");
    assertThat(row.meetsTarget()).isFalse();
    assertThat(row.limitingLinks()).containsExactly("narrow");
  }

  @Test
  void aTrickleOfReroutedTrafficBarelyMovesAnExactFigure() {
    List<Link> links =
        List.of(
            Link.duplex("ab", "a", "b", 100),
            Link.duplex("bc", "b", "c", 100),
            Link.duplex("cd", "c", "d", 100),
            Link.duplex("backup", "a", "d", 1000).withMetric(9),
            Link.duplex("spur", "x", "b", 100),
            Link.duplex("xa", "x", "a", 100).withMetric(7));
    List<Demand> demands =
        List.of(
            Demand.between("main", "a", "d", 85).withPeak(20),
            Demand.between("trickle", "x", "b", 0.001).withPeak(20));
    Scenario scenario =
        Scenario.named("s").links(links).demands(demands).targets(new Targets(null, 0.5)).build();
    DemandResult main =
        Headroom.solve(scenario, RunOptions.DEFAULT.withFailures(FailureKind.LINK))
            .demands()
            .get(0);
    assertThat(main.worstFailure()).isEqualTo("spur");
    assertThat(main.worstThroughput()).isCloseTo(main.throughput(), withinPercentage(0.1));
    assertThat(main.meetsTarget()).isTrue();
  }

  @Test
  void usersAreSolvedAfreshInEachFailureCase() {
    Demand users =
        new Demand("d", "a", "b", List.of(), new Traffic.Population(5, 10), 20.0, 1, 100.0);
    Scenario scenario =
        Scenario.named("s")
            .links(TRIANGLE)
            .demands(List.of(users))
            .targets(new Targets(0.01, null))
            .build();
    RunResult sweep = Headroom.solve(scenario, RunOptions.DEFAULT.withFailures(FailureKind.LINK));
    RunResult failed =
        Headroom.solve(
            scenario.toBuilder().outages(List.of(new Outage(FailureKind.LINK, "direct"))).build(),
            RunOptions.DEFAULT);
    assertThat(sweep.demands().get(0).worstThroughput())
        .isEqualTo(failed.demands().get(0).throughput())
        .isLessThan(20);
    assertThat(sweep.links().get(2).worstCongestion())
        .isEqualTo(failed.links().get(2).congestion())
        .isGreaterThan(0.01);
    assertThat(sweep.links().get(2).meetsTarget()).isFalse();
  }
}
