package io.headroom.engine.routing;

import io.headroom.engine.link.LinkTraffic;
import io.headroom.engine.model.InvalidScenarioException;
import java.util.Arrays;

/** The open load on each arc, by mix, and which mixes cross it at all. */
public final class ArcLoads {
  /** Rerouting subtracts and adds, which leaves differences of this relative size. */
  private static final double ROUNDING = 1e-12;

  private static final long MOST_CELLS = 20_000_000;

  private final DemandRows rows;
  private final double[][] load;
  private final int[][] commodities;

  ArcLoads(DemandRows rows, int arcs) {
    if ((long) rows.distinctPeaks() * arcs > MOST_CELLS) {
      throw new InvalidScenarioException(
          rows.distinctPeaks()
              + " different peak rates on "
              + arcs
              + " link directions are too many"
              + " to solve; round the peaks to fewer speeds, or use tiers");
    }
    this.rows = rows;
    load = new double[rows.mixes()][arcs];
    commodities = new int[rows.mixes()][arcs];
  }

  void add(int mix, PathGraph graph, int sign) {
    double[] loads = load[mix];
    int[] counts = commodities[mix];
    for (int hop = 0; hop < graph.hops(); hop++) {
      loads[graph.arc(hop)] += sign * graph.load(hop);
      counts[graph.arc(hop)] += sign;
    }
  }

  void copy(ArcLoads other) {
    for (int mix = 0; mix < load.length; mix++) {
      System.arraycopy(other.load[mix], 0, load[mix], 0, load[mix].length);
      System.arraycopy(other.commodities[mix], 0, commodities[mix], 0, load[mix].length);
    }
  }

  /**
   * Clears the rounding that rerouting left on an arc, and tells whether its load really changed.
   */
  boolean settle(int arc, ArcLoads before) {
    boolean changed = false;
    for (int mix = 0; mix < load.length; mix++) {
      double was = before.load[mix][arc];
      if (commodities[mix][arc] == 0 || load[mix][arc] <= was * ROUNDING) {
        load[mix][arc] = 0;
      } else if (Math.abs(load[mix][arc] - was) <= was * ROUNDING) {
        load[mix][arc] = was;
      }
      changed |=
          load[mix][arc] != was
              || (commodities[mix][arc] > 0) != (before.commodities[mix][arc] > 0);
    }
    return changed;
  }

  public double total(int arc) {
    double total = 0;
    for (double[] ofMix : load) {
      total += ofMix[arc];
    }
    return total;
  }

  /** One class for each peak that crosses the arc, with or without load, in order of peak. */
  public LinkTraffic traffic(int arc) {
    double[] peaks = new double[rows.distinctPeaks()];
    double[] loads = new double[peaks.length];
    for (int mix = 0; mix < load.length; mix++) {
      for (int part = 0; commodities[mix][arc] > 0 && part < rows.parts(mix); part++) {
        int peak = rows.peakIndex(mix, part);
        peaks[peak] = rows.peakAt(peak);
        loads[peak] += load[mix][arc] * rows.share(mix, part);
      }
    }
    int classes = 0;
    for (int peak = 0; peak < peaks.length; peak++) {
      if (peaks[peak] > 0) {
        peaks[classes] = peaks[peak];
        loads[classes++] = loads[peak];
      }
    }
    return classes == peaks.length
        ? new LinkTraffic(peaks, loads)
        : new LinkTraffic(Arrays.copyOf(peaks, classes), Arrays.copyOf(loads, classes));
  }
}
