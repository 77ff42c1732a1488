package io.headroom.engine.mesh;

import io.headroom.engine.routing.DemandRows;
import io.headroom.engine.routing.PathGraph;
import io.headroom.engine.routing.Routing;
import java.util.Arrays;

/**
 * A flow's throughput on any network, from its links taken alone: 1/γ ≈ 1/p + Σ (1/γ_l − 1/min(r,
 * C_l)), with p the least of its peak and its route's capacities.
 *
 * <p>A flow keeps to one path, so 1/γ is averaged over the equal-cost paths, in one pass over the
 * path graph. Not thread-safe.
 */
public final class MeshEstimate {
  private final DemandRows rows;
  private final LinkStates states;
  private final PathMaxima narrowest;
  private final double[] contention;

  public MeshEstimate(Routing routing, LinkStates states) {
    this.rows = routing.rows();
    this.states = states;
    double[] slowness = new double[routing.topology().arcs()];
    Arrays.setAll(slowness, arc -> LinkStates.slowness(routing.topology().capacity(arc)));
    narrowest = new PathMaxima(slowness, PathMaxima.Rounding.UP);
    contention = routing.newValuesByStop();
  }

  /** Turns to the paths of a commodity of this mix. */
  public void select(PathGraph graph, int mix) {
    narrowest.compute(graph, 1 / largestPeak(rows, mix));
  }

  /** Turns to one part of the selected commodity's mix. */
  public void selectPart(PathGraph graph, int mix, int part) {
    graph.meanSum(states.contention[rows.peakIndex(mix, part)], contention);
  }

  /** 1/γ − 1/r for flows that start at a stop; infinite if any of their paths is blocked. */
  public double delay(int stop, double inversePeak) {
    return narrowness(stop, inversePeak) + contention[stop];
  }

  /** 1/p − 1/r: what links slower than the peak cost even a flow that is alone. */
  double narrowness(int stop, double inversePeak) {
    return narrowest.meanAbove(stop, inversePeak);
  }

  static double largestPeak(DemandRows rows, int mix) {
    double largest = 0;
    for (int part = 0; part < rows.parts(mix); part++) {
      largest = Math.max(largest, rows.peak(mix, part));
    }
    return largest;
  }
}
