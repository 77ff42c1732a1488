package io.headroom.engine.planning;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.mesh.Blame;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.result.DemandStatus;
import io.headroom.engine.result.FailureResult;
import io.headroom.engine.result.UpgradePlan;
import io.headroom.engine.routing.DemandRows;
import io.headroom.engine.routing.FailureCase;
import io.headroom.engine.routing.Topology;
import io.headroom.engine.solving.ArcCase;
import io.headroom.engine.solving.PeriodSolver;
import io.headroom.engine.solving.SolvedCase;
import io.headroom.engine.solving.TargetCheck;
import io.headroom.engine.solving.WorstCases;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * One period solved with some capacities, intact and in every failure case: what misses its target.
 */
final class Survey {
  /**
   * A row that has a path but misses the throughput target, with the arcs to blame, the worst
   * first.
   */
  record SlowRow(String demand, double peak, double throughput, List<Integer> arcs) {}

  private final Topology topology;
  private final TargetCheck check;
  private final List<List<ArcCase>> cases = new ArrayList<>();
  private final List<SlowRow> slowRows = new ArrayList<>();
  private final Set<String> withoutPath = new LinkedHashSet<>();
  private final List<FailureResult> splits = new ArrayList<>();
  private double worstThroughput = Double.POSITIVE_INFINITY;

  Survey(Scenario period, RunOptions options, List<FailureCase> failures, Monitor monitor) {
    PeriodSolver solver = new PeriodSolver(period, null, options, failures);
    SolvedCase intact = solver.intact(monitor);
    WorstCases worst = solver.sweepAll(monitor);
    topology = solver.routing(monitor).topology();
    check = new TargetCheck(period.targets());
    for (int arc = 0; arc < topology.arcs(); arc++) {
      cases.add(new ArrayList<>(List.of(intact.arcCase(arc, ArcCase.INTACT))));
    }
    worst.arcCases().forEach(found -> cases.get(found.arc()).add(found));
    DemandRows rows = solver.routing(monitor).rows();

    for (int demand = 0; demand < rows.demands(); demand++) {
      for (int part = 0; part < rows.parts(rows.mixOf(demand)); part++) {
        if (rows.hasTraffic(demand, part)) {
          int row = rows.row(demand, part);
          addRow(rows.demand(demand).id(), rows.peak(rows.mixOf(demand), part), row, intact, worst);
        }
      }
    }
    worst.splitting().forEach(failure -> splits.add(worst.failures().get(failure)));
  }

  private void addRow(String demand, double peak, int row, SolvedCase intact, WorstCases worst) {
    if (intact.status(row) == DemandStatus.UNREACHABLE) {
      withoutPath.add(demand);
      return;
    }
    double normal = intact.figures().throughput()[row];
    double throughput = Math.min(normal, worst.throughput(row));
    if (Double.isFinite(peak)) {
      worstThroughput = Math.min(worstThroughput, throughput / peak);
    }
    if (check.demandMisses(throughput, peak)) {
      IntStream arcs =
          throughput < normal
              ? worst.limitingArcs(row)
              : Blame.of(intact.figures().limitingArcs(), row);
      slowRows.add(new SlowRow(demand, peak, throughput, arcs.boxed().toList()));
    }
  }

  double capacity(int arc) {
    return topology.capacity(arc);
  }

  /** The intact case first, then those that load the arc more. */
  List<ArcCase> cases(int arc) {
    return cases.get(arc);
  }

  int[] missingArcs() {
    return IntStream.range(0, cases.size())
        .filter(
            arc -> cases.get(arc).stream().anyMatch(found -> found.misses(check, capacity(arc))))
        .toArray();
  }

  List<SlowRow> slowRows() {
    return slowRows;
  }

  Set<String> withoutPath() {
    return withoutPath;
  }

  /** The failures that leave some demand with both its ends, but no path between them. */
  List<FailureResult> splits() {
    return splits;
  }

  UpgradePlan.Quality quality() {
    double worstCongestion =
        cases.stream()
            .flatMap(List::stream)
            .mapToDouble(ArcCase::congestion)
            .filter(Double::isFinite)
            .max()
            .orElse(0);
    return new UpgradePlan.Quality(
        missingArcs().length,
        slowRows.size(),
        worstCongestion,
        Double.isFinite(worstThroughput) ? worstThroughput : null);
  }
}
