package io.headroom.engine.solving;

import io.headroom.engine.link.LinkSolver;
import io.headroom.engine.mesh.Blame;
import io.headroom.engine.mesh.BoundedEstimate;
import io.headroom.engine.mesh.LinkStates;
import io.headroom.engine.mesh.MeshEstimate;
import io.headroom.engine.result.Method;
import io.headroom.engine.routing.Commodity;
import io.headroom.engine.routing.DemandRows;
import io.headroom.engine.routing.FailureCase;
import io.headroom.engine.routing.PathGraph;
import io.headroom.engine.routing.Rerouting;
import io.headroom.engine.routing.Routing;
import java.util.Arrays;

/**
 * Failure cases by the mesh estimate, doing again only what a failure touches: the destinations
 * that it reroutes, the links whose load changes, and the demands that cross those. Not
 * thread-safe.
 */
final class IncrementalSweep implements FailureSweep {
  private static final byte ESTIMATED = Codes.of(Method.MESH_ESTIMATE);
  private static final byte OVERLOADED = Codes.of(Method.LOAD_CHECK);

  private final SweepBaseline baseline;
  private final Routing routing;
  private final DemandRows rows;
  private final Rerouting rerouting;
  private final LinkStates states;
  private final MeshEstimate estimate;
  private final Blame blame = new Blame();
  private final boolean[] touched;
  private final double[] recordAbove;

  IncrementalSweep(SweepBaseline baseline, LinkSolver solver) {
    this.baseline = baseline;
    routing = baseline.routing;
    rows = routing.rows();
    rerouting = new Rerouting(baseline.index);
    states = new LinkStates(baseline.states, solver);
    estimate = new MeshEstimate(routing, states);
    touched = new boolean[routing.commodities().size()];
    recordAbove = baseline.worseAbove.clone();
  }

  @Override
  public void solve(int index, FailureCase failure, FailureTally tally, WorstCases worst) {
    int[] changed = rerouting.fail(failure);
    Arrays.fill(touched, false);
    for (int arc : changed) {
      states.update(arc, rerouting.loads());
      if (states.differsFrom(baseline.states, arc)) {
        baseline.index.markUsers(arc, touched);
      }
      if (!baseline.states.traffic(arc).covers(states.traffic(arc))) {
        worst.add(arcCase(arc, index));
      }
    }
    for (int arc = 0; arc < routing.topology().arcs(); arc++) {
      tally.count(arcCase(arc, index));
    }
    for (int c = 0; c < touched.length; c++) {
      tally.unreachableLoad +=
          rerouting.isRerouted(c)
              ? cutOff(c, index, failure, worst)
              : baseline.unreachableByCommodity[c];
      tally.demandsMissing +=
          touched[c] || rerouting.isRerouted(c)
              ? estimate(c, index, worst)
              : baseline.missingByCommodity[c];
    }
    for (int arc : changed) {
      states.restore(arc, baseline.states);
    }
  }

  private ArcCase arcCase(int arc, int failure) {
    return new ArcCase(arc, failure, states.traffic(arc), true, states.solution(arc).congestion());
  }

  /** Records the commodity's rows that lose their path, and returns all its load that has none. */
  private double cutOff(int c, int index, FailureCase failure, WorstCases worst) {
    Commodity commodity = routing.commodities().get(c);
    PathGraph graph = rerouting.graph(c);
    double load = 0;
    for (int member = 0; member < commodity.size(); member++) {
      if (graph.source(member) == PathGraph.UNREACHABLE) {
        load += commodity.load(member);
        int demand = commodity.demand(member);
        if (routing.graph(c).source(member) != PathGraph.UNREACHABLE
            && !failure.takesAnEndOf(rows.demand(demand))) {
          for (int part = 0; part < rows.parts(commodity.mix()); part++) {
            worst.cutOff(rows.row(demand, part), index);
          }
        }
      }
    }
    return load;
  }

  /**
   * Records the commodity's rows that are slower than ever, and returns how many miss their target.
   */
  private int estimate(int c, int index, WorstCases worst) {
    Commodity commodity = routing.commodities().get(c);
    PathGraph graph = rerouting.graph(c);
    int mix = commodity.mix();
    double[] missesAbove = baseline.missesAbove;
    int slot = baseline.firstSlot[c];
    int missing = 0;
    estimate.select(graph, mix);
    for (int part = 0; part < rows.parts(mix); part++) {
      estimate.selectPart(graph, mix, part);
      double peak = rows.peak(mix, part);
      double inversePeak = 1 / peak;
      boolean blamed = false;
      for (int member = 0; member < commodity.size(); member++, slot++) {
        int stop = graph.source(member);
        double delay =
            stop == PathGraph.UNREACHABLE
                ? Double.POSITIVE_INFINITY
                : estimate.delay(stop, inversePeak);
        missing += delay > missesAbove[slot] ? 1 : 0;
        if (delay > recordAbove[slot] && stop != PathGraph.UNREACHABLE) {
          recordAbove[slot] = SweepBaseline.beyondTie(delay, inversePeak);
          int row = rows.row(commodity.demand(member), part);
          byte method = Double.isInfinite(delay) ? OVERLOADED : ESTIMATED;
          if (worst.slow(row, BoundedEstimate.throughput(peak, delay), index, method)
              && delay > missesAbove[slot]) {
            if (!blamed) {
              blame.compute(graph, states.delays(rows.peakIndex(mix, part)));
              blamed = true;
            }
            blame.write(stop, worst.limitingArcs, row);
          }
        }
      }
    }
    return missing;
  }
}
