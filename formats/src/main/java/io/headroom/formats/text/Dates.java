package io.headroom.formats.text;

import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.formats.text.PeriodDate.Span;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads dates as people and spreadsheets write them. */
public final class Dates {
  private static final String YEAR = "(19\\d\\d|2[01]\\d\\d)";
  private static final String ANY_YEAR = "(19\\d\\d|2[01]\\d\\d|\\d\\d)";
  private static final String GAP = "[-/._ ,']*";
  private static final String DAY = "(\\d{1,2})(?:st|nd|rd|th)?";
  private static final String WORD = "(\\p{L}{3,9})";
  private static final Pattern TIME =
      Pattern.compile(
          "[t ]\\d{1,2}:\\d\\d(:\\d\\d(\\.\\d+)?)? ?(am|pm|z|utc|[+-]\\d\\d:?\\d\\d)?$");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:[-/._ ]m?(\\d{1,2})(?:[-/._ ](\\d{1,2}))?)?");
  private static final Pattern COMPACT = Pattern.compile(YEAR + "(\\d\\d)(\\d\\d)");
  private static final Pattern YEAR_PART = Pattern.compile(YEAR + GAP + "([qh])([1-4])");
  private static final Pattern PART_YEAR = Pattern.compile("([qh])([1-4])" + GAP + ANY_YEAR);
  private static final Pattern NUMBER_PART = Pattern.compile("([1-4])([qh])" + GAP + ANY_YEAR);
  private static final Pattern MONTH_YEAR = Pattern.compile("(\\d{1,2})[-/. ]" + YEAR);
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})[-/.] ?(\\d{1,2})[-/.] ?" + ANY_YEAR);
  private static final Pattern WORD_YEAR = Pattern.compile(WORD + GAP + ANY_YEAR);
  private static final Pattern YEAR_WORD =
      Pattern.compile(YEAR + GAP + WORD + "(?:" + GAP + DAY + ")?");
  private static final Pattern DAY_WORD = Pattern.compile(DAY + GAP + WORD + GAP + ANY_YEAR);
  private static final Pattern WORD_DAY = Pattern.compile(WORD + GAP + DAY + "[-/., ]+" + ANY_YEAR);
  private static final List<String> MONTHS =
      List.of(
          "january januar janvier enero",
          "february februar février febrero",
          "march märz mrz mars marzo",
          "april avril abril",
          "may mai mayo",
          "june juni juin junio",
          "july juli juillet julio",
          "august août agosto",
          "september septembre septiembre",
          "october oktober octobre octubre",
          "november novembre noviembre",
          "december dezember décembre diciembre");

  private Dates() {}

  /** Whether the text has the shape of a date, though it may be ambiguous or not exist. */
  public static boolean looksLikeDate(String text) {
    try {
      PeriodDate date = find(text, DateOrder.DMY);
      return date != null && date.date().getYear() >= 1900 && date.date().getYear() < 2200;
    } catch (InvalidScenarioException e) {
      return true;
    }
  }

  /** Whether the date, like {@code 03/04/2027}, reads differently in the two orders. */
  public static boolean needsOrder(String text) {
    Matcher date = YEAR_LAST.matcher(clean(text));
    return date.matches()
        && number(date, 1) != number(date, 2)
        && Math.max(number(date, 1), number(date, 2)) <= 12;
  }

  /** The order that a date such as {@code 13/04/2027} proves, if any. */
  public static @Nullable DateOrder orderProvenBy(String text) {
    Matcher date = YEAR_LAST.matcher(clean(text));
    if (!date.matches() || (number(date, 1) > 12) == (number(date, 2) > 12)) {
      return null;
    }
    return number(date, 1) > 12 ? DateOrder.DMY : DateOrder.MDY;
  }

  /**
   * Reads a date; a year, half, quarter or month stands for its first day.
   *
   * @throws InvalidScenarioException if it is no date, or needs an order and none is given
   */
  public static PeriodDate parse(String text, @Nullable DateOrder order) {
    PeriodDate date = find(text, order);
    if (date == null) {
      throw new InvalidScenarioException(
          Names.quote(text) + " is not a date such as 2027-07-01, 2027-07, 2027-Q3 or 2027");
    }
    return date;
  }

  private static @Nullable PeriodDate find(String typed, @Nullable DateOrder order) {
    String text = clean(typed);
    try {
      PeriodDate date = inFigures(text, order);
      return date != null ? date : inWords(text);
    } catch (DateTimeException e) {
      throw new InvalidScenarioException("the date " + Names.quote(typed) + " does not exist");
    }
  }

  private static @Nullable PeriodDate inFigures(String text, @Nullable DateOrder given) {
    Matcher m = YEAR_FIRST.matcher(text);
    if (m.matches() || m.usePattern(COMPACT).matches()) {
      if (m.group(3) != null) {
        return day(year(m, 1), number(m, 2), number(m, 3));
      }
      return m.group(2) == null
          ? part(year(m, 1), Span.YEAR, 1)
          : part(year(m, 1), Span.MONTH, number(m, 2));
    }
    if (m.usePattern(MONTH_YEAR).matches()) {
      return part(year(m, 2), Span.MONTH, number(m, 1));
    }
    if (!m.usePattern(YEAR_LAST).matches()) {
      return null;
    }
    DateOrder proven = orderProvenBy(text);
    DateOrder order = proven != null ? proven : given;
    if (order == null && needsOrder(text)) {
      throw new InvalidScenarioException(
          Names.quote(text)
              + " could start with its day or its month; give --date-order dmy or --date-order mdy,"
              + " or write it year first");
    }
    return order == DateOrder.MDY
        ? day(year(m, 3), number(m, 1), number(m, 2))
        : day(year(m, 3), number(m, 2), number(m, 1));
  }

  private static @Nullable PeriodDate inWords(String text) {
    Matcher m = YEAR_PART.matcher(text);
    if (m.matches()) {
      return part(year(m, 1), span(m.group(2)), number(m, 3));
    } else if (m.usePattern(PART_YEAR).matches()) {
      return part(year(m, 3), span(m.group(1)), number(m, 2));
    } else if (m.usePattern(NUMBER_PART).matches()) {
      return part(year(m, 3), span(m.group(2)), number(m, 1));
    } else if (m.usePattern(WORD_YEAR).matches() && month(m, 1) > 0) {
      return part(year(m, 2), Span.MONTH, month(m, 1));
    } else if (m.usePattern(YEAR_WORD).matches() && month(m, 2) > 0) {
      return m.group(3) == null
          ? part(year(m, 1), Span.MONTH, month(m, 2))
          : day(year(m, 1), month(m, 2), number(m, 3));
    } else if (m.usePattern(DAY_WORD).matches() && month(m, 2) > 0) {
      return day(year(m, 3), month(m, 2), number(m, 1));
    } else if (m.usePattern(WORD_DAY).matches() && month(m, 1) > 0) {
      return day(year(m, 3), month(m, 1), number(m, 2));
    }
    return null;
  }

  private static String clean(String text) {
    String lower = text.length() > 60 ? "" : Names.tidy(text).toLowerCase(Locale.ROOT);
    return TIME.matcher(lower.replace('\u2013', '-')).replaceFirst("");
  }

  /** The month that the word starts the name of, from 1; 0 for none or several. */
  private static int month(Matcher match, int group) {
    String word = " " + match.group(group);
    int[] months =
        IntStream.range(0, 12).filter(i -> (" " + MONTHS.get(i)).contains(word)).toArray();
    return months.length == 1 ? months[0] + 1 : 0;
  }

  private static Span span(String letter) {
    return letter.equals("q") ? Span.QUARTER : Span.HALF;
  }

  private static PeriodDate part(int year, Span span, int number) {
    return new PeriodDate(LocalDate.of(year, (number - 1) * span.months() + 1, 1), span);
  }

  private static PeriodDate day(int year, int month, int day) {
    return new PeriodDate(LocalDate.of(year, month, day), Span.DAY);
  }

  private static int year(Matcher match, int group) {
    return number(match, group) + (match.group(group).length() == 2 ? 2000 : 0);
  }

  private static int number(Matcher match, int group) {
    return Integer.parseInt(match.group(group));
  }
}
