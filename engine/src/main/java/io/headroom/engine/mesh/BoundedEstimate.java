package io.headroom.engine.mesh;

import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.result.DemandStatus;
import io.headroom.engine.result.Method;
import io.headroom.engine.routing.Commodity;
import io.headroom.engine.routing.DemandRows;
import io.headroom.engine.routing.PathGraph;
import io.headroom.engine.routing.Routing;

/**
 * The {@link MeshEstimate} of every row, with congestion along the route and bounds that hold for
 * any balanced fair network: 1 / (1/p + Σ ρ_l / (C_l − A_l)) ≤ γ ≤ min(p, min (C_l − A_l)).
 */
public final class BoundedEstimate {
  private final Routing routing;
  private final DemandRows rows;
  private final MeshEstimate estimate;
  private final PathMaxima leastSpare;
  private final double[] queueing;
  private final double[][] arrival;
  private final double[] queueingByStop;
  private final double[] arrivalByStop;

  public BoundedEstimate(Routing routing, LinkStates states) {
    this.routing = routing;
    this.rows = routing.rows();
    estimate = new MeshEstimate(routing, states);
    double[] inverseSpare = new double[routing.topology().arcs()];
    queueing = new double[inverseSpare.length];
    for (int arc = 0; arc < queueing.length; arc++) {
      if (!states.isBlocked(arc)) {
        double capacity = routing.topology().capacity(arc);
        double load = states.traffic(arc).total();
        inverseSpare[arc] = 1 / (capacity - load);
        queueing[arc] = load / capacity * inverseSpare[arc];
      }
    }
    leastSpare = new PathMaxima(inverseSpare, PathMaxima.Rounding.DOWN);
    arrival = states.arrivalCongestions();
    queueingByStop = routing.newValuesByStop();
    arrivalByStop = routing.newValuesByStop();
  }

  /** Receives the figures of one row. */
  public interface Sink {
    void accept(int row, DemandStatus status, ClassFigures figures);
  }

  /** Gives the sink every row of one commodity. */
  public void solve(int index, Sink sink) {
    Commodity commodity = routing.commodities().get(index);
    PathGraph graph = routing.graph(index);
    int mix = commodity.mix();
    estimate.select(graph, mix);
    leastSpare.compute(graph, 1 / MeshEstimate.largestPeak(rows, mix));
    graph.meanSum(queueing, queueingByStop);
    for (int part = 0; part < rows.parts(mix); part++) {
      estimate.selectPart(graph, mix, part);
      graph.meanChanceOfAny(arrival[rows.peakIndex(mix, part)], arrivalByStop);
      double peak = rows.peak(mix, part);
      for (int member = 0; member < commodity.size(); member++) {
        int row = rows.row(commodity.demand(member), part);
        int stop = graph.source(member);
        double load = commodity.load(member) * rows.share(mix, part);
        if (stop == PathGraph.UNREACHABLE) {
          sink.accept(
              row,
              DemandStatus.UNREACHABLE,
              new ClassFigures(0, 0, 0, null, null, load, Method.LOAD_CHECK));
        } else if (Double.isInfinite(estimate.delay(stop, 1 / peak))) {
          sink.accept(
              row,
              DemandStatus.OVERLOADED,
              new ClassFigures(0, 0, 0, arrivalByStop[stop], 1.0, load, Method.LOAD_CHECK));
        } else {
          sink.accept(row, DemandStatus.OK, figures(stop, peak, load));
        }
      }
    }
  }

  private ClassFigures figures(int stop, double peak, double load) {
    double least = leastSpare.meanAbove(stop, 1 / peak);
    double most = Math.max(least, estimate.narrowness(stop, 1 / peak) + queueingByStop[stop]);
    double delay = Math.max(least, Math.min(most, estimate.delay(stop, 1 / peak)));
    double slowed = arrivalByStop[stop];
    // F = 1 − (1 − P) γ / r, in a form that keeps a small F's digits.
    double time = Math.min(1, slowed + (1 - slowed) * delay / (1 / peak + delay));
    return new ClassFigures(
        throughput(peak, delay),
        throughput(peak, most),
        throughput(peak, least),
        slowed,
        time,
        load,
        Method.MESH_ESTIMATE);
  }

  /** γ, from 1/γ − 1/r. */
  public static double throughput(double peak, double delay) {
    return Double.isInfinite(peak) ? 1 / delay : peak / (1 + peak * delay);
  }
}
