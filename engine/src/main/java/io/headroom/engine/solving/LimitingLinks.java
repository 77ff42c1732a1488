package io.headroom.engine.solving;

import io.headroom.engine.mesh.Blame;
import io.headroom.engine.mesh.LinkStates;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.routing.Commodity;
import io.headroom.engine.routing.DemandRows;
import io.headroom.engine.routing.PathGraph;
import io.headroom.engine.routing.Routing;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Names the links to blame for each row of a solved case that misses its target. */
final class LimitingLinks {
  private LimitingLinks() {}

  static void record(Routing routing, LinkStates states, TargetCheck check, SolvedCase solved) {
    DemandRows rows = routing.rows();
    double[] fullness = fullness(routing, states, solved);
    Blame blame = new Blame();
    for (int index = 0; index < routing.commodities().size(); index++) {
      Commodity commodity = routing.commodities().get(index);
      PathGraph graph = routing.graph(index);
      for (int tier = 0; tier < rows.parts(commodity.mix()); tier++) {
        double[] delays =
            fullness != null ? fullness : states.delays(rows.peakIndex(commodity.mix(), tier));
        boolean computed = false;
        for (int member = 0; member < commodity.size(); member++) {
          int row = rows.row(commodity.demand(member), tier);
          if (graph.source(member) != PathGraph.UNREACHABLE
              && check.demandMisses(
                  solved.figures().throughput()[row], rows.peak(commodity.mix(), tier))) {
            if (!computed) {
              blame.compute(graph, delays);
              computed = true;
            }
            blame.write(graph.source(member), solved.figures().limitingArcs(), row);
          }
        }
      }
    }
  }

  /**
   * By arc, the time that a bit takes on its spare capacity, for blaming arcs where open loads say
   * nothing; null when every demand is open.
   */
  private static double @Nullable [] fullness(
      Routing routing, LinkStates states, SolvedCase solved) {
    DemandRows rows = routing.rows();
    if (IntStream.range(0, rows.demands())
        .allMatch(d -> rows.demand(d).traffic() instanceof Traffic.Load)) {
      return null;
    }
    double[] fullness = new double[routing.topology().arcs()];
    for (int arc = 0; arc < fullness.length; arc++) {
      double capacity = routing.topology().capacity(arc);
      double spare = Math.max(capacity * 1e-9, capacity - solved.traffic(arc).total());
      fullness[arc] = states.isBlocked(arc) ? Double.POSITIVE_INFINITY : 1 / spare;
    }
    return fullness;
  }
}
