package io.headroom.engine.link;

import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.result.PeakLoad;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;

/**
 * The traffic on one link, as classes with a peak rate and a load in bit/s. An infinite peak is no
 * limit. A class with no load changes nothing, but is told what a flow of it would get.
 */
public final class LinkTraffic {
  /** Sums of loads that should equal a capacity miss it by a few roundings. */
  private static final double FULL = 1 - 1e-12;

  private static final double SHARE_GRAIN = 1 << 18;

  final double[] peaks;
  final double[] loads;
  private final double total;

  /** Takes over the arrays, which are by class. */
  public LinkTraffic(double[] peaks, double[] loads) {
    double sum = 0;
    for (int i = 0; i < loads.length; i++) {
      if (!(peaks[i] > 0 && loads[i] >= 0)) {
        throw new InvalidScenarioException(
            "a peak must be more than zero, and a load zero or more");
      }
      sum += loads[i];
    }
    this.peaks = peaks;
    this.loads = loads;
    this.total = sum;
  }

  public static LinkTraffic of(List<PeakLoad> classes) {
    return new LinkTraffic(
        classes.stream()
            .mapToDouble(c -> Objects.requireNonNullElse(c.peak(), Double.POSITIVE_INFINITY))
            .toArray(),
        classes.stream().mapToDouble(PeakLoad::load).toArray());
  }

  /** From loads by peak. */
  public static LinkTraffic of(SortedMap<Double, Double> loads) {
    return new LinkTraffic(
        loads.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        loads.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** Whether a load reaches a capacity, so that flows pile up without end. */
  public static boolean overloads(double load, double capacity) {
    return load > 0 && load >= capacity * FULL;
  }

  public int classes() {
    return peaks.length;
  }

  public double peak(int flowClass) {
    return peaks[flowClass];
  }

  public double total() {
    return total;
  }

  public LinkTraffic scaled(double factor) {
    double[] scaled = new double[loads.length];
    Arrays.setAll(scaled, i -> loads[i] * factor);
    return new LinkTraffic(peaks, scaled);
  }

  /** Whether this has at least the other's load at every peak. Both must be in order of peak. */
  public boolean covers(LinkTraffic other) {
    int mine = 0;
    for (int theirs = 0; theirs < other.peaks.length; theirs++) {
      while (mine < peaks.length && peaks[mine] < other.peaks[theirs]) {
        mine++;
      }
      double load = mine < peaks.length && peaks[mine] == other.peaks[theirs] ? loads[mine] : 0;
      if (load < other.loads[theirs] * FULL) {
        return false;
      }
    }
    return true;
  }

  /** The classes that offer load. */
  public List<PeakLoad> toPeakLoads() {
    List<PeakLoad> classes = new ArrayList<>(peaks.length);
    for (int i = 0; i < peaks.length; i++) {
      if (loads[i] > 0) {
        classes.add(new PeakLoad(Double.isFinite(peaks[i]) ? peaks[i] : null, loads[i]));
      }
    }
    return classes;
  }

  /**
   * Each class's share of the load. Shares are rounded to about ten digits, so that links with one
   * mix agree on it whatever the order in which their loads were summed.
   */
  List<PeakLoad> mix() {
    double[] shares = new double[loads.length];
    for (int i = 0; i < shares.length; i++) {
      double share = loads[i] / total;
      double grain = Math.ulp(share) * SHARE_GRAIN;
      shares[i] = Math.rint(share / grain) * grain;
    }
    return new LinkTraffic(peaks, shares).toPeakLoads();
  }

  /** The peaks' mean by load, with none counting for more than {@code limit}. */
  double meanPeakCappedAt(double limit) {
    double sum = 0;
    for (int i = 0; i < peaks.length; i++) {
      sum += loads[i] * Math.min(peaks[i], limit);
    }
    return sum / total;
  }

  /** The largest peak that is at most {@code limit}, or 0 with none. */
  double largestPeakUpTo(double limit) {
    double largest = 0;
    for (double peak : peaks) {
      if (peak <= limit && peak > largest) {
        largest = peak;
      }
    }
    return largest;
  }
}
