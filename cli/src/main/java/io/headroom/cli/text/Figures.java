package io.headroom.cli.text;

import io.headroom.formats.text.Rates;
import java.math.BigDecimal;
import java.math.MathContext;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Numbers as a planner reads them. A figure that does not apply is a dash. */
public final class Figures {
  static final String ABSENT = "-";
  private static final MathContext THREE_DIGITS = new MathContext(3);

  private Figures() {}

  public static String rate(@Nullable Double bitsPerSecond) {
    return bitsPerSecond == null || !Double.isFinite(bitsPerSecond)
        ? ABSENT
        : Rates.format(bitsPerSecond);
  }

  /** Never rounds up to 100%, since a full link and a nearly full one are different answers. */
  public static String percent(@Nullable Double fraction) {
    if (fraction == null || !Double.isFinite(fraction)) {
      return ABSENT;
    }
    String text = number(100 * fraction) + "%";
    return text.equals("100%") && fraction < 1 ? ">99.9%" : text;
  }

  /** Such as 0.0123, or 4.5e-09 where the zeros would be hard to count. */
  public static String probability(@Nullable Double p) {
    String text = number(p);
    return p != null && text.equals("1") && p < 1 ? ">0.999" : text;
  }

  /** Three significant digits, or all those before the point. */
  public static String number(@Nullable Double value) {
    if (value == null || !Double.isFinite(value)) {
      return ABSENT;
    } else if (value != 0 && Math.abs(value) < 1e-4) {
      return String.format(Locale.ROOT, "%.1e", value);
    } else if (Math.abs(value) >= 100) {
      return String.format(Locale.ROOT, "%,.0f", value);
    }
    return BigDecimal.valueOf(value).round(THREE_DIGITS).stripTrailingZeros().toPlainString();
  }

  /** To the cent, in whatever currency the scenario's costs are. */
  public static String cost(double value) {
    return new DecimalFormat("#,##0.##", DecimalFormatSymbols.getInstance(Locale.ROOT))
        .format(value);
  }

  /** Such as "1 link" or "1,560 links". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
