package io.headroom.engine.exact;

import static io.headroom.engine.exact.Agreement.AMPLE;
import static io.headroom.engine.exact.Agreement.assertBottlenecks;
import static io.headroom.engine.exact.Agreement.assertClasses;
import static io.headroom.engine.exact.Agreement.assertProbability;
import static io.headroom.engine.exact.Agreement.assertRate;
import static io.headroom.engine.exact.Agreement.run;
import static io.headroom.engine.exact.Agreement.solve;
import static io.headroom.engine.exact.Networks.ENOUGH_FLOWS;
import static io.headroom.engine.exact.Networks.UNLIMITED;
import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.population.PopulationLink;
import io.headroom.engine.states.BalanceFunction;
import io.headroom.engine.states.PopulationSum;
import io.headroom.engine.states.StateSum;
import io.headroom.engine.tree.ConcentrationTree;
import io.headroom.engine.tree.ParkingLot;
import io.headroom.engine.tree.SubsetRecursion;
import io.headroom.engine.tree.TreeConvolution;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every exact method, on seeded random networks, against the defining recursion. */
class AgainstTheRecursionTest {
  /** Set headroom.seeds for a longer search. */
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("headroom.seeds", 16));
  }

  static Random random(int seed) {
    return new Random(0x9E3779B97F4A7C15L * (seed + 1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void treesWithPeaks(int seed) {
    Networks.Tree random = Networks.randomTree(random(seed), true, seed % 3 > 0);
    FlowNetwork network = random.network();
    DefiningRecursion truth = new DefiningRecursion(network, ENOUGH_FLOWS);
    Outcome.Solved convolved =
        run(TreeConvolution.of(ConcentrationTree.of(network).orElseThrow(), AMPLE));

    assertClasses(convolved, truth);
    assertBottlenecks(convolved, truth, random.parents());
    Agreement.assertSame(run(StateSum.of(network, AMPLE)), convolved);
    Agreement.assertSame(solve(network), convolved);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void treesWithoutPeaks(int seed) {
    Networks.Tree random = Networks.randomTree(random(seed), false, seed % 2 == 0);
    DefiningRecursion truth = new DefiningRecursion(random.network(), ENOUGH_FLOWS);
    ConcentrationTree tree = ConcentrationTree.of(random.network()).orElseThrow();
    Outcome.Solved bySubsets = run(SubsetRecursion.of(tree));

    assertClasses(bySubsets, truth);
    assertBottlenecks(bySubsets, truth, random.parents());
    Agreement.assertSame(run(TreeConvolution.of(tree, AMPLE)), bySubsets);
    Agreement.assertSame(solve(random.network()), bySubsets);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void parkingLotsAndLines(int seed) {
    Random random = random(seed);
    double[] widening = random.doubles(3, 4, 9).sorted().toArray();
    double[] loads = random.doubles(3, 0.05, 0.5).toArray();
    FlowNetwork lot =
        Networks.of(
            widening,
            FlowClass.open(loads[0], UNLIMITED, 0, 1, 2),
            FlowClass.open(loads[1], UNLIMITED, 1, 2),
            FlowClass.open(loads[2], UNLIMITED, 2));
    Outcome.Solved solved = run(ParkingLot.of(ConcentrationTree.of(lot).orElseThrow()));
    DefiningRecursion truth = new DefiningRecursion(lot, 30);
    assertClasses(solved, truth);
    assertBottlenecks(solved, truth, new int[] {1, 2, -1});

    FlowNetwork line =
        Networks.of(
            random.doubles(3, 4, 9).toArray(),
            FlowClass.open(loads[0], UNLIMITED, 0, 1, 2),
            FlowClass.open(loads[1], UNLIMITED, 0),
            FlowClass.open(loads[2], UNLIMITED, 2));
    assertClasses(run(Line.of(line)), new DefiningRecursion(line, 30));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void meshes(int seed) {
    FlowNetwork network = Networks.randomMesh(random(seed), seed % 3 > 0);
    DefiningRecursion truth = new DefiningRecursion(network, ENOUGH_FLOWS);

    assertClasses(run(StateSum.of(network, AMPLE)), truth);
    assertClasses(solve(network), truth);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void usersInTreesAndMeshes(int seed) {
    Random random = random(seed);
    Networks.Tree tree = Networks.randomTree(random, true, true);
    boolean inTree = seed % 2 == 0;
    FlowNetwork open = inTree ? tree.network() : Networks.randomMesh(random, true);
    FlowNetwork network = Networks.withUsers(random, open, 2 + random.nextInt(2));
    DefiningRecursion truth = new DefiningRecursion(network, 110);
    Outcome.Solved solved = solve(network);

    assertClasses(solved, truth);
    assertThat(solved.congestions()).containsKey(network.classes().get(0).links()[0]);
    solved.congestions().forEach((link, value) -> assertProbability(value, truth.congestion(link)));
    if (inTree) {
      assertBottlenecks(solved, truth, tree.parents());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void usersOnOneLink(int seed) {
    Random random = random(seed);
    List<FlowClass> classes = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      double peak = random.nextInt(6) == 0 ? UNLIMITED : 1 + random.nextInt(7);
      classes.add(FlowClass.open(i < 3 ? 2 * random.nextDouble() : 0, peak, 0));
    }
    FlowNetwork open = new FlowNetwork(new double[] {6 + random.nextInt(12) / 2.0}, classes);
    FlowNetwork network = Networks.withUsers(random, open, 2 + random.nextInt(2));
    DefiningRecursion truth = new DefiningRecursion(network, 90);
    Outcome.Solved integrated = run(PopulationLink.of(network, AMPLE));

    assertClasses(integrated, truth);
    assertProbability(integrated.congestions().get(0), truth.congestion(0));
    Agreement.assertSame(run(PopulationSum.of(network, AMPLE)), integrated);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theTabulatedBalanceFunction(int seed) {
    Random random = random(seed);
    FlowNetwork network = Networks.randomMesh(random, true);
    int[] flows = random.ints(network.classes().size(), 1, 6).toArray();
    List<FlowClass> loaded =
        network.classes().stream().map(c -> FlowClass.open(0.1, c.peak(), c.links())).toList();
    DefiningRecursion truth =
        new DefiningRecursion(new FlowNetwork(network.capacities(), loaded), 5);
    double[] rates = new double[flows.length];

    BalanceFunction.tabulate(network, flows, Monitor.NONE).rates(flows, rates);

    for (int i = 0; i < flows.length; i++) {
      assertRate(rates[i], flows[i] * truth.flowRate(flows, i));
    }
  }
}
