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
import java.util.stream.IntStream;

/**
 * Failure cases by the mesh estimate, doing again only what a failure touches: the destinations
 * that it reroutes, the links whose load changes, and the demands that cross those. Not
 * thread-safe.
 */
final class IncrementalSweep implements FailureSweep {
  private static final byte ESTIMATED = Codes.of(Method.MESH_ESTIMATE);
  private static final byte OVERLOADED = Codes.of(Method.LOAD_CHECK);

  private final SweepBaseline baseline;
  private final FailureSweep fromScratch;
  private final Routing routing;
  private final DemandRows rows;
  private final Rerouting rerouting;
  private final LinkStates states;
  private final MeshEstimate estimate;
  private final Blame blame = new Blame();
  private final boolean[] touched;
  private final double[] recordAbove;

  IncrementalSweep(SweepBaseline baseline, LinkSolver solver, FailureSweep fromScratch) {
    this.fromScratch = fromScratch;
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
    }
    if (IntStream.range(0, touched.length).anyMatch(this::slowsAnExactRow)) {
      fromScratch.solve(index, failure, tally, worst);
    } else {
      record(index, failure, changed, tally, worst);
    }
    for (int arc : changed) {
      states.restore(arc, baseline.states);
    }
  }

  /** Beside an exact intact figure, the estimate's own error would pass for the failure's harm. */
  private boolean slowsAnExactRow(int c) {
    Commodity commodity = routing.commodities().get(c);
    int first = baseline.firstSlot[c];
    int end = first + commodity.size() * rows.parts(commodity.mix());
    int slot =
        touched[c] || rerouting.isRerouted(c) ? baseline.aboveEstimate.nextSetBit(first) : -1;
    if (slot < 0 || slot >= end) {
      return false;
    }
    PathGraph graph = rerouting.graph(c);
    estimate.select(graph, commodity.mix());
    for (int part = 0; part < rows.parts(commodity.mix()); part++) {
      estimate.selectPart(graph, commodity.mix(), part);
      for (int member = 0; member < commodity.size(); member++) {
        slot = first + part * commodity.size() + member;
        if (baseline.aboveEstimate.get(slot)
            && graph.source(member) != PathGraph.UNREACHABLE
            && estimate.delay(graph.source(member), 1 / rows.peak(commodity.mix(), part))
                > baseline.worseAbove[slot]) {
          return true;
        }
      }
    }
    return false;
  }

  private void record(
      int index, FailureCase failure, int[] changed, FailureTally tally, WorstCases worst) {
    for (int arc : changed) {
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
