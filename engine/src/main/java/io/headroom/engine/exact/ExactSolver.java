package io.headroom.engine.exact;

import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.tree.ConcentrationTree;
import java.util.BitSet;
import java.util.Map;

/**
 * Balanced fairness on a network with open traffic or finite populations. It merges equal classes,
 * leaves out links that can never constrain, splits what remains into independent parts, and gives
 * each the first method that fits its budget.
 */
public final class ExactSolver {
  private final Methods methods;

  private ExactSolver(Methods methods) {
    this.methods = methods;
  }

  /**
   * Solves the network in the caller's fork-join pool; the figures do not depend on its size.
   *
   * @param exactOnly spend a larger budget, and refuse rather than round to a coarser lattice
   */
  public static Outcome solve(FlowNetwork network, boolean exactOnly, Monitor monitor) {
    if (network.classes().stream()
        .anyMatch(flows -> flows.traffic() instanceof Traffic.FixedFlows)) {
      throw new IllegalArgumentException("a fixed set of flows has an allocation, not a state sum");
    }
    return new ExactSolver(new Methods(exactOnly, monitor)).solveWithout(network, new BitSet());
  }

  private Outcome solveWithout(FlowNetwork network, BitSet leftOut) {
    Assembly assembly = new Assembly(network);
    for (Part part : Part.split(network, leftOut)) {
      Outcome outcome = solveConnected(part.network());
      if (!(outcome instanceof Outcome.Solved solved)) {
        return outcome;
      }
      assembly.add(part, solved);
    }
    return assembly.solved(leftOut);
  }

  private Outcome solveConnected(FlowNetwork part) {
    // The congestion of a link that users cross comes from here, so try with every link first.
    Outcome withEveryLink = Part.hasUsers(part) ? methods.solve(part) : null;
    if (withEveryLink instanceof Outcome.Solved) {
      return withEveryLink;
    }
    BitSet redundant = RedundantLinks.neverBottlenecks(part);
    if (!redundant.isEmpty()) {
      return solveWithout(part, redundant);
    }
    if (withEveryLink != null || ConcentrationTree.of(part).isEmpty()) {
      BitSet doubled = RedundantLinks.evenEqualOnes(part);
      if (!doubled.isEmpty()) {
        return withoutBottlenecks(solveWithout(part, doubled));
      }
    }
    return withEveryLink != null ? withEveryLink : methods.solve(part);
  }

  /** Where one link stood for two of equal capacity, which was the bottleneck is not known. */
  private static Outcome withoutBottlenecks(Outcome outcome) {
    return outcome instanceof Outcome.Solved solved
        ? new Outcome.Solved(solved.classes(), Map.of(), solved.congestions(), solved.notes())
        : outcome;
  }
}
