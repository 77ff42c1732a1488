package io.headroom.engine.sharing;

import static io.headroom.engine.markov.BirthDeathChain.NONE;

import io.headroom.engine.allocation.Allocator;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.markov.BirthDeathChain;
import io.headroom.engine.markov.MultilevelSolver;
import io.headroom.engine.simulation.FlowRates;

/**
 * Solves flows that come and go, with exponential sizes, as a Markov chain of the flows in
 * progress. The chain is infinite, so it is grown in rounds, wherever its edge still carries
 * weight, and solved after each.
 *
 * <p>The cut-off error is proportional to the weight on the edge. Two rounds give the constant: how
 * far the throughputs moved for how far that weight fell.
 */
final class FlowChain {
  private static final int MAX_CLASSES = 12;
  private static final int FIRST_STATES = 2000;
  private static final int GROWTH = 4;
  private static final double SAFETY = 3;

  /** An idle class gets this share of the spare capacity: too little to move any figure. */
  private static final double TRICKLE = 1e-10;

  private static final Outcome TOO_LARGE =
      new Outcome.TooLarge("the Markov chain of the flows has too many states for the budget");

  private final FlowNetwork network;
  private final Allocator allocator;
  private final ChainBudget budget;
  private final Monitor monitor;
  private final int classes;
  private final int maxStates;
  private final BirthDeathChain chain;

  /** As last solved; at first, what they would be if no flow were slowed. */
  private final double[] meanFlows;

  private FlowChain(FlowNetwork network, Allocator allocator, ChainBudget budget, Monitor monitor) {
    this.network = network;
    this.allocator = allocator;
    this.budget = budget;
    this.monitor = monitor;
    classes = network.classes().size();
    maxStates = budget.entries() / Math.max(2, classes);
    chain = new BirthDeathChain(classes, new FlowDynamics(network, allocator));
    FlowRates rates = new FlowRates(network);
    meanFlows =
        network.classes().stream()
            .mapToDouble(spec -> rates.offered(spec) / rates.limit(spec))
            .toArray();
  }

  static Outcome solve(
      FlowNetwork network, Allocator allocator, ChainBudget budget, Monitor monitor) {
    int classes = network.classes().size();
    if (classes > MAX_CLASSES || fewestStates(network) * classes > budget.entries()) {
      return TOO_LARGE;
    }
    FlowNetwork trickling = new FlowRates(network).withTrickles(TRICKLE);
    FlowChain flows = new FlowChain(trickling, allocator, budget, monitor);
    double error = flows.converge();
    return error <= budget.acceptable()
        ? new ChainFigures(trickling, flows.chain).outcome(network, error)
        : TOO_LARGE;
  }

  /** The chain holds at least the box below the likeliest state, and the simplex on its axes. */
  private static double fewestStates(FlowNetwork network) {
    int[] likeliest = FlowExtents.of(network, 0.99);
    int[] rare = FlowExtents.of(network, 1e-5);
    double box = 1;
    double simplex = 1;
    for (int kind = 0; kind < rare.length; kind++) {
      box *= likeliest[kind];
      simplex *= (rare[kind] + kind + 1.0) / (kind + 1);
    }
    return Math.max(box, simplex);
  }

  /** Grows and solves the chain, and returns the relative error left in a throughput. */
  private double converge() {
    MultilevelSolver solver = new MultilevelSolver(budget.work(), monitor);
    double[] throughputs = new double[classes];
    double edge = Double.POSITIVE_INFINITY;
    double error = Double.POSITIVE_INFINITY;
    double threshold = 1e-4;
    while (true) {
      int room = (int) Math.min(maxStates, Math.max(FIRST_STATES, (long) GROWTH * chain.size()));
      grow(threshold, room);
      double tolerance = Math.max(budget.goal() / 30, Math.min(1e-3, edge().weight() / 30));
      if (!solver.solve(chain, tolerance, 0.01 * leastPresence() / chain.size())) {
        return Double.POSITIVE_INFINITY;
      }
      double moved = measure(throughputs);
      Edge now = edge();
      double solverError = 10 * tolerance;
      if (now.weight() < edge) {
        double perWeight = Double.isFinite(edge) ? SAFETY * moved / (edge - now.weight()) : 1e4;
        error = Math.max(solverError, Math.max(1, perWeight) * now.weight());
      } else {
        error = Double.POSITIVE_INFINITY;
      }
      if (now.states() == 0 && tolerance <= budget.goal()) {
        return 0;
      }
      if (error <= budget.goal() || chain.size() >= maxStates || allocator.work() > budget.work()) {
        return error;
      }
      edge = now.weight();
      // Aims a little past the goal, but no more than a thousandfold at a time.
      double fall = Math.max(1e-3, Math.min(0.1, 0.2 * budget.goal() / error));
      threshold = fall * Math.min(threshold, edge / Math.max(1, now.states()));
    }
  }

  private void grow(double threshold, int room) {
    for (int state = 0; state < chain.size() && allocator.work() <= budget.work(); state++) {
      if (state % 4096 == 0) {
        monitor.checkpoint();
      }
      if (importance(state) > threshold && !chain.extend(state, room)) {
        return;
      }
    }
  }

  /** The state's largest share in any class's mean flows, or in the total probability. */
  private double importance(int state) {
    double factor = 1;
    for (int kind = 0; kind < classes; kind++) {
      factor = Math.max(factor, chain.count(state, kind) / meanFlows[kind]);
    }
    return factor * chain.probability(state);
  }

  private double leastPresence() {
    double least = 1;
    for (double mean : meanFlows) {
      least = Math.min(least, mean);
    }
    return least;
  }

  /** The states that lose arrivals, and their importance together. */
  private record Edge(int states, double weight) {}

  private Edge edge() {
    int states = 0;
    double weight = 0;
    for (int state = 0; state < chain.size(); state++) {
      for (int kind = 0; kind < classes; kind++) {
        if (chain.birth(state, kind) > 0 && chain.above(state, kind) == NONE) {
          states++;
          weight += importance(state);
          break;
        }
      }
    }
    return new Edge(states, weight);
  }

  /** Updates the mean flows and the throughputs; returns the largest relative change in those. */
  private double measure(double[] throughputs) {
    double moved = 0;
    for (int kind = 0; kind < classes; kind++) {
      FlowClass spec = network.classes().get(kind);
      double flows = 0;
      double ending = 0;
      for (int state = 0; state < chain.size(); state++) {
        flows += chain.probability(state) * chain.count(state, kind);
        ending += chain.probability(state) * chain.death(state, kind);
      }
      double throughput = ending * spec.flowSize() / flows;
      moved = Math.max(moved, Math.abs(throughput - throughputs[kind]) / throughput);
      throughputs[kind] = throughput;
      meanFlows[kind] = flows;
    }
    return moved;
  }
}
