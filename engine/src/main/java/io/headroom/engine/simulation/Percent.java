package io.headroom.engine.simulation;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes a share for a note. */
public final class Percent {
  private Percent() {}

  /** To two significant digits, as in "0.25%". */
  public static String of(double share) {
    return BigDecimal.valueOf(100 * share)
            .round(new MathContext(2))
            .stripTrailingZeros()
            .toPlainString()
        + "%";
  }
}
