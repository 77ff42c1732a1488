package io.headroom.formats.text;

import io.headroom.engine.model.InvalidScenarioException;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The units of flow sizes, times and arrival rates. Each method refuses a unit it does not know.
 */
public final class Measures {
  private static final Pattern SIZE =
      Pattern.compile("(?:([kKMGTPmgtp])(i)?)?((?i:bits?|bytes?)|b|B)");

  private Measures() {}

  /** A size in bits. Here a capital B is a byte, as it always is for files. */
  public static double bits(BigDecimal amount, String unit) {
    Matcher size = SIZE.matcher(unit);
    // A bare "mb" is typed for megabytes as often as for megabits.
    if (!size.matches() || unit.equals("mb") || unit.equals("gb")) {
      throw new InvalidScenarioException("a size needs a unit, as in 5 MB or 30 Mbit");
    }
    String prefix = size.group(1);
    int step = prefix == null ? 0 : RateUnit.PREFIXES.indexOf(prefix.toLowerCase(Locale.ROOT)) + 1;
    boolean bytes = size.group(3).equals("B") || size.group(3).regionMatches(true, 0, "by", 0, 2);
    BigDecimal factor = BigDecimal.valueOf(size.group(2) == null ? 1000 : 1024).pow(step);
    return amount.multiply(factor).doubleValue() * (bytes ? 8 : 1);
  }

  /** A time in seconds, which is also what a bare number is. */
  public static double seconds(BigDecimal amount, String unit) {
    String length =
        switch (unit.toLowerCase(Locale.ROOT)) {
          case "", "s", "sec", "second", "seconds" -> "1";
          case "ms" -> "0.001";
          case "min", "minute", "minutes" -> "60";
          case "h", "hour", "hours" -> "3600";
          case "d", "day", "days" -> "86400";
          default ->
              throw new InvalidScenarioException(
                  "'" + unit + "' is not a unit of time; use ms, s, min, h or d");
        };
    return amount.multiply(new BigDecimal(length)).doubleValue();
  }

  /** Events a second, from a bare number or one such as {@code 30/min}. */
  public static double perSecond(BigDecimal amount, String unit) {
    if (!unit.isEmpty() && !unit.startsWith("/")) {
      throw new InvalidScenarioException("write a number a second, or for example 30/min");
    }
    return amount.doubleValue() / seconds(BigDecimal.ONE, unit.replace("/", "").strip());
  }
}
