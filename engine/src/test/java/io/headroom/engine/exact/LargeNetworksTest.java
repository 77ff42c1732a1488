package io.headroom.engine.exact;

import static io.headroom.engine.exact.Agreement.AMPLE;
import static io.headroom.engine.exact.Agreement.assertProbability;
import static io.headroom.engine.exact.Agreement.assertRate;
import static io.headroom.engine.exact.Agreement.assertSame;
import static io.headroom.engine.exact.Agreement.run;
import static io.headroom.engine.exact.Agreement.solve;
import static io.headroom.engine.exact.Networks.UNLIMITED;
import static io.headroom.engine.exact.Networks.users;
import static io.headroom.engine.flow.FlowClass.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.link.LinkSolution;
import io.headroom.engine.link.LinkSolver;
import io.headroom.engine.link.LinkTraffic;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.population.PopulationLink;
import io.headroom.engine.result.Method;
import io.headroom.engine.states.PopulationSum;
import io.headroom.engine.states.StateSum;
import io.headroom.engine.tree.ConcentrationTree;
import io.headroom.engine.tree.SubsetRecursion;
import io.headroom.engine.tree.TreeConvolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Beyond the plain recursion's reach, where weights overflow and tails are dropped. */
class LargeNetworksTest {
  @ParameterizedTest
  @ValueSource(doubles = {0.96, 0.985, 0.9999})
  void aWideLinkAgreesWithKaufmanAndRoberts(double utilization) {
    double capacity = 200_000.5;
    double[] peaks = {1, 7, 20};
    double[] loads = {0.5 * utilization * capacity, 0.5 * utilization * capacity, 0};
    LinkSolution truth =
        new LinkSolver(MethodChoice.EXACT, Monitor.NONE)
            .solve(capacity, new LinkTraffic(peaks, loads));

    Outcome.Solved solved =
        solve(
            Networks.of(
                new double[] {capacity},
                open(loads[0], 1, 0),
                open(loads[1], 7, 0),
                open(0, 20, 0)));

    assertThat(solved.bottlenecks().get(0)).isCloseTo(truth.congestion(), withinPercentage(1e-7));
    for (int i = 0; i < peaks.length; i++) {
      ClassFigures figures = solved.classes().get(i);
      assertRate(figures.throughput(), truth.throughput(i));
      assertThat(figures.arrivalCongestion())
          .isCloseTo(truth.arrivalCongestion(i), withinPercentage(1e-7));
      assertThat(figures.timeCongestion())
          .isCloseTo(truth.timeCongestion(i), withinPercentage(1e-7));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 0.93})
  void aWideTreeAgreesWithTheSumOverStates(double utilization) {
    FlowNetwork tree =
        Networks.of(
            new double[] {3000, 1500.25, 1700},
            open(1450 * utilization, 2, 1, 0),
            open(1550 * utilization, 5, 2, 0),
            open(0, UNLIMITED, 1, 0));

    assertSame(solve(tree), run(StateSum.of(tree, AMPLE)));
  }

  @Test
  void convolutionAgreesWithSubsetsOnFifteenAwkwardBranches() {
    FlowNetwork network =
        Networks.access(
            new int[] {3, 5},
            new double[] {9953.28, 4 * Math.PI * 400, Math.E * 500},
            new double[] {UNLIMITED},
            8000);
    ConcentrationTree tree = ConcentrationTree.of(network).orElseThrow();

    assertSame(run(TreeConvolution.of(tree, AMPLE)), run(SubsetRecursion.of(tree)));
  }

  @Test
  void realLineRatesAreExact() {
    double[] capacities = {4976.64e6, 2488.32e6, 2488.32e6, 2488.32e6};
    FlowNetwork small =
        Networks.of(capacities, open(9e8, 1e9, 1, 0), open(9e8, 5e8, 2, 0), open(9e8, 1e9, 3, 0));
    assertSame(solve(small), run(StateSum.of(small, AMPLE)));

    FlowNetwork large =
        Networks.access(
            new int[] {8, 16},
            new double[] {39813.12e6, 9953.28e6, 2488.32e6},
            new double[] {50e6, 100e6, 1e9},
            33e9);
    Outcome.Solved solved = solve(large);
    ThroughputBounds bounds = new ThroughputBounds(large);
    for (int i = 0; i < large.classes().size(); i++) {
      FlowClass flows = large.classes().get(i);
      assertThat(solved.classes().get(i).method()).isEqualTo(Method.TREE_CONVOLUTION);
      assertThat(solved.classes().get(i).throughput())
          .isBetween(bounds.lower(flows), bounds.upper(flows));
    }
  }

