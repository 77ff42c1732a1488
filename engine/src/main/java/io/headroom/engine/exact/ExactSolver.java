package io.headroom.engine.exact;

import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;

/** Balanced fairness on a network, by the first method that fits its budget. */
public final class ExactSolver {
  private ExactSolver() {}

  public static Outcome solve(FlowNetwork network, boolean exactOnly, Monitor monitor) {
    return new Outcome.TooLarge("no exact method covers a network of several links");
  }
}
