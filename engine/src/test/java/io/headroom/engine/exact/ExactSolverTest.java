package io.headroom.engine.exact;

import static io.headroom.engine.exact.Agreement.assertClasses;
import static io.headroom.engine.exact.Agreement.assertProbability;
import static io.headroom.engine.exact.Agreement.assertRate;
import static io.headroom.engine.exact.Agreement.solve;
import static io.headroom.engine.exact.Networks.UNLIMITED;
import static io.headroom.engine.exact.Networks.users;
import static io.headroom.engine.flow.FlowClass.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.result.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How the solver recognises structure, chooses a method and keeps to its budget. */
class ExactSolverTest {
  private final List<Method> solved = new ArrayList<>();
  private final List<Method> fallbacks = new ArrayList<>();
  private final Monitor recorder =
      new Monitor() {
        @Override
        public void solved(Method method, long nanos) {
          solved.add(method);
        }

        @Override
        public void fellBack(Method used) {
          fallbacks.add(used);
        }
      };

  @Test
  void aRingWithAnAmpleLinkIsATree() {
    FlowNetwork ring =
        Networks.of(
            new double[] {5, 6, 11, 4},
            open(1, 2, 0, 3, 2),
            open(1, 1, 0, 1),
            open(0.5, 2, 0, 1, 2));

    Outcome.Solved figures = (Outcome.Solved) ExactSolver.solve(ring, false, recorder);

    assertThat(solved).containsExactly(Method.TREE_CONVOLUTION);
    assertClasses(figures, new DefiningRecursion(ring, 60));
    assertThat(figures.bottlenecks()).containsEntry(1, 0.0).containsEntry(2, 0.0);
  }

  @Test
  void aRootWideEnoughForItsBranchesLeavesThemIndependent() {
    FlowNetwork tree =
        Networks.of(new double[] {12, 5, 7}, open(2, UNLIMITED, 1, 0), open(3, 2, 2, 0));

    Outcome.Solved figures = (Outcome.Solved) ExactSolver.solve(tree, false, recorder);

    assertThat(solved).containsExactly(Method.CLOSED_FORM, Method.TREE_CONVOLUTION);
    assertRate(figures.classes().get(0).throughput(), 3);
    assertProbability(figures.bottlenecks().get(1), 0.4);
    assertThat(figures.bottlenecks()).containsEntry(0, 0.0);
  }

  @Test
  void ofTwoEqualLinksInSeriesTheFartherFromTheRootIsTheBottleneck() {
    for (int[] route : List.of(new int[] {2, 1, 0}, new int[] {0, 1, 2})) {
      FlowNetwork tree = Networks.of(new double[] {9, 4, 4}, open(2, 1, route), open(2, 3, 0));

      assertThat(solve(tree).bottlenecks().get(1)).isZero();
      assertThat(solve(tree).bottlenecks().get(2)).isPositive();
    }
  }

  @Test
  void longLinesAndParkingLotsHaveClosedForms() {
    int links = 300;
    double[] capacities = IntStream.range(0, links).mapToDouble(l -> 10 + l * Math.E).toArray();
    List<FlowClass> line = new ArrayList<>();
    List<FlowClass> lot = new ArrayList<>();
    for (int link = 0; link < links; link++) {
      line.add(open(1, UNLIMITED, link));
      lot.add(open(1, 1e6, IntStream.range(link, links).toArray()));
    }
    line.add(lot.get(0));

    ExactSolver.solve(new FlowNetwork(capacities, line), true, recorder);
    ExactSolver.solve(new FlowNetwork(capacities, lot), true, recorder);

    assertThat(solved).containsExactly(Method.CLOSED_FORM, Method.CLOSED_FORM);
  }

  @Test
  void equalPopulationsAreMergedAndShareWhatIsCarried() {
    FlowNetwork network =
        Networks.of(
            new double[] {6, 4}, users(2, 1, 3, 0, 1), users(5, 1, 3, 1, 0), users(3, 2, 3, 0));

    assertClasses(solve(network), new DefiningRecursion(network, 0));
  }

