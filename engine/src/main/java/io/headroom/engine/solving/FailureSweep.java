package io.headroom.engine.solving;

import io.headroom.engine.routing.FailureCase;

/** A way to solve failure cases, one after another. */
interface FailureSweep {
  /** Solves the case at {@code index} into its own tally and into the worst cases so far. */
  void solve(int index, FailureCase failure, FailureTally tally, WorstCases worst);
}
