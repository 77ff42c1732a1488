package io.headroom.cli.papers;

import io.headroom.engine.exact.ExactSolver;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import java.util.List;

/** Solves the papers' examples as a run would. */
final class ExactAnswers {
  private ExactAnswers() {}

  static Outcome.Solved solve(double[] capacities, List<FlowClass> classes) {
    Outcome outcome = ExactSolver.solve(new FlowNetwork(capacities, classes), true, Monitor.NONE);
    if (outcome instanceof Outcome.Solved solved) {
      return solved;
    }
    throw new IllegalStateException("a paper's example was not solved: " + outcome);
  }

  static double firstThroughput(double[] capacities, List<FlowClass> classes) {
    return solve(capacities, classes).classes().get(0).throughput();
  }
}
