package io.headroom.engine.model;

/**
 * How a simulation runs, where one is used.
 *
 * @param sizes the distribution of flow sizes
 * @param precision the relative half-width of the 95% confidence intervals at which it stops
 * @param maxEvents the number of events at which it stops regardless
 */
public record SimulationOptions(Sizes sizes, double precision, long maxEvents) {
  public static final SimulationOptions DEFAULT =
      new SimulationOptions(Sizes.EXPONENTIAL, 0.01, 40_000_000);

  /** A distribution of flow sizes around their mean. */
  public enum Sizes implements Labelled {
    EXPONENTIAL,
    FIXED,
    HEAVY_TAILED
  }

  public SimulationOptions {
    Require.properFraction("precision", precision);
    Require.positive("maxEvents", (double) maxEvents);
  }
}
