package io.headroom.formats.text;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import io.headroom.engine.model.InvalidScenarioException;
import java.math.BigDecimal;

/** A value as typed, cut into its number and whatever follows: {@code 2.5} and {@code Gbit/s}. */
public record Quantity(String number, String unit) {
  private static final int LONGEST_NUMBER = 400;

  /** The number is empty when the text does not start with one. */
  public static Quantity split(String typed) {
    String text = typed.strip().replace('\u2212', '-');
    int at = !text.isEmpty() && (text.charAt(0) == '-' || text.charAt(0) == '+') ? 1 : 0;
    int end = 0;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (isDigit(text, at) || (c == '.' && at > 0 && end == at)) {
        end = at + 1;
      } else if (c != '.' && c != ',' && !DecimalMark.isGroupingOnly(c)) {
        break;
      }
    }
    if (end == 0 || end > LONGEST_NUMBER) {
      return new Quantity("", text);
    }
    end = endOfExponent(text, end);
    return new Quantity(text.substring(0, end), Names.tidy(text.substring(end)));
  }

  public boolean isNumber() {
    return !number.isEmpty();
  }

  /** Reads a number as programs write it: a decimal point and no thousands separators. */
  public static BigDecimal plain(String number) {
    try {
      return new BigDecimal(number.replace("_", ""));
    } catch (NumberFormatException e) {
      throw new InvalidScenarioException(
          "write '" + number + "' with a decimal point and no thousands separators");
    }
  }

  /** The nearest double. Past 15 digits, Java's own conversion is several times slower. */
  static double nearest(BigDecimal value) {
    return value.precision() > 15
        ? NumberInput.parseDouble(value.toString(), true)
        : value.doubleValue();
  }

  /** The shortest plain digits that read back as this very number. */
  public static String digits(double value) {
    long whole = (long) value;
    if (whole == value && Math.abs(value) < 1e15) {
      return Long.toString(whole);
    }
    // Java's own digits are slower, and differ between its releases.
    return digits(new BigDecimal(NumberOutput.toString(value, true)));
  }

  /** Plain digits, or an exponent where those would be mostly zeros. */
  public static String digits(BigDecimal value) {
    BigDecimal exact = value.stripTrailingZeros();
    return Math.abs(exact.scale()) > 24 ? exact.toString() : exact.toPlainString();
  }

  private static int endOfExponent(String text, int start) {
    if (start >= text.length() || Character.toLowerCase(text.charAt(start)) != 'e') {
      return start;
    }
    int first = start + 1;
    if (first < text.length() && (text.charAt(first) == '-' || text.charAt(first) == '+')) {
      first++;
    }
    int end = first;
    while (isDigit(text, end) && end < first + 3) {
      end++;
    }
    return end > first ? end : start;
  }

  private static boolean isDigit(String text, int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }
}
