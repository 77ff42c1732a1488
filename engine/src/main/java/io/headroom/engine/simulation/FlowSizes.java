package io.headroom.engine.simulation;

import io.headroom.engine.model.SimulationOptions.Sizes;
import java.util.SplittableRandom;

/**
 * Draws flow sizes with a mean of 1. Heavy-tailed sizes are Pareto with shape 1.5, cut off at a
 * thousand times the smallest: without a cut-off the variance is infinite, and no confidence
 * interval could be trusted.
 */
final class FlowSizes {
  private static final double RANGE = 1000;
  private static final double BEYOND = Math.pow(RANGE, -1.5);
  private static final double BIASED_BEYOND = Math.pow(RANGE, -0.5);
  private static final double SMALLEST = (1 - BEYOND) / (3 * (1 - BIASED_BEYOND));

  private FlowSizes() {}

  static double exponential(SplittableRandom random) {
    return -Math.log(1 - random.nextDouble());
  }

  static double draw(Sizes sizes, SplittableRandom random) {
    return switch (sizes) {
      case EXPONENTIAL -> exponential(random);
      case FIXED -> 1;
      case HEAVY_TAILED -> SMALLEST * Math.pow(1 - random.nextDouble() * (1 - BEYOND), -1 / 1.5);
    };
  }

  /** What is left of a flow met in progress: a uniform part of a size drawn in proportion to it. */
  static double drawRemainder(Sizes sizes, SplittableRandom random) {
    return switch (sizes) {
      case EXPONENTIAL -> exponential(random);
      case FIXED -> random.nextDouble();
      case HEAVY_TAILED -> {
        double root = 1 - random.nextDouble() * (1 - BIASED_BEYOND);
        yield random.nextDouble() * SMALLEST / (root * root);
      }
    };
  }

  /** How much longer than with exponential sizes a link remembers its past: E[S²] / 2. */
  static double memory(Sizes sizes) {
    return sizes == Sizes.HEAVY_TAILED
        ? 1.5 * SMALLEST * SMALLEST * (Math.sqrt(RANGE) - 1) / (1 - BEYOND)
        : 1;
  }
}
