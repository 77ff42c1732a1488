package io.headroom.engine.solving;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.mesh.BoundedEstimate;
import io.headroom.engine.mesh.LinkStates;
import io.headroom.engine.mesh.MeshEstimate;
import io.headroom.engine.routing.Commodity;
import io.headroom.engine.routing.DemandRows;
import io.headroom.engine.routing.PathGraph;
import io.headroom.engine.routing.ReroutingIndex;
import io.headroom.engine.routing.Routing;
import java.util.BitSet;

/**
 * The intact network as the {@link IncrementalSweep} compares against it. Rows are laid out in
 * slots, by commodity, then part, then member, which is the order in which the sweep reads them.
 */
final class SweepBaseline {
  private static final double NOTICEABLY = 1.001;

  final Routing routing;
  final ReroutingIndex index;
  final LinkStates states;
  final int[] firstSlot;

  /** By slot, the delay above which a failure has made the row worse. */
  final double[] worseAbove;

  /** By slot, the delay above which the row misses its target. */
  final double[] missesAbove;

  /** The slots whose intact figure is by a better method, and noticeably above the estimate. */
  final BitSet aboveEstimate = new BitSet();

  final int[] missingByCommodity;
  final double[] unreachableByCommodity;

  SweepBaseline(
      Routing routing, LinkStates states, SolvedCase intact, TargetCheck check, Monitor monitor) {
    this.routing = routing;
    this.states = states;
    index = new ReroutingIndex(routing, monitor);
    DemandRows rows = routing.rows();
    int commodities = routing.commodities().size();
    firstSlot = new int[commodities];
    worseAbove = new double[rows.count()];
    missesAbove = new double[rows.count()];
    missingByCommodity = new int[commodities];
    unreachableByCommodity = new double[commodities];
    MeshEstimate estimate = new MeshEstimate(routing, states);
    int slot = 0;
    for (int c = 0; c < commodities; c++) {
      Commodity commodity = routing.commodities().get(c);
      PathGraph graph = routing.graph(c);
      firstSlot[c] = slot;
      unreachableByCommodity[c] = unreachableLoad(commodity, graph);
      estimate.select(graph, commodity.mix());
      for (int part = 0; part < rows.parts(commodity.mix()); part++) {
        estimate.selectPart(graph, commodity.mix(), part);
        double peak = rows.peak(commodity.mix(), part);
        for (int member = 0; member < commodity.size(); member++, slot++) {
          int stop = graph.source(member);
          double delay =
              stop == PathGraph.UNREACHABLE
                  ? Double.POSITIVE_INFINITY
                  : estimate.delay(stop, 1 / peak);
          worseAbove[slot] = beyondTie(delay, 1 / peak);
          int demand = commodity.demand(member);
          double throughput = intact.figures().throughput()[rows.row(demand, part)];
          aboveEstimate.set(
              slot, throughput > BoundedEstimate.throughput(peak, delay) * NOTICEABLY);
          // The intact verdict may be an exact one. It stands until a failure moves the estimate.
          if (!rows.hasTraffic(demand, part)) {
            missesAbove[slot] = Double.POSITIVE_INFINITY;
          } else if (check.demandMisses(throughput, peak)) {
            missesAbove[slot] = Math.min(check.mostDelay(peak), delay * (1 - WorstCases.TIE));
            missingByCommodity[c]++;
          } else {
            missesAbove[slot] = Math.max(check.mostDelay(peak), worseAbove[slot]);
          }
        }
      }
    }
  }

  static double beyondTie(double delay, double inversePeak) {
    return delay + (inversePeak + delay) * WorstCases.TIE;
  }

  static double unreachableLoad(Commodity commodity, PathGraph graph) {
    double load = 0;
    for (int member = 0; member < commodity.size(); member++) {
      load += graph.source(member) == PathGraph.UNREACHABLE ? commodity.load(member) : 0;
    }
    return load;
  }
}
