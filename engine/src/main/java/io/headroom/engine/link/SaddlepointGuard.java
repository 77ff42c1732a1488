package io.headroom.engine.link;

import java.util.Arrays;

/** Refuses the saddlepoint where a few large flows dominate, so that the occupancy is lumpy. */
final class SaddlepointGuard {
  private static final int LEAST_PEAKS_IN_CAPACITY = 4;
  private static final double MOST_KURTOSIS = 0.1;
  private static final double LEAST_DAMPING = -Math.log(0.003);
  private static final double MOST_FREQUENCIES = 1e6;

  private SaddlepointGuard() {}

  static boolean trusts(double capacity, LinkTraffic traffic, LatticeTraffic lattice) {
    if (lattice.isEmpty()
        || capacity < LEAST_PEAKS_IN_CAPACITY * traffic.largestPeakUpTo(Double.POSITIVE_INFINITY)
        || lattice.largestPeak() > 2 * MOST_FREQUENCIES) {
      return false;
    }
    double tilt = lattice.tiltTo(capacity / lattice.step);
    double variance = lattice.cumulant(2, tilt);
    return lattice.cumulant(4, tilt) < MOST_KURTOSIS * variance * variance
        && ripplesDieOut(lattice, tilt);
  }

  /** Whether the other classes smooth away the ripple that each peak puts in the weights. */
  private static boolean ripplesDieOut(LatticeTraffic lattice, double tilt) {
    double[] peaks = lattice.peaks;
    double[] flows = new double[peaks.length];
    Arrays.setAll(flows, i -> lattice.loads[i] / peaks[i] * Math.exp(tilt * peaks[i]));
    for (double period : peaks) {
      for (int k = 1; k <= period / 2; k++) {
        double damping = 0;
        for (int i = 0; i < peaks.length && damping <= LEAST_DAMPING; i++) {
          damping += flows[i] * (1 - Math.cos(2 * Math.PI * k / period * peaks[i]));
        }
        if (!(damping > LEAST_DAMPING)) {
          return false;
        }
      }
    }
    return true;
  }
}
