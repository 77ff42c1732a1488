package io.headroom.engine.convolution;

/**
 * A unit in which rates are whole numbers, so that "these peaks exactly fill that link" is decided
 * without rounding. It is the power of ten that leaves the largest rate fifteen digits.
 */
public record Ticks(double perBit) {
  public static Ticks upTo(double largestRate) {
    return new Ticks(Math.pow(10, 14 - Math.floor(Math.log10(largestRate))));
  }

  /** A capacity or a peak, as a whole number. */
  public long count(double rate) {
    return Math.max(1, Math.round(rate * perBit));
  }

  /** A load, which need not be whole. */
  public double measure(double rate) {
    return rate * perBit;
  }

  public double rate(double ticks) {
    return ticks / perBit;
  }
}
