package io.headroom.engine.link;

import io.headroom.engine.flow.Monitor;
import java.util.Arrays;

/**
 * The exact occupancy, by the recursion g(n) = Σ α g(n − r) / n of Kaufman and Roberts.
 *
 * <p>Time is steps × classes. Memory follows the largest peak, not the capacity: the figures need
 * only the weights within two peaks of the capacity, and the sum of the rest.
 */
final class KaufmanRoberts implements Occupancy {
  // The weights' sum stays between about 1e100 and 1e250, so a tail of 1e-300 keeps its digits.
  private static final double FIRST_WEIGHT = 0x1p333;
  private static final double RESCALE_ABOVE = 0x1p830;
  private static final double RESCALE_BY = 0x1p-497;
  private static final double NEGLIGIBLE = 0x1p-930;
  private static final int CHECKPOINT_MASK = (1 << 20) - 1;

  private final double capacity;
  private final double step;
  private final long top;
  private final double[] lastWeights;
  private final double[] earlierWeights;

  KaufmanRoberts(double capacity, LatticeTraffic traffic, double largestPeak, Monitor monitor) {
    this.capacity = capacity;
    this.step = traffic.step;
    this.top = Lattice.floor(capacity, step);
    int window = (int) window(capacity, step, largestPeak);
    double[] ring = new double[Integer.highestOneBit(window) * 2];
    double beforeWindow = recur(traffic, ring, top - window, monitor);
    lastWeights = new double[window + 1];
    earlierWeights = new double[window + 1];
    earlierWeights[window] = beforeWindow;
    for (int k = 0; k < window; k++) {
      lastWeights[k + 1] = lastWeights[k] + ring[(int) (top - k) & (ring.length - 1)];
    }
    for (int k = window - 1; k >= 0; k--) {
      earlierWeights[k] = earlierWeights[k + 1] + ring[(int) (top - k) & (ring.length - 1)];
    }
  }

  /** How many weights are kept. */
  static double window(double capacity, double step, double largestPeak) {
    return Math.floor(Math.min(capacity, 2 * largestPeak + 2 * step) / step) + 2;
  }

  /** Leaves the last weights in the ring, and returns the sum of those up to {@code lastEarly}. */
  private double recur(LatticeTraffic traffic, double[] ring, long lastEarly, Monitor monitor) {
    int mask = ring.length - 1;
    // The first three classes live in registers: a loop that short costs more than its arithmetic.
    double[] loads = Arrays.copyOf(traffic.loads, Math.max(3, traffic.loads.length));
    int[] peaks = new int[loads.length];
    Arrays.setAll(peaks, i -> i < traffic.peaks.length ? (int) traffic.peaks[i] : mask);
    double load0 = loads[0];
    double load1 = loads[1];
    double load2 = loads[2];
    int peak0 = peaks[0];
    int peak1 = peaks[1];
    int peak2 = peaks[2];
    ring[0] = FIRST_WEIGHT;
    double early = lastEarly >= 0 ? FIRST_WEIGHT : 0;
    double steps = 0;
    long oldestLive = 0;
    long newestLive = 0;
    for (long n = 1; n <= top && n - newestLive <= ring.length; n++) {
      double inverse = 1 / ++steps;
      double weight =
          load2 * ring[((int) n - peak2) & mask] + load1 * ring[((int) n - peak1) & mask];
      for (int i = 3; i < peaks.length; i++) {
        weight += loads[i] * ring[((int) n - peaks[i]) & mask];
      }
      weight = (weight + load0 * ring[((int) n - peak0) & mask]) * inverse;
      if (weight > NEGLIGIBLE) {
        newestLive = n;
      } else {
        weight = 0;
      }
      ring[(int) n & mask] = weight;
      if (n <= lastEarly) {
        early += weight;
      }
      if (weight > RESCALE_ABOVE) {
        early *= RESCALE_BY;
        oldestLive = rescale(ring, Math.max(oldestLive, n - mask), n);
      }
      if ((n & CHECKPOINT_MASK) == 0) {
        monitor.checkpoint();
      }
    }
    return early;
  }

  /** Returns the oldest weight that is still not zero, so that none is rescaled for ever. */
  private static long rescale(double[] ring, long oldest, long newest) {
    long oldestLive = newest;
    for (long n = newest; n >= oldest; n--) {
      int slot = (int) n & (ring.length - 1);
      if (ring[slot] > NEGLIGIBLE / RESCALE_BY) {
        ring[slot] *= RESCALE_BY;
        oldestLive = n;
      } else {
        ring[slot] = 0;
      }
    }
    return oldestLive;
  }

  @Override
  public double withLessFreeThan(double room) {
    return room > capacity ? earlierWeights[0] : lastWeights[statesWithin(room)];
  }

  @Override
  public double withFree(double room) {
    return room > capacity ? 0 : earlierWeights[statesWithin(room)];
  }

  private int statesWithin(double room) {
    return (int) (top - Lattice.floorOfDifference(capacity, room, step));
  }
}
