package io.headroom.engine.convolution;

import io.headroom.engine.budget.Cost;
import org.hipparchus.util.ArithmeticUtils;

/**
 * Classes of flows that arrive at random and run at their peaks. Their demand follows Kaufman and
 * Roberts: g(n) = Σ_i α_i g(n − r_i) / n. Rates are in ticks.
 */
public final class OpenFlows {
  private static final double RESCALE_AT = 1e100;

  private final Frame frame;
  private final long[] peaks;
  private final double[] loads;
  private final long step;
  private final Shape shape;
  private final double steps;

  /** With no classes, the demand is always zero. */
  public OpenFlows(Frame frame, long[] peaks, double[] loads) {
    this.frame = frame;
    this.peaks = peaks.clone();
    this.loads = loads.clone();
    Envelope envelope = Envelope.IDLE;
    long common = 0;
    for (int i = 0; i < peaks.length; i++) {
      double peak = (double) peaks[i];
      envelope =
          envelope.plus(new Envelope(loads[i], loads[i] * peak, peak, Double.POSITIVE_INFINITY));
      common = ArithmeticUtils.gcd(common, peaks[i]);
    }
    step = common == 0 ? frame.stride() : common;
    shape = Shape.of(frame, envelope, step);
    steps = Math.floor(envelope.high(frame.depth()) / (double) step) + 1;
  }

  public Shape shape() {
    return shape;
  }

  /** Of the recursion, and of reading every class's figures from the result. */
  public Cost cost() {
    return new Cost(
        steps * (10 + 2 * peaks.length) + 4 * shape.grid.points() * peaks.length,
        steps * Double.BYTES);
  }

  public Occupancy occupancy() {
    int[] sizes = new int[peaks.length];
    double[] rates = new double[peaks.length];
    for (int i = 0; i < peaks.length; i++) {
      sizes[i] = Math.toIntExact(peaks[i] / step);
      rates[i] = loads[i] / (double) step;
    }
    double[] weights = new double[(int) steps];
    weights[0] = 1;
    int firstAlive = 0;
    for (int n = 1; n < weights.length; n++) {
      double sum = 0;
      for (int i = 0; i < sizes.length; i++) {
        if (sizes[i] <= n) {
          sum += rates[i] * weights[n - sizes[i]];
        }
      }
      weights[n] = sum / n;
      if (weights[n] > RESCALE_AT) {
        for (int k = firstAlive; k <= n; k++) {
          weights[k] /= RESCALE_AT;
        }
        while (weights[firstAlive] == 0) {
          firstAlive++;
        }
      }
    }
    return Occupancy.of(frame, shape.grid, weights, 0, step, shape.envelope.mean());
  }
}
