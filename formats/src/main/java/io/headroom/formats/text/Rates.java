package io.headroom.formats.text;

import io.headroom.engine.model.InvalidScenarioException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and prints rates. Every rate in the model is bit/s. */
public final class Rates {
  private static final List<String> PREFIXES = List.of("", "k", "M", "G", "T", "P");

  private Rates() {}

  /**
   * Reads a rate that carries its unit, such as {@code 10G} or {@code 2.5 Gbit/s}.
   *
   * @throws InvalidScenarioException if it is no such thing
   */
  public static double parse(String text) {
    return parse(text, null, null);
  }

  /** Reads a rate, taking a bare number to be in the unit given. */
  public static double parse(String text, String unitOfBareNumbers) {
    return parse(text, RateUnit.parse(unitOfBareNumbers, null), null);
  }

  /** Reads a rate with whatever is known of bare numbers and of a capital B. */
  public static double parse(String text, @Nullable RateUnit bare, @Nullable CapitalB capitalB) {
    Quantity quantity = Quantity.split(text);
    if (!quantity.isNumber()) {
      throw new InvalidScenarioException("'" + text + "' is not a rate such as 10G or 400 Mbit/s");
    }
    RateUnit unit = quantity.unit().isEmpty() ? bare : RateUnit.parse(quantity.unit(), capitalB);
    if (unit == null) {
      throw new InvalidScenarioException(
          "'" + text + "' has no unit; write for example " + text + "G or " + text + " Mbit/s");
    }
    double rate = unit.toBitsPerSecond(Quantity.plain(quantity.number()));
    if (!(rate >= 0 && Double.isFinite(rate))) {
      throw new InvalidScenarioException("a rate must be finite and zero or more, not " + text);
    }
    return rate;
  }

  /** For reading, to three digits: {@code 2.49 Gbit/s}. */
  public static String format(double bitsPerSecond) {
    if (!Double.isFinite(bitsPerSecond)) {
      return bitsPerSecond > 0 ? "unlimited" : "-";
    }
    return withPrefix(BigDecimal.valueOf(bitsPerSecond).round(new MathContext(3)));
  }

  /** With every digit, so that {@link #parse} gives the same number: {@code 2.48832 Gbit/s}. */
  public static String formatExactly(double bitsPerSecond) {
    return withPrefix(BigDecimal.valueOf(bitsPerSecond));
  }

  private static String withPrefix(BigDecimal rate) {
    int power = rate.signum() == 0 ? 0 : rate.precision() - rate.scale() - 1;
    int step = Math.max(0, Math.min(PREFIXES.size() - 1, power / 3));
    return Quantity.digits(rate.scaleByPowerOfTen(-3 * step)) + " " + PREFIXES.get(step) + "bit/s";
  }
}
