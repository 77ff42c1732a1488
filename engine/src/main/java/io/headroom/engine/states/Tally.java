package io.headroom.engine.states;

import java.util.Arrays;

/**
 * Sums of weights that span more than a double can hold. The caller adds to {@link #recent}, scaled
 * by {@link #scale}; folding those into the totals now and then keeps small terms from being lost.
 */
final class Tally {
  /** Terms this many binary digits below the largest count as zero: they would be subnormal. */
  private static final int NEGLIGIBLE = 800;

  final double[] recent;
  private final double[] totals;
  private int exponent;

  Tally(int sums) {
    recent = new double[sums];
    totals = new double[sums];
  }

  /** The factor for terms that are in units of 2^exponent. */
  double scale(int termExponent) {
    if (termExponent == exponent) {
      return 1;
    }
    if (termExponent > exponent) {
      fold();
      int shift = exponent - termExponent;
      Arrays.setAll(totals, sum -> Math.scalb(totals[sum], shift));
      exponent = termExponent;
    }
    return exponent - termExponent > NEGLIGIBLE ? 0 : Math.scalb(1.0, termExponent - exponent);
  }

  void fold() {
    for (int sum = 0; sum < recent.length; sum++) {
      totals[sum] += recent[sum];
      recent[sum] = 0;
    }
  }

  /** In units that are common to all the sums, so only ratios mean anything. */
  double total(int sum) {
    return totals[sum] + recent[sum];
  }
}
