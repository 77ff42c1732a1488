package io.headroom.engine.run;

import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.planning.Periods;
import io.headroom.engine.planning.UpgradePlanner;
import io.headroom.engine.routing.Topology;
import io.headroom.engine.solving.PeriodSolver;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a run into work units. The cut depends only on the scenario and options, never on the
 * machine.
 */
final class WorkUnits {
  private static final int SIMULATION_REPLICAS = 4;

  /** Rows and arcs visited by one unit: about a second. */
  private static final double UNIT_WORK = 1.2e8;

  /** Each unit reports every row that it makes worse, so more units cost more to send. */
  private static final int MOST_SLICES = 64;

  /** Beyond so many slices, each must hold enough cases to be worth its cost downstream. */
  private static final int FEW_SLICES = 8;

  /** Each slice has nearly every link sized, which can cost as much as solving thirty cases. */
  private static final int CASES_WORTH_A_SLICE = 128;

  /** A sweep of at least this much work is worth sharing between two cores. */
  private static final double WORTH_SHARING = 2e5;

  private WorkUnits() {}

  static int replicas(Scenario scenario, RunOptions options) {
    boolean flowsComeAndGo =
        scenario.demands().stream().anyMatch(d -> !(d.traffic() instanceof Traffic.FixedFlows));
    return options.method() == MethodChoice.SIMULATION && flowsComeAndGo ? SIMULATION_REPLICAS : 1;
  }

  static List<WorkUnit> of(Scenario scenario, RunOptions options, Topology topology, int failures) {
    List<WorkUnit> units = new ArrayList<>();
    if (UpgradePlanner.isAskedFor(scenario)) {
      // The longest unit goes first, so that the others fill the time beside it.
      units.add(new WorkUnit(0, WorkUnit.Kind.PLAN, 0, 0, 0));
    }
    int replicas = replicas(scenario, options);
    int slices = slices(scenario, options, topology, failures);
    for (int period = 0; period < Periods.count(scenario); period++) {
      for (int replica = 0; replica < replicas; replica++) {
        units.add(new WorkUnit(units.size(), WorkUnit.Kind.INTACT, period, replica, 0));
      }
      for (long slice = 0; slice < slices; slice++) {
        int first = (int) (failures * slice / slices);
        int end = (int) (failures * (slice + 1) / slices);
        units.add(new WorkUnit(units.size(), WorkUnit.Kind.FAILURES, period, first, end - first));
      }
    }
    return List.copyOf(units);
  }

  private static int slices(
      Scenario scenario, RunOptions options, Topology topology, int failures) {
    if (!PeriodSolver.sweepsIncrementally(scenario, options)) {
      return Math.min(failures, MOST_SLICES);
    }
    double destinations = Math.min(topology.nodes(), scenario.demands().size());
    double rows = (double) scenario.demands().size() * Math.max(1, scenario.tiers().size());
    double work = failures * (rows + destinations * topology.arcs());
    // A power of two, which deals out evenly over the usual numbers of cores and workers.
    int slices = work < WORTH_SHARING ? 1 : 2;
    int most = Math.min(MOST_SLICES, Math.max(FEW_SLICES, failures / CASES_WORTH_A_SLICE));
    while (2 * slices <= most && slices * UNIT_WORK < work) {
      slices *= 2;
    }
    return Math.min(failures, slices);
  }
}
