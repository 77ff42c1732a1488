package io.headroom.engine.budget;

import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.result.Method;

/** Makes the figures of an exact method, whose bounds are its answer. */
public final class ExactFigures {
  /** The methods drop tails far below this; a probability under it is reported as zero. */
  private static final double SMALLEST_PROBABILITY = 1e-20;

  private ExactFigures() {}

  public static ClassFigures of(
      double throughput, double arrival, double time, double carried, Method method) {
    return new ClassFigures(
        throughput,
        throughput,
        throughput,
        probability(arrival),
        probability(time),
        carried,
        method);
  }

  /** A flow with no peak, or with one that its route cannot carry, never gets its peak. */
  public static ClassFigures unlimited(double throughput, double carried, Method method) {
    return of(throughput, 1, 1, carried, method);
  }

  public static double probability(double computed) {
    return computed < SMALLEST_PROBABILITY ? 0 : Math.min(1, computed);
  }
}
