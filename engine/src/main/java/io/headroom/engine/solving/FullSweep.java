package io.headroom.engine.solving;

import io.headroom.engine.mesh.Blame;
import io.headroom.engine.result.DemandStatus;
import io.headroom.engine.routing.DemandRows;
import io.headroom.engine.routing.FailureCase;
import io.headroom.engine.routing.Routing;
import java.util.function.Function;

/**
 * Failure cases solved from scratch, as the intact network is, for runs that the mesh estimate
 * cannot serve: other sharing rules, users, fixed flows, and exact or simulated figures on request.
 */
record FullSweep(
    Routing routing, SolvedCase intact, TargetCheck check, Function<FailureCase, SolvedCase> solver)
    implements FailureSweep {

  @Override
  public void solve(int index, FailureCase failure, FailureTally tally, WorstCases worst) {
    SolvedCase failed = solver.apply(failure);
    for (int arc = 0; arc < routing.topology().arcs(); arc++) {
      ArcCase state = failed.arcCase(arc, index);
      tally.count(state);
      if (!intact.arcCase(arc, ArcCase.INTACT).covers(state)) {
        worst.add(state);
      }
    }
    DemandRows rows = routing.rows();
    for (int demand = 0; demand < rows.demands(); demand++) {
      int mix = rows.mixOf(demand);
      for (int part = 0; part < rows.parts(mix); part++) {
        int row = rows.row(demand, part);
        double throughput = failed.figures().throughput()[row];
        if (rows.hasTraffic(demand, part) && check.demandMisses(throughput, rows.peak(mix, part))) {
          tally.demandsMissing++;
        }
        if (failed.status(row) == DemandStatus.UNREACHABLE) {
          tally.unreachableLoad += intact.figures().load()[row];
          if (intact.status(row) != DemandStatus.UNREACHABLE
              && !failure.takesAnEndOf(rows.demand(demand))) {
            worst.cutOff(row, index);
          }
        } else if (throughput < intact.figures().throughput()[row] * (1 - WorstCases.TIE)
            && worst.slow(row, throughput, index, failed.figures().method()[row])) {
          Blame.copy(failed.figures().limitingArcs(), row, worst.limitingArcs, row);
        }
      }
    }
    if (worst.notes.isEmpty()) {
      failed.notes().stream()
          .filter(note -> !intact.notes().contains(note))
          .forEach(note -> worst.notes.add("With '" + failure.outage().id() + "' down: " + note));
    }
  }
}
