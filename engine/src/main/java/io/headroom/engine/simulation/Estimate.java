package io.headroom.engine.simulation;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;

/** A simulated figure, and the half-width of its 95% confidence interval. */
public record Estimate(double value, double halfWidth) {
  /** The most independent replications that an estimate is made from. */
  public static final int MAX_REPLICATIONS = 16;

  private static final double[] STUDENT =
      IntStream.range(1, MAX_REPLICATIONS)
          .mapToDouble(freedom -> new TDistribution(freedom).inverseCumulativeProbability(0.975))
          .toArray();

  /**
   * The ratio of two totals over at least two independent replications, with Student's interval by
   * the delta method. It is zero, of unbounded width, when there is nothing to divide by.
   */
  public static <T> Estimate ratio(
      List<T> replications, ToDoubleFunction<T> numerator, ToDoubleFunction<T> denominator) {
    double above = 0;
    double below = 0;
    for (T replication : replications) {
      above += numerator.applyAsDouble(replication);
      below += denominator.applyAsDouble(replication);
    }
    if (!(below > 0)) {
      return new Estimate(0, Double.POSITIVE_INFINITY);
    }
    double ratio = above / below;
    double squares = 0;
    for (T replication : replications) {
      double residual =
          numerator.applyAsDouble(replication) - ratio * denominator.applyAsDouble(replication);
      squares += residual * residual;
    }
    int count = replications.size();
    return new Estimate(
        ratio, STUDENT[count - 2] * Math.sqrt(squares * count / (count - 1)) / below);
  }

  /** The same figure, with an interval of at least this half-width. */
  public Estimate noNarrowerThan(double least) {
    return new Estimate(value, Math.max(halfWidth, least));
  }

  /**
   * By what factor to lengthen a run whose widest interval is {@code excess} times too wide. Steps
   * are bounded, since early widths are noisy and every look is a chance to stop by luck.
   */
  public static double lengthening(double excess) {
    return Math.max(1.5, Math.min(4, 1.2 * excess * excess));
  }
}
