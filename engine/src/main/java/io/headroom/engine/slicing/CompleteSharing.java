package io.headroom.engine.slicing;

import io.headroom.engine.result.Method;
import java.math.BigInteger;
import java.util.Optional;

/**
 * Blocking with no reservations, for any number of slices, by the recursion of Kaufman and Roberts
 * over the capacity in use: n g(n) = Σ a_i b_i g(n − b_i). O(steps × slices).
 */
final class CompleteSharing {
  private static final int MAX_STEPS = 2_000_000;
  private static final long MAX_WORK = 100_000_000;
  private static final double RESCALE = 1e150;

  private CompleteSharing() {}

  /** The greatest common divisor of the bandwidths; zero unless all are whole bit/s. */
  static double step(SharedLink link) {
    BigInteger divisor = BigInteger.ZERO;
    for (int slice = 0; slice < link.size(); slice++) {
      double bandwidth = link.slices().get(slice).bandwidth();
      if (Math.abs(bandwidth - Math.rint(bandwidth)) > 1e-13 * bandwidth) {
        return 0;
      }
      divisor = divisor.gcd(BigInteger.valueOf(Math.round(bandwidth)));
    }
    return divisor.doubleValue();
  }

  /** Empty if the bandwidths have no common step coarse enough. */
  static Optional<Blocking> solve(SharedLink link) {
    double step = step(link);
    double steps = Math.floor(link.capacity() / step * SharedLink.ROUNDING);
    if (!(steps <= MAX_STEPS && steps * link.size() <= MAX_WORK)) {
      return Optional.empty();
    }
    int[] widths = new int[link.size()];
    double[] loads = new double[widths.length];
    for (int slice = 0; slice < widths.length; slice++) {
      widths[slice] =
          (int) Math.min(steps + 1, Math.rint(link.slices().get(slice).bandwidth() / step));
      loads[slice] = link.erlangs(slice) * widths[slice];
    }
    double[] weights = weights((int) steps, widths, loads);
    double[] fromTop = new double[weights.length + 1];
    for (int taken = 1; taken <= weights.length; taken++) {
      fromTop[taken] = fromTop[taken - 1] + weights[weights.length - taken];
    }
    double[] blocking = new double[widths.length];
    for (int slice = 0; slice < widths.length; slice++) {
      blocking[slice] = fromTop[widths[slice]] / fromTop[weights.length];
    }
    return Optional.of(Blocking.exact(blocking, Method.KAUFMAN_ROBERTS));
  }

  private static double[] weights(int steps, int[] widths, double[] loads) {
    double[] weights = new double[steps + 1];
    weights[0] = 1;
    int firstLive = 0;
    for (int used = 1; used <= steps; used++) {
      for (int slice = 0; slice < widths.length; slice++) {
        if (widths[slice] <= used) {
          weights[used] += loads[slice] * weights[used - widths[slice]] / used;
        }
      }
      if (weights[used] > RESCALE) {
        for (int earlier = firstLive; earlier <= used; earlier++) {
          weights[earlier] /= RESCALE;
        }
        while (weights[firstLive] == 0) {
          firstLive++;
        }
      }
    }
    return weights;
  }
}
