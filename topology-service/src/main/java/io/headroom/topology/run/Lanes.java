package io.headroom.topology.run;

import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.run.WorkUnit;
import io.headroom.events.Lane;
import java.util.List;

/** Sorts runs by a guess at their cost: a small one is done in a second or two. */
final class Lanes {
  private static final long MAX_ROWS = 100_000;
  private static final long MAX_CASES_TIMES_SIZE = 2_000_000;

  /** An upgrade plan solves every case again: before, after, and under the rule of thumb. */
  private static final int SWEEPS_WITH_A_PLAN = 4;

  private Lanes() {}

  static Lane of(Scenario scenario, RunOptions options, List<WorkUnit> units) {
    long size = (long) scenario.demands().size() + scenario.links().size();
    long rows =
        size
            * Math.max(1, scenario.tiers().size())
            * Math.max(1, scenario.forecast().periods().size());
    long cases = units.stream().mapToLong(unit -> Math.max(1, unit.count())).sum();
    if (units.stream().anyMatch(unit -> unit.kind() == WorkUnit.Kind.PLAN)) {
      cases *= SWEEPS_WITH_A_PLAN;
    }
    // Chains and simulations take long whatever the size of the network.
    boolean stochastic =
        options.method() == MethodChoice.SIMULATION
            || !scenario.sharing().equals(Sharing.BALANCED)
            || !scenario.slicing().slices().isEmpty();
    return stochastic || rows > MAX_ROWS || cases * size > MAX_CASES_TIMES_SIZE
        ? Lane.LARGE
        : Lane.SMALL;
  }
}
