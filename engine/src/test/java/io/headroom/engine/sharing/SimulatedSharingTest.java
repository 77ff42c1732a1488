package io.headroom.engine.sharing;

import static io.headroom.engine.sharing.Networks.UNLIMITED;
import static io.headroom.engine.sharing.Networks.attempt;
import static io.headroom.engine.sharing.Networks.line;
import static io.headroom.engine.sharing.Networks.link;
import static io.headroom.engine.sharing.Networks.simulation;
import static io.headroom.engine.sharing.Networks.solve;
import static io.headroom.engine.sharing.Networks.tree;
import static io.headroom.engine.sharing.Networks.users;
import static io.headroom.engine.sharing.Networks.weighted;
import static org.assertj.core.api.Assertions.assertThat;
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
import io.headroom.engine.model.SimulationOptions.Sizes;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SimulatedSharingTest {
  private static final RunOptions QUICK = simulation(Sizes.EXPONENTIAL, 0.03, 2_000_000);

  @Test
  void intervalsHoldTheChainsFiguresAsOftenAsTheyClaim() {
    FlowNetwork network = line(10, 14, 3, 5, 3);
    Outcome.Solved chain = solve(network, Sharing.MAX_MIN);
    int held = 0;
    double errorsInHalfWidths = 0;
    for (int seed = 0; seed < 30; seed++) {
      Outcome.Solved simulated = solve(network, Sharing.MAX_MIN, QUICK.withSeed(seed));
      for (int kind = 0; kind < 3; kind++) {
        double error = error(simulated.classes().get(kind), chain.classes().get(kind));
        held += error <= 1 ? 1 : 0;
        errorsInHalfWidths += error / 90;
      }
    }
    assertThat(held).as("of 90, at 95%% confidence").isGreaterThanOrEqualTo(81);
    assertThat(errorsInHalfWidths).as("intervals are not padded").isGreaterThan(0.25);
  }

  @Test
  void alphaFairWeightsPeaksAndUsersAgreeWithTheChain() {
    FlowNetwork network =
        new FlowNetwork(
            new double[] {10, 8},
            List.of(weighted(2, 4, 3), users(6, 1, 2, 0, 1), FlowClass.open(2, 5, 1)));
    Sharing rule = new Sharing.AlphaFair(2);
    Outcome.Solved chain = solve(network, rule);
    Outcome.Solved simulated = solve(network, rule, QUICK);
    assertAgrees(simulated, chain);
    assertThat(simulated.congestions().get(1)).isCloseTo(chain.congestions().get(1), within(0.02));
  }

  @ParameterizedTest
  @EnumSource(Sizes.class)
  void balancedFairnessMatchesTheExactTreeWhateverTheSizes(Sizes sizes) {
    Outcome.Solved simulated = solve(tree(), Sharing.BALANCED, simulation(sizes, 0.02, 10_000_000));
    assertAgrees(simulated, (Outcome.Solved) ExactSolver.solve(tree(), true, Monitor.NONE));
    assertThat(simulated.notes()).singleElement().asString().contains("at the precision asked for");
  }

  @Test
  void weightedSharingDoesDependOnTheSizes() {
    FlowNetwork network = link(10, weighted(4, 10, 1), weighted(3, 1, 1));
    ClassFigures exponential = solve(network, Sharing.MAX_MIN).classes().get(0);
    ClassFigures fixed =
        solve(network, Sharing.MAX_MIN, simulation(Sizes.FIXED, 0.01, 5_000_000)).classes().get(0);
    assertThat(error(fixed, exponential)).isGreaterThan(2);
  }

  @Test
  void aLargeLinkStartsWarm() {
    FlowNetwork network = link(2000, FlowClass.open(1960, 1, 0));
    assertAgrees(
        solve(network, Sharing.MAX_MIN, simulation(Sizes.FIXED, 0.003, 4_000_000)),
        solve(network, Sharing.MAX_MIN),
        0.1);
  }

  @Test
  void theSeedAloneDecidesTheFigures() throws InterruptedException, ExecutionException {
    FlowNetwork network = line(10, 14, 3, 5, 3);
    RunOptions options = simulation(Sizes.HEAVY_TAILED, 0.001, 200_000);
    Outcome first = attempt(network, Sharing.PROPORTIONAL, options);
    for (int threads : new int[] {1, 5}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      assertThat(pool.submit(() -> attempt(network, Sharing.PROPORTIONAL, options)).get())
          .isEqualTo(first);
      pool.shutdown();
    }
    assertThat(attempt(network, Sharing.PROPORTIONAL, options.withSeed(2))).isNotEqualTo(first);
    assertThat(SharingSolver.solve(network, Sharing.PROPORTIONAL, options, 1, 2, Monitor.NONE))
        .isNotEqualTo(
            SharingSolver.solve(network, Sharing.PROPORTIONAL, options, 0, 2, Monitor.NONE));
  }

  @Test
  void saysWhenItStopsAtItsBudget() {
    Outcome.Solved solved =
        solve(line(10, 14, 3, 5, 3), Sharing.MAX_MIN, simulation(Sizes.EXPONENTIAL, 1e-4, 160_000));
    assertThat(solved.notes())
        .singleElement()
        .asString()
        .containsPattern("budget, after 1[56][09],\\d+ events");
  }

  @Test
  void classesThatWereNotSeenOrNotWarmedUpGetIntervalsFromZero() {
    RunOptions brief = simulation(Sizes.EXPONENTIAL, 0.01, 100_000);
    Outcome.Solved rare =
        solve(
            link(10, FlowClass.open(5, 4, 0), FlowClass.open(1e-7, 6, 0)), Sharing.MAX_MIN, brief);
    assertThat(rare.classes().get(0).lower()).isPositive();
    assertThat(rare.classes().get(1).lower()).isZero();
    assertThat(rare.classes().get(1).upper()).isEqualTo(6);
    assertThat(rare.notes()).anyMatch(note -> note.contains("fewer than 30 flows"));

    Outcome.Solved cold =
        solve(link(1, FlowClass.open(0.999, UNLIMITED, 0)), Sharing.MAX_MIN, brief);
    assertThat(cold.classes().get(0).lower()).isZero();
    assertThat(cold.notes()).anyMatch(note -> note.contains("could not warm up"));
  }

  @Test
  void theTrickleThatShowsAnIdleClassStaysInsideTheIntervals() {
    ClassFigures idle = solve(line(1, 1, 0, 0, 0), Sharing.MAX_MIN, QUICK).classes().get(2);
    assertThat(idle.lower()).isBetween(0.97, 1.0);
    assertThat(idle.upper()).isEqualTo(1);
    assertThat(idle.carried()).isZero();
  }

  /** The long route gets nothing while two short ones have flows, which is too often. */
  @Test
  void aClassThatAlphaZeroStarvesIsOverloaded() {
    FlowNetwork network =
        new FlowNetwork(
            new double[] {1, 1, 1},
            List.of(
                FlowClass.open(0.55, UNLIMITED, 0),
                FlowClass.open(0.55, UNLIMITED, 1),
                FlowClass.open(0.55, UNLIMITED, 2),
                FlowClass.open(0.42, UNLIMITED, 0, 1, 2)));
    Outcome.Solved solved = solve(network, new Sharing.AlphaFair(0), QUICK);
    assertThat(solved.classes().get(3).upper()).isZero();
    assertThat(solved.notes()).anyMatch(note -> note.contains("overloaded"));
    assertThat(solve(line(1, 1, 0.2, 0.2, 0.2), new Sharing.AlphaFair(0), QUICK).classes())
        .allMatch(figures -> figures.lower() > 0);
  }

  @Test
  void beyondTheBalanceFunctionsTableItRefusesOrWidensItsIntervals() {
    FlowNetwork network =
        link(
            200,
            IntStream.range(1, 9)
                .mapToObj(peak -> users(200, 4, peak, 0))
                .toArray(FlowClass[]::new));
    RunOptions brief = simulation(Sizes.EXPONENTIAL, 0.05, 400_000);
    assertThat(attempt(network, Sharing.BALANCED, brief)).isInstanceOf(Outcome.TooLarge.class);
    Outcome.Solved standIn = solve(network, Sharing.BALANCED, brief.withMethod(MethodChoice.AUTO));
    assertThat(standIn.notes()).anyMatch(note -> note.contains("proportional fairness stood in"));
    assertThat(standIn.classes()).allMatch(figures -> figures.lower() < figures.throughput() / 2);
  }

  /** In half-widths of the simulated interval, on the side where the truth lies. */
  private static double error(ClassFigures simulated, ClassFigures truth) {
    double end =
        truth.throughput() > simulated.throughput() ? simulated.upper() : simulated.lower();
    return (truth.throughput() - simulated.throughput()) / (end - simulated.throughput());
  }

  private static void assertAgrees(Outcome.Solved simulated, Outcome.Solved truth) {
    assertAgrees(simulated, truth, 0.02);
  }

  /** One figure in twenty may miss its interval, but not one in five hundred by as much again. */
  private static void assertAgrees(Outcome.Solved simulated, Outcome.Solved truth, double slack) {
    for (int kind = 0; kind < truth.classes().size(); kind++) {
      ClassFigures got = simulated.classes().get(kind);
      ClassFigures wanted = truth.classes().get(kind);
      assertThat(got.lower()).isGreaterThan(0.9 * got.throughput());
      assertThat(error(got, wanted)).as("class %d", kind).isLessThan(2);
      assertThat(got.carried()).isCloseTo(wanted.carried(), withinPercentage(2));
      assertThat(got.arrivalCongestion()).isCloseTo(wanted.arrivalCongestion(), within(slack));
      assertThat(got.timeCongestion()).isCloseTo(wanted.timeCongestion(), within(slack));
    }
  }
}