  @Test
  void manyPopulationsBehindAnAmpleCoreAreSolvedLinkByLink() {
    double[] capacities = new double[21];
    capacities[0] = 2000;
    List<FlowClass> classes = new ArrayList<>();
    for (int link = 1; link < capacities.length; link++) {
      capacities[link] = 100;
      classes.add(users(50, 2, 10, link, 0));
    }
    DefiningRecursion one =
        new DefiningRecursion(Networks.of(new double[] {100}, users(50, 2, 10, 0)), 0);

    Outcome.Solved figures = solve(new FlowNetwork(capacities, classes));

    assertRate(figures.classes().get(7).throughput(), one.throughput(0));
    assertProbability(figures.congestions().get(7), one.congestion(0));
    assertThat(figures.congestions()).as("the core's is not known").doesNotContainKey(0);
    assertThat(figures.notes()).singleElement().asString().contains("no congestion figure");
  }

  @Test
  void ratesOnNoLatticeAreRoundedAndSaidToBe() {
    FlowNetwork awkward = accessWithPeaks(Math.sqrt(2) * 7.07, Math.PI * 6.37);
    ClassFigures near = solve(accessWithPeaks(10, 20)).classes().get(1);

    Outcome.Solved figures = (Outcome.Solved) ExactSolver.solve(awkward, false, recorder);

    ClassFigures estimate = figures.classes().get(1);
    assertThat(fallbacks).containsExactly(Method.COARSE_LATTICE);
    assertThat(figures.notes()).singleElement().asString().contains("estimates", "%");
    assertThat(figures.bottlenecks()).isEmpty();
    assertThat(estimate.throughput())
        .isStrictlyBetween(estimate.lower(), estimate.upper())
        .isCloseTo(near.throughput(), withinPercentage(1));
    assertThat(ExactSolver.solve(awkward, true, recorder))
        .isInstanceOfSatisfying(
            Outcome.TooLarge.class,
            refusal -> assertThat(refusal.reason()).contains("21 links", "rounding the peaks"));
  }

  @Test
  void aLargeMeshIsRefusedBeforeAnyWork() {
    List<FlowClass> ring =
        IntStream.range(0, 30).mapToObj(i -> open(4, 2, i, (i + 1) % 30)).toList();
    double[] capacities = IntStream.range(0, 30).mapToDouble(link -> 10).toArray();

    assertThat(ExactSolver.solve(new FlowNetwork(capacities, ring), true, recorder))
        .isInstanceOfSatisfying(
            Outcome.TooLarge.class,
            refusal -> assertThat(refusal.reason()).contains("30 classes", "no tree"));
    assertThat(solved).isEmpty();
  }

  @Test
  void theFiguresDoNotDependOnTheNumberOfThreads() {
    for (FlowNetwork network :
        List.of(
            accessWithPeaks(1, 20),
            Networks.of(new double[] {1000}, users(900, 0.6, 2, 0), users(700, 0.6, 25, 0)))) {
      assertThat(inPool(3, network)).isEqualTo(inPool(1, network));
    }
  }

  @Test
  void theMonitorCanStopEveryLongMethod() {
    for (FlowNetwork network :
        List.of(
            accessWithPeaks(1, 20),
            Networks.of(
                new double[] {7, 8, 9}, open(3, 2, 0, 1), open(3, 2, 1, 2), open(3, 2, 2, 0)),
            Networks.of(new double[] {1000}, users(900, 1, 2, 0)))) {
      Thread caller = Thread.currentThread();
      int[] calls = {0};
      Monitor impatient =
          new Monitor() {
            @Override
            public void checkpoint() {
              if (!Thread.currentThread().equals(caller) || ++calls[0] > 1) {
                throw new CancellationException();
              }
            }
          };

      assertThatThrownBy(() -> ExactSolver.solve(network, false, impatient))
          .isInstanceOf(CancellationException.class);
    }
  }

  private static FlowNetwork accessWithPeaks(double... peaks) {
    return Networks.access(new int[] {4, 4}, new double[] {400, 160, 60}, peaks, 300);
  }

  private static Outcome inPool(int threads, FlowNetwork network) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return pool.submit(() -> solve(network)).join();
    } finally {
      pool.shutdown();
    }
  }
}
