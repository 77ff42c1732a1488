package io.headroom.engine.link;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.util.ArithmeticUtils;

/** The common step on which the recursions count rates. */
public final class Lattice {
  /** Rates that agree to this relative difference are the same rate, written two ways. */
  private static final double ROUNDING = 1e-13;

  private static final MathContext TYPED_DIGITS = new MathContext(14);

  private Lattice() {}

  /**
   * The greatest common divisor of positive, finite rates, taken as the decimals they were typed
   * as.
   */
  public static double step(double... rates) {
    long divisor = 0;
    for (double rate : rates) {
      if (rate != Math.rint(rate) || rate > 1e15) {
        return decimalStep(rates);
      }
      divisor = ArithmeticUtils.gcd(divisor, (long) rate);
    }
    return (double) divisor;
  }

  /** The number of whole steps in a rate, counting one that only rounding keeps out. */
  public static long floor(double rate, double step) {
    return floorOfDifference(rate, 0, step);
  }

  /** {@link #floor} of {@code rate - less}, whose rounding follows the size of {@code rate}. */
  static long floorOfDifference(double rate, double less, double step) {
    return (long) Math.floor((rate - less + rate * ROUNDING) / step);
  }

  private static double decimalStep(double[] rates) {
    List<BigDecimal> decimals =
        Arrays.stream(rates).mapToObj(rate -> new BigDecimal(rate, TYPED_DIGITS)).toList();
    int scale = decimals.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
    BigInteger divisor =
        decimals.stream()
            .map(decimal -> decimal.setScale(scale).unscaledValue())
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    return new BigDecimal(divisor, scale).doubleValue();
  }
}
