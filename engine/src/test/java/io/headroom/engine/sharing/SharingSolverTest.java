package io.headroom.engine.sharing;

import static io.headroom.engine.sharing.Networks.UNLIMITED;
import static io.headroom.engine.sharing.Networks.attempt;
import static io.headroom.engine.sharing.Networks.line;
import static io.headroom.engine.sharing.Networks.link;
import static io.headroom.engine.sharing.Networks.solve;
import static io.headroom.engine.sharing.Networks.users;
import static io.headroom.engine.sharing.Networks.weighted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.headroom.engine.exact.ExactSolver;
import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.SimulationOptions;
import io.headroom.engine.model.SimulationOptions.Sizes;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.result.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SharingSolverTest {
  private static final Sharing ALPHA_2 = new Sharing.AlphaFair(2);

  @Test
  void fixedFlowsGetEachRulesRates() {
    FlowNetwork network =
        new FlowNetwork(
            new double[] {10, 14},
            List.of(fixed(3, 1.5, 0), fixed(2, UNLIMITED, 1), fixed(5, UNLIMITED, 0, 1)));
    assertThroughputs(solve(network, Sharing.MAX_MIN), 1.25, 3.875, 1.25);
    assertThroughputs(solve(network, ALPHA_2), 1.290125567617, 3.935188351425, 1.22592465943);
    assertThroughputs(
        solve(network, Sharing.PROPORTIONAL), 1.493035344545, 4.239553016817, 1.104178793273);
    assertThroughputs(
        solve(network, Sharing.BALANCED), 0.9669251389505, 3.576532462898, 1.369387014841);
  }

  @Test
  void aClassWithNoFlowsIsToldWhatAFirstWouldGet() {
    FlowNetwork network = link(12, fixed(2, 8, 0), fixed(0, 5, 0));
    Outcome.Solved solved = solve(network, Sharing.MAX_MIN);
    assertThroughputs(solved, 6, 4);
    assertThat(solved.classes()).extracting(ClassFigures::carried).containsExactly(12.0, 0.0);
  }

  @Test
  void tooManyBalancedFlowsAreRefusedUnlessTheyNeverMeet() {
    FlowClass[] many = {fixed(900, 1, 0), fixed(900, 2, 0), fixed(900, 3, 0)};
    assertThat(attempt(link(100, many), Sharing.BALANCED, RunOptions.DEFAULT))
        .isInstanceOf(Outcome.TooLarge.class);
    assertThroughputs(solve(link(1e4, many), Sharing.BALANCED), 1, 2, 3);
  }

  @Test
  void chainsOfTheLineMatchIndependentAnswers() {
    FlowNetwork network = line(10, 14, 1.5, 2, 1.2);
    assertThroughputs(solve(network, ALPHA_2), 7.279772819618, 10.6111107067, 6.818256902259);
    assertThroughputs(
        solve(network, Sharing.MAX_MIN), 7.266002669923, 10.59517011305, 6.837864834522);
    assertThroughputs(
        solve(network, Sharing.PROPORTIONAL), 7.30968922851, 10.64033149828, 6.778420679801);
  }

  /** Fayolle, Mitrani and Iasnogorodski's formula for discriminatory processor sharing. */
  @Test
  void weightedClassesMatchTheClosedFormAtAnySizesAndLoad() {
    for (int seed = 0; seed < 12; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double load = seed == 0 ? 0.93 : random.nextDouble(0.1, 0.85);
      double first = load * random.nextDouble(0.05, 0.95);
      double second = load - first;
      double weight = random.nextDouble(1, 10);
      double size = seed == 0 ? 1 : Math.exp(random.nextDouble(-3, 3));
      double spread = weight / size * (1 - first) + (1 - second);
      assertThroughputs(
          solve(link(1, weighted(first, weight, size), weighted(second, 1, 1)), Sharing.MAX_MIN),
          (1 - load) / (1 + second * (1 - weight) / size / spread),
          (1 - load) / (1 + first * (weight - 1) / spread));
    }
  }

  @Test
  void proportionalFairnessIsBalancedOnALineOfEqualLinks() {
    assertThroughputs(
        solve(line(1, 1, 0.3, 0.2, 0.35), Sharing.PROPORTIONAL),
        0.35,
        0.45,
        0.35 * 0.45 * 0.65 / (0.65 * 0.65 - 0.3 * 0.2));
  }

  @Test
  void aClassWithNoLoadIsToldWhatAFirstFlowWouldGet() {
    Outcome.Solved solved = solve(line(1, 1, 0.3, 0.2, 0), Sharing.PROPORTIONAL);
    assertThroughputs(solved, 0.7, 0.8, 0.7 * 0.8 / (1 - 0.3 * 0.2));
    assertThat(solved.classes().get(2).carried()).isZero();
  }

  /** With one peak on one link, every rule shares equally. */
  @Test
  void congestionAndUsersMatchBalancedFairnessWhereTheRulesCoincide() {
    for (FlowNetwork network :
        List.of(
            link(10, FlowClass.open(5, 3, 0), FlowClass.open(2, 3, 0)),
            link(500, FlowClass.open(470, 1, 0)),
            link(10, users(12, 2, 3, 0), users(5, 0.7, 3, 0), users(3, 2, 3, 0)))) {
      Outcome.Solved chain = solve(network, Sharing.MAX_MIN);
      Outcome.Solved exact = (Outcome.Solved) ExactSolver.solve(network, true, Monitor.NONE);
      for (int kind = 0; kind < network.classes().size(); kind++) {
        ClassFigures got = chain.classes().get(kind);
        ClassFigures wanted = exact.classes().get(kind);
        assertThat(got.throughput()).isCloseTo(wanted.throughput(), withinPercentage(1e-5));
        assertThat(got.carried()).isCloseTo(wanted.carried(), withinPercentage(1e-5));
        assertThat(got.arrivalCongestion()).isCloseTo(wanted.arrivalCongestion(), within(1e-7));
        assertThat(got.timeCongestion()).isCloseTo(wanted.timeCongestion(), within(1e-7));
      }
      exact
          .congestions()
          .forEach(
              (link, share) ->
                  assertThat(chain.congestions().get(link)).isCloseTo(share, within(1e-7)));
    }
  }

  @Test
  void aChainCutOffEarlySaysSoAndItsBoundsHold() {
    FlowNetwork network = link(10, weighted(4, 10, 1), weighted(3.9, 1, 1));
    int bounded = 0;
    for (int entries = 500; entries < 3000; entries += 100) {
      Outcome outcome =
          SharingSolver.solve(
              network,
              Sharing.MAX_MIN,
              RunOptions.DEFAULT.withMethod(MethodChoice.EXACT),
              0,
              new ChainBudget(entries, Long.MAX_VALUE, 1e-8, 0.05),
              Monitor.NONE);
      if (outcome instanceof Outcome.Solved solved && !solved.notes().isEmpty()) {
        bounded++;
        assertThat(solved.notes().get(0)).contains("cut off");
        assertThat(solved.classes().get(1).lower()).isLessThan(1.359549461516);
        assertThat(solved.classes().get(1).upper()).isGreaterThan(1.359549461516);
      }
    }
    assertThat(bounded).isPositive();
  }

  @Test
  void pastTheChainsBudgetAutoSimulatesAndExactRefuses() {
    FlowNetwork network =
        link(
            100,
            IntStream.range(1, 15)
                .mapToObj(peak -> FlowClass.open(3, peak, 0))
                .toArray(FlowClass[]::new));
    RunOptions quick =
        RunOptions.DEFAULT.withSimulation(new SimulationOptions(Sizes.EXPONENTIAL, 0.05, 500_000));
    List<Method> fallbacks = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void fellBack(Method used) {
            fallbacks.add(used);
          }
        };
    Outcome.Solved solved =
        (Outcome.Solved) SharingSolver.solve(network, Sharing.MAX_MIN, quick, 0, 1, monitor);
    assertThat(fallbacks).containsExactly(Method.SIMULATION);
    assertThat(solved.classes()).extracting(ClassFigures::method).containsOnly(Method.SIMULATION);
    assertThat(solved.notes().get(0)).contains("too many states");
    assertThat(attempt(network, Sharing.MAX_MIN, quick.withMethod(MethodChoice.EXACT)))
        .isInstanceOf(Outcome.TooLarge.class);
  }

  @Test
  void otherSizesThanExponentialAreNeverGivenTheChainsFigures() {
    RunOptions fixedSizes =
        RunOptions.DEFAULT.withSimulation(new SimulationOptions(Sizes.FIXED, 0.05, 500_000));
    Outcome.Solved solved = solve(line(10, 14, 1.5, 2, 1.2), Sharing.MAX_MIN, fixedSizes);
    assertThat(solved.classes().get(0).method()).isEqualTo(Method.SIMULATION);
  }

  @Test
  void theMonitorCanStopEitherMethod() {
    Monitor stopping =
        new Monitor() {
          @Override
          public void checkpoint() {
            throw new CancellationException();
          }
        };
    for (MethodChoice method : List.of(MethodChoice.AUTO, MethodChoice.SIMULATION)) {
      RunOptions options = RunOptions.DEFAULT.withMethod(method);
      assertThatThrownBy(
              () -> SharingSolver.solve(line(1, 1, .3, .3, .3), ALPHA_2, options, 0, 1, stopping))
          .isInstanceOf(CancellationException.class);
    }
  }

  private static FlowClass fixed(int flows, double peak, int... links) {
    return new FlowClass(links, peak, new Traffic.FixedFlows(flows), 1, 1);
  }

  private static void assertThroughputs(Outcome.Solved solved, double... expected) {
    assertThat(solved.notes()).isEmpty();
    for (int kind = 0; kind < expected.length; kind++) {
      assertThat(solved.classes().get(kind).throughput())
          .isCloseTo(expected[kind], withinPercentage(1e-5));
    }
  }
}
