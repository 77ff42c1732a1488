package io.headroom.formats.text;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A column's or attribute's name, cut into its words and its unit: {@code Link capacity (Gbps)},
 * {@code capacity_mbps}, {@code Share %}.
 *
 * @param name as typed, without the unit
 * @param unit empty if there is none
 */
public record Heading(String name, String unit) {
  private static final int LONGEST = 100;
  private static final Pattern CAMEL_HUMP =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll}|ID$|[AB]$)");
  private static final Pattern ACCENT = Pattern.compile("\\p{M}");
  private static final Pattern GAP = Pattern.compile("[^\\p{L}\\d]+");
  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "[(\\[] ?(?:in )?(%|[kmgt]|m?s|sec|min|h) ?[)\\]]$|(%)$", Pattern.CASE_INSENSITIVE);
  private static final Pattern RATE_UNIT =
      Pattern.compile(
          "(?:(?<!\\p{L})|(?-i:(?<=\\p{Ll})(?=[KMGT]))|(?=[kmgt]bps))"
              + "((?:kilo|mega|giga|tera|[kmgt])?(?:bits?|bytes?|b)(?:ps|[ _]?(?:/|_|per)[ _]?s(?:ec|econd)?)?)"
              + "(?![\\p{L}/])",
          Pattern.CASE_INSENSITIVE);

  public static Heading of(String text) {
    if (text.length() > LONGEST) {
      return new Heading(text, "");
    }
    Matcher unit = RATE_UNIT.matcher(text);
    while (unit.find()) {
      String spelling = unit.group(1).replaceFirst("(?i)[ _]?(/|_|per)[ _]?(?=s)", "/");
      if (RateUnit.isUnit(spelling)) {
        return new Heading(without(text, unit), spelling);
      }
    }
    if (unit.usePattern(OTHER_UNIT).find(0)) {
      return new Heading(without(text, unit), unit.group(1) != null ? unit.group(1) : "%");
    }
    return new Heading(text, "");
  }

  /** The unit of rate that a title or note states, as in "Traffic in Mbit/s"; else empty. */
  public static String rateUnitIn(String title) {
    Matcher unit = RATE_UNIT.matcher(title);
    while (unit.find()) {
      // Not the "100 Gbit/s" of a plan's name, nor the GB of a country.
      boolean afterNumber =
          title.substring(Math.max(0, unit.start() - 2), unit.start()).matches(".?\\d ?");
      if (!afterNumber && unit.group(1).length() > 2 && RateUnit.isUnit(unit.group(1))) {
        return unit.group(1);
      }
    }
    return "";
  }

  /** The words of the name, in lower case and without accents. */
  public List<String> words() {
    String spaced = CAMEL_HUMP.matcher(name).replaceAll(" ").toLowerCase(Locale.ROOT);
    String bare = ACCENT.matcher(Normalizer.normalize(spaced, Normalizer.Form.NFD)).replaceAll("");
    return GAP.splitAsStream(bare).filter(word -> !word.isEmpty()).toList();
  }

  /** The words run together, which is how names are compared. */
  public String key() {
    return String.join("", words());
  }

  private static String without(String text, Matcher unit) {
    String before = text.substring(0, unit.start()).replaceFirst("(?i)[ _(\\[]in[ _]$", " ");
    return Names.tidy((before + " " + text.substring(unit.end())).replaceAll("[()\\[\\]]", " "))
        .replaceAll("^[ _,/-]+|[ _,/-]+$", "");
  }
}
