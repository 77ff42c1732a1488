package io.headroom.engine.convolution;

/**
 * Bounds, known before any work, on the tails of the demand of some flows, in ticks.
 *
 * <p>The demand is no more variable, in convex order, than that of Poisson flows with this mean,
 * variance and largest peak. That holds for a finite population; it survives sums; and it survives
 * a link, which keeps the mean and moves weight from both sides onto its capacity. So Bennett's
 * inequality bounds the upper tail, and the Gaussian one the lower.
 *
 * @param most the demand never exceeds this
 */
record Envelope(double mean, double variance, double peak, double most) {
  static final Envelope IDLE = new Envelope(0, 0, 0, 0);

  private static final int NEWTON_STEPS = 3;

  Envelope plus(Envelope other) {
    return new Envelope(
        mean + other.mean,
        variance + other.variance,
        Math.max(peak, other.peak),
        most + other.most);
  }

  /** What a link of this capacity passes on. */
  Envelope through(double capacity) {
    return peak > capacity || variance > mean * capacity
        ? new Envelope(mean, mean * capacity, capacity, Math.min(most, capacity))
        : new Envelope(mean, variance, peak, Math.min(most, capacity));
  }

  /** The demand is below this with a probability of at most e^−depth. */
  double low(double depth) {
    return Math.max(0, mean - Math.sqrt(2 * variance * depth));
  }

  /** The demand, with one more flow, is above this with a probability of at most e^−depth. */
  double high(double depth) {
    if (variance == 0 || mean + peak + Math.sqrt(2 * variance * depth) >= most) {
      return Math.min(most, mean + peak + Math.sqrt(2 * variance * depth));
    }
    // Newton's steps on the convex (v + x) ln(1 + x/v) − x = depth, from Bernstein's bound, stay
    // above the root. A larger variance is still a bound, and keeps x/v finite.
    double v = Math.max(variance / (peak * peak), 1e-100);
    double x = depth / 3 + Math.sqrt(depth * depth / 9 + 2 * v * depth);
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double slope = Math.log1p(x / v);
      x -= ((v + x) * slope - x - depth) / slope;
    }
    return Math.min(most, mean + (x + 1) * peak);
  }
}
