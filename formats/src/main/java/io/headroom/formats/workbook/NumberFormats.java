package io.headroom.formats.workbook;

import io.headroom.formats.text.PeriodDate;
import io.headroom.formats.text.Quantity;
import io.headroom.formats.text.RateUnit;
import io.headroom.formats.xml.Xml;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Gives a number the meaning that its cell's format shows: a date, a percentage or a unit. */
final class NumberFormats {
  private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[[^]]*]|[_*].");
  private static final int MOST_STYLES = 70_000;
  private static final double LAST_DAY = 2_958_465;

  /** How the cells of one style are shown. */
  private record Style(Shape shape, String unit, int digits) {}

  private enum Shape {
    NUMBER,
    PERCENT,
    DAY,
    MONTH
  }

  private static final Style PLAIN = new Style(Shape.NUMBER, "", 0);

  private final List<Style> styles = new ArrayList<>();
  private final LocalDate dayZero;

  /** Reads the styles, if the workbook has any. Some workbooks count their days from 1904. */
  NumberFormats(@Nullable Xml xml, boolean from1904) {
    dayZero = from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    if (xml == null) {
      return;
    }
    Map<String, Style> custom = new HashMap<>();
    xml.eachChild(
        section -> {
          if (section.equals("numFmts") || section.equals("cellXfs")) {
            xml.eachChild(
                item -> {
                  String id = String.valueOf(xml.attribute("numFmtId"));
                  if (item.equals("numFmt")) {
                    custom.put(id, styleOf(String.valueOf(xml.attribute("formatCode"))));
                  } else if (item.equals("xf")) {
                    styles.add(custom.getOrDefault(id, builtIn(id)));
                  }
                  if (styles.size() + custom.size() > MOST_STYLES) {
                    throw xml.place().tooLarge("the workbook has over " + MOST_STYLES + " styles");
                  }
                });
          }
        });
    xml.finish();
  }

  /** The number as text that means what the cell shows, with all its digits. */
  String show(double value, int styleIndex) {
    Style style = styleIndex >= 0 && styleIndex < styles.size() ? styles.get(styleIndex) : PLAIN;
    if (style.shape() == Shape.PERCENT) {
      return Quantity.digits(BigDecimal.valueOf(value).scaleByPowerOfTen(2)) + "%";
    } else if (style.shape() != Shape.NUMBER && value >= 0 && value <= LAST_DAY) {
      LocalDate date = dayZero.plusDays((long) value);
      boolean month = style.shape() == Shape.MONTH && date.getDayOfMonth() == 1;
      return new PeriodDate(date, month ? PeriodDate.Span.MONTH : PeriodDate.Span.DAY).label();
    }
    String digits = Quantity.digits(value);
    String padding = value >= 0 ? "0".repeat(Math.max(0, style.digits() - digits.length())) : "";
    return style.unit().isEmpty() ? padding + digits : digits + " " + style.unit();
  }

  private static Style builtIn(String id) {
    return switch (id) {
      case "9", "10" -> new Style(Shape.PERCENT, "", 0);
      case "17" -> new Style(Shape.MONTH, "", 0);
      case "14", "15", "16", "22", "27", "28", "29", "30", "31", "36", "57", "58" ->
          new Style(Shape.DAY, "", 0);
      default -> PLAIN;
    };
  }

  private static Style styleOf(String code) {
    StringBuilder words = new StringBuilder();
    String positive = code.length() > 255 ? "" : code.split(";", -1)[0];
    String pattern =
        LITERAL
            .matcher(positive)
            .replaceAll(
                literal -> {
                  words.append(
                      Objects.toString(literal.group(1), Objects.toString(literal.group(2), "")));
                  return "";
                })
            .toLowerCase(Locale.ROOT);
    String unit = words.toString().strip();
    if (pattern.contains("%")) {
      return new Style(Shape.PERCENT, "", 0);
    } else if (pattern.contains("d") || pattern.contains("y")) {
      return new Style(pattern.contains("d") ? Shape.DAY : Shape.MONTH, "", 0);
    }
    // Trailing commas divide what is shown by thousands, so the unit is not that of the value.
    int thousands = pattern.strip().length() - pattern.strip().replaceFirst(",+$", "").length();
    boolean hasUnit = unit.equals("%") || (RateUnit.isUnit(unit) && thousands == 0);
    return new Style(
        Shape.NUMBER, hasUnit ? unit : "", pattern.matches("0+") ? pattern.length() : 0);
  }
}
