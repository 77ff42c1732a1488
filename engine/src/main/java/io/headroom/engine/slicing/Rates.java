package io.headroom.engine.slicing;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes a rate for a sentence. */
final class Rates {
  private static final String[] UNITS = {"bit/s", "kbit/s", "Mbit/s", "Gbit/s", "Tbit/s"};

  private Rates() {}

  static String text(double rate) {
    int unit = (int) Math.max(0, Math.min(UNITS.length - 1, Math.log10(rate) / 3));
    BigDecimal scaled = BigDecimal.valueOf(rate).movePointLeft(3 * unit).round(new MathContext(6));
    return scaled.stripTrailingZeros().toPlainString() + " " + UNITS[unit];
  }
}