  /** Throughputs are the gradient of one function, log G, so their cross derivatives are equal. */
  @Test
  void thousandsOfClassesHaveSymmetricCrossEffects() {
    FlowNetwork network =
        Networks.access(
            new int[] {8, 8, 16},
            new double[] {8000, 2000, 200, 50},
            new double[] {1, 2, 6, 20},
            7500);

    assertThat(crossEffect(network, 3, 4094))
        .isPositive()
        .isCloseTo(crossEffect(network, 4094, 3), withinPercentage(1e-3));
  }

  @Test
  void aDeepParkingLotKeepsItsDigits() {
    int links = 150;
    double[] capacities = IntStream.range(0, links).mapToDouble(link -> 3 + link).toArray();
    List<FlowClass> classes = new ArrayList<>();
    for (int link = 0; link < links; link++) {
      classes.add(open(0.98, UNLIMITED, IntStream.range(link, links).toArray()));
    }
    FlowNetwork lot = new FlowNetwork(capacities, classes);

    assertSame(run(TreeConvolution.of(ConcentrationTree.of(lot).orElseThrow(), AMPLE)), solve(lot));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 3, 1e6})
  void tenThousandUsersAgreeWithTheBirthAndDeathChain(double offer) {
    int users = 10_000;
    double[] logWeights = new double[users + 1];
    for (int x = 1; x <= users; x++) {
      logWeights[x] = logWeights[x - 1] + Math.log((users - x + 1) * offer / Math.min(x * 30, 1e4));
    }
    double top = Arrays.stream(logWeights).max().orElseThrow();
    double active = 0;
    double idle = 0;
    for (int x = 0; x <= users; x++) {
      active += x * Math.exp(logWeights[x] - top);
      idle += (users - x) * Math.exp(logWeights[x] - top);
    }
    FlowNetwork link = Networks.of(new double[] {1e4}, users(users, offer, 30, 0));

    Outcome.Solved solved = solve(link);

    assertThat(solved.classes().get(0).throughput())
        .isCloseTo(offer * idle / active, withinPercentage(1e-7));
    assertSame(solved, run(PopulationSum.of(link, AMPLE)));
  }

  @Test
  void thousandsOfUsersBesideOpenTrafficAgreeWithTheCappedSum() {
    FlowNetwork link =
        Networks.of(new double[] {1000}, users(4000, 0.15, 20, 0), open(330, 100, 0));

    assertSame(run(PopulationLink.of(link, AMPLE)), run(PopulationSum.of(link, AMPLE)));
  }

  @Test
  void tenThousandUsersInTiersFillAnOverloadedLink() {
    FlowNetwork link =
        Networks.of(
            new double[] {1e10},
            users(3000, 2e6, 1e6, 0),
            users(5000, 2e6, 25e6, 0),
            users(2000, 2e6, 1e9, 0));

    Outcome.Solved solved = solve(link);

    assertRate(solved.classes().stream().mapToDouble(ClassFigures::carried).sum(), 1e10);
    assertProbability(solved.congestions().get(0), 1);
  }

  private static double crossEffect(FlowNetwork network, int changed, int watched) {
    double step = 1e-3;
    return (delay(network, changed, step, watched) - delay(network, changed, -step, watched))
        / step;
  }

  private static double delay(FlowNetwork network, int changed, double step, int watched) {
    List<FlowClass> classes = new ArrayList<>(network.classes());
    FlowClass flows = classes.get(changed);
    classes.set(changed, open(flows.openLoad() + step, flows.peak(), flows.links()));
    return 1
        / solve(new FlowNetwork(network.capacities(), classes)).classes().get(watched).throughput();
  }
}
