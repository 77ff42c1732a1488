package io.headroom.benchmarks;

import io.headroom.engine.exact.ExactSolver;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.result.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Access networks for the tree benchmarks: a core, 8 metro links, 64 cabinets, and their drops. */
final class AccessTrees {
  private static final int METROS = 8;
  private static final int CABINETS = 64;
  private static final double[] PEAKS = {1e6, 2e6, 6e6, 20e6};
  private static final double LOAD = 7e9;

  private AccessTrees() {}

  /** Four classes on each drop. The capacities and the whole load do not depend on their number. */
  static FlowNetwork withDropsPerCabinet(int dropsPerCabinet) {
    int drops = CABINETS * dropsPerCabinet;
    int firstCabinet = 1 + METROS;
    int firstDrop = firstCabinet + CABINETS;
    double[] capacities = new double[firstDrop + drops];
    capacities[0] = 8e9;
    Arrays.fill(capacities, 1, firstCabinet, 2e9);
    Arrays.fill(capacities, firstCabinet, firstDrop, 200e6);
    Arrays.fill(capacities, firstDrop, capacities.length, 50e6);
    Random random = new Random(1);
    List<FlowClass> classes = new ArrayList<>();
    for (int drop = 0; drop < drops; drop++) {
      int cabinet = drop % CABINETS;
      for (double peak : PEAKS) {
        double load = LOAD / drops / PEAKS.length * (0.5 + random.nextDouble());
        classes.add(
            FlowClass.open(
                load, peak, firstDrop + drop, firstCabinet + cabinet, 1 + cabinet % METROS, 0));
      }
    }
    return new FlowNetwork(capacities, classes);
  }

  /** Solves as a run does, and fails rather than time any other method. */
  static Outcome solve(FlowNetwork network) {
    Outcome outcome = ExactSolver.solve(network, false, Monitor.NONE);
    if (outcome instanceof Outcome.Solved solved
        && solved.classes().get(0).method() == Method.TREE_CONVOLUTION) {
      return outcome;
    }
    throw new IllegalStateException("the tree algorithm was not used");
  }
}
