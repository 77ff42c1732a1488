package io.headroom.formats.text;

import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Labelled;
import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The two ways of writing fractions; each uses the other's sign to group thousands. */
public enum DecimalMark implements Labelled {
  POINT('.', ','),
  COMMA(',', '.');

  private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  // Groups of two before the last are the Indian lakh and crore.
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(\\D)(?:\\d{2,3}\\1)*\\d{3}");

  private final char mark;
  private final char grouping;

  DecimalMark(char mark, char grouping) {
    this.mark = mark;
    this.grouping = grouping;
  }

  /** Whether the number, like {@code 1,250}, reads differently under the two marks. */
  public static boolean isAmbiguous(String number) {
    int length = number.length();
    return length > 4 && number.charAt(length - 4) < '0' && AMBIGUOUS.matcher(number).matches();
  }

  /** The mark that the number's own shape proves; null if it has none or could be either. */
  public static @Nullable DecimalMark provenBy(String number) {
    int point = number.lastIndexOf('.');
    int comma = number.lastIndexOf(',');
    if ((point < 0 && comma < 0) || isAmbiguous(number)) {
      return null;
    }
    DecimalMark last = point > comma ? POINT : COMMA;
    boolean repeats = number.indexOf(last.mark) != Math.max(point, comma);
    return repeats ? last.other() : last;
  }

  public DecimalMark other() {
    return this == POINT ? COMMA : POINT;
  }

  /** Reads a number written with this mark, whose thousands may be grouped. */
  public BigDecimal parse(String number) {
    BigDecimal value = read(number);
    if (value == null) {
      throw new InvalidScenarioException("its separators are out of place");
    }
    return value;
  }

  /** Whether the number is well formed under this mark. */
  public boolean fits(String number) {
    return read(number) != null;
  }

  private @Nullable BigDecimal read(String number) {
    int split = number.indexOf(mark);
    String whole = split < 0 ? number : number.substring(0, split);
    if (isGrouped(whole)) {
      if (!GROUPED.matcher(whole).matches()) {
        return null;
      }
      whole = whole.replaceAll("[^-\\d]", "");
    }
    try {
      return new BigDecimal(split < 0 ? whole : whole + "." + number.substring(split + 1));
    } catch (NumberFormatException e) {
      return null;
    }
  }

  private boolean isGrouped(String whole) {
    for (int i = 0; i < whole.length(); i++) {
      if (whole.charAt(i) == grouping || isGroupingOnly(whole.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  static boolean isGroupingOnly(char c) {
    return c == '\'' || c == '\u2019' || c == '_' || Character.isSpaceChar(c);
  }
}
