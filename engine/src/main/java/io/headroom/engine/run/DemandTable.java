package io.headroom.engine.run;

import io.headroom.engine.mesh.Blame;
import io.headroom.engine.model.Demand;
import io.headroom.engine.planning.Periods;
import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.Method;
import io.headroom.engine.routing.DemandRows;
import io.headroom.engine.solving.Codes;
import io.headroom.engine.solving.TargetCheck;
import io.headroom.engine.solving.UnitFigures;
import io.headroom.engine.solving.WorstCases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One period's demand rows, from its intact figures and its slices of failure cases. */
final class DemandTable {
  private final Run run;
  private final @Nullable String period;
  private final DemandRows rows;
  private final TargetCheck check;
  private final UnitFigures.Intact intact;
  private final double[] worstThroughput;
  private final int[] worstFailure;
  private final byte[] worstMethod;
  private final int[] limitingArcs;

  DemandTable(Run run, int period, UnitFigures.Intact intact) {
    this.run = run;
    this.period = Periods.id(run.scenario, period);
    this.rows = new DemandRows(Periods.at(run.scenario, period, run.options.scale()));
    this.check = new TargetCheck(run.scenario.targets());
    this.intact = intact;
    worstThroughput = intact.throughput().clone();
    worstMethod = intact.method().clone();
    limitingArcs = intact.limitingArcs().clone();
    worstFailure = new int[rows.count()];
    Arrays.fill(worstFailure, WorstCases.NONE);
  }

  /** Slices must come in the order of their failure cases. */
  void add(UnitFigures.Sweep sweep) {
    for (int i = 0; i < sweep.rows().length; i++) {
      int row = sweep.rows()[i];
      if (sweep.worstThroughput()[i] < worstThroughput[row] * (1 - WorstCases.TIE)) {
        worstThroughput[row] = sweep.worstThroughput()[i];
        worstFailure[row] = sweep.worstFailure()[i];
        worstMethod[row] = sweep.method()[i];
        Blame.copy(sweep.limitingArcs(), i, limitingArcs, row);
      }
    }
  }

  List<DemandResult> rows() {
    List<DemandResult> results = new ArrayList<>(rows.count());
    for (int demand = 0; demand < rows.demands(); demand++) {
      for (int part = 0; part < rows.parts(rows.mixOf(demand)); part++) {
        results.add(row(demand, part));
      }
    }
    return results;
  }

  private DemandResult row(int index, int part) {
    Demand demand = rows.demand(index);
    int row = rows.row(index, part);
    double peak = rows.peak(rows.mixOf(index), part);
    double throughput = intact.throughput()[row];
    Double flowSize = demand.flowSize();
    boolean misses = check.demandMisses(worstThroughput[row], peak);
    boolean judged = rows.hasTraffic(index, part) && (misses || check.appliesTo(peak));
    Method method = Codes.method(intact.method()[row]);
    return new DemandResult(
        period,
        demand.id(),
        rows.tier(rows.mixOf(index), part),
        demand.from(),
        demand.to(),
        intact.load()[row],
        finite(peak),
        Codes.status(intact.status()[row]),
        throughput,
        intact.lower()[row],
        intact.upper()[row],
        finite(intact.arrivalCongestion()[row]),
        finite(intact.timeCongestion()[row]),
        finite(intact.load()[row] / throughput), // Little's law.
        flowSize == null ? null : finite(flowSize / throughput),
        worstThroughput[row],
        run.failureId(worstFailure[row]),
        Codes.method(worstMethod[row]).accuracy(),
        judged ? !misses : null,
        judged && misses ? limitingLinks(row) : List.of(),
        method,
        method.accuracy());
  }

  private List<String> limitingLinks(int row) {
    List<String> links = new ArrayList<>(Blame.ARCS);
    for (int slot = row * Blame.ARCS;
        slot < (row + 1) * Blame.ARCS && limitingArcs[slot] != Blame.NONE;
        slot++) {
      links.add(run.topology.link(limitingArcs[slot]).id());
    }
    return links;
  }

  static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
