package io.headroom.formats.text;

import io.headroom.engine.model.InvalidScenarioException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A unit of rate: bits or bytes a second, times a power of ten. */
public record RateUnit(int exponent, boolean bytes) {
  public static final RateUnit BITS_PER_SECOND = new RateUnit(0, false);

  static final String PREFIXES = "kmgtp";
  private static final List<String> PREFIX_WORDS = List.of("kilo", "mega", "giga", "tera", "peta");
  private static final Pattern SPELLING =
      Pattern.compile(
          "(kilo|mega|giga|tera|peta|[kmgtp])? ?(bits?|bytes?|b|be|e|ig|ige|eg)?"
              + " ?(ps|/ ?s|/ ?sec|/ ?second|per ?s|per ?sec|per ?second)?",
          Pattern.CASE_INSENSITIVE);

  /** Whether the text spells a unit, though perhaps one with an ambiguous capital B. */
  public static boolean isUnit(String text) {
    return match(text) != null;
  }

  /**
   * Reads a unit such as {@code G}, {@code Mbps} or {@code kbit/s}.
   *
   * @throws InvalidScenarioException if it is unknown, or ambiguous and not settled
   */
  public static RateUnit parse(String text, @Nullable CapitalB capitalB) {
    Matcher unit = match(text);
    if (unit == null) {
      throw new InvalidScenarioException(
          "'" + text + "' is not a unit of rate; use bit/s, kbit/s, Mbit/s, Gbit/s or Tbit/s");
    }
    String prefix = Objects.requireNonNullElse(unit.group(1), "").toLowerCase(Locale.ROOT);
    int step = prefix.length() == 1 ? PREFIXES.indexOf(prefix) : PREFIX_WORDS.indexOf(prefix);
    String base = Objects.requireNonNullElse(unit.group(2), "");
    boolean bytes = base.toLowerCase(Locale.ROOT).startsWith("byte");
    // MBPS is Mbps in capitals, whereas MBps and MB/s single the B out.
    if (base.equals("B") && !"PS".equals(unit.group(3))) {
      if (capitalB == null) {
        throw new InvalidScenarioException(
            "'%s' could be bits or bytes a second; write %sbit/s, or give --gb-means bits or --gb-means bytes"
                .formatted(text, Objects.requireNonNullElse(unit.group(1), "")));
      }
      bytes = capitalB == CapitalB.BYTES;
    }
    return new RateUnit(3 * (step + 1), bytes);
  }

  /** So many of this unit in bit/s, rounded once. */
  public double toBitsPerSecond(BigDecimal amount) {
    return Quantity.nearest(amount.scaleByPowerOfTen(exponent)) * (bytes ? 8 : 1);
  }

  private static @Nullable Matcher match(String text) {
    Matcher unit = SPELLING.matcher(text);
    if (!unit.matches()) {
      return null;
    }
    String base = Objects.requireNonNullElse(unit.group(2), "").toLowerCase(Locale.ROOT);
    String prefix = Objects.requireNonNullElse(unit.group(1), "").toLowerCase(Locale.ROOT);
    boolean known =
        switch (base) {
          case "" -> !prefix.isEmpty() && unit.group(3) == null;
          case "be", "e", "ig", "ige" -> prefix.equals("g");
          case "eg" -> prefix.equals("m");
          case "b" -> !prefix.isEmpty() || unit.group(3) != null;
          case "byte", "bytes" -> unit.group(3) != null;
          default -> true;
        };
    return known ? unit : null;
  }
}
