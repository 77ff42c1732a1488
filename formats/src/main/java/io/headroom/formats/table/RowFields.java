package io.headroom.formats.table;

import io.headroom.formats.draft.Fields;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Source;
import io.headroom.formats.draft.TextFields;
import io.headroom.formats.text.Heading;
import io.headroom.formats.text.Names;
import io.headroom.formats.text.Quantity;
import io.headroom.formats.text.RateUnit;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A row's cells as the fields of a record. */
final class RowFields extends Fields {
  static final Set<String> RATES = Set.of("capacity", "load", "peak");
  private static final Set<String> NUMBERS =
      Set.of(
          "capacity",
          "load",
          "peak",
          "metric",
          "weight",
          "lat",
          "lon",
          "share",
          "growth",
          "cost",
          "users",
          "flows",
          "flowSize",
          "thinkTime");

  private static final Set<String> SMALL = Set.of("lat", "lon", "share", "growth");
  private static final Set<String> NOTHING = Set.of("-", "--", "\u2013", "\u2014", "n/a", "none");
  private static final Pattern CELL_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]+[!?]|#+)");

  private final Row row;
  private final Map<String, Column> columns;
  private final Notation notation;
  private Map<String, String> fixed = Map.of();

  RowFields(Source source, Row row, Map<String, Column> columns, Notation notation) {
    super(source.at(row.line(), 0));
    this.row = row;
    this.columns = columns;
    this.notation = notation;
  }

  /** Gives some fields values of their own, whatever the cells say. */
  RowFields with(Map<String, String> values) {
    fixed = values;
    return this;
  }

  /** The positions of those columns that hold numbers. */
  static List<Integer> numberColumns(Map<String, Column> columns) {
    return NUMBERS.stream().map(columns::get).filter(Objects::nonNull).map(Column::index).toList();
  }

  /** Whether a cell is a dash or the like, typed to say that there is nothing. */
  static boolean saysNothing(String cell) {
    return cell.length() <= 4 && NOTHING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Whether a cell is what a spreadsheet shows for a formula that failed. */
  static boolean isError(String cell) {
    return cell.startsWith("#") && CELL_ERROR.matcher(cell).matches();
  }

  @Override
  public @Nullable String text(String key) {
    String value = fixed.get(key);
    if (value != null) {
      return value.isEmpty() ? null : value;
    }
    Column column = columns.get(key);
    String cell = column == null ? "" : row.cell(column.index());
    if (cell.isEmpty()) {
      return key.equals("oneWay") ? oneWayFromOtherColumns() : null;
    }
    boolean isName = key.equals("id") || key.equals("from") || key.equals("to");
    if (isName || !saysNothing(cell)) {
      return cell;
    }
    // A dash is how accounting formats show zero.
    return key.equals("load") && Character.getType(cell.charAt(0)) == Character.DASH_PUNCTUATION
        ? "0"
        : null;
  }

  private @Nullable String oneWayFromOtherColumns() {
    if (has("duplex")) {
      return String.valueOf(!flag("duplex"));
    }
    String direction = text("direction");
    if (direction == null) {
      return null;
    }
    return switch (Heading.of(direction).key()) {
      case "oneway", "uni", "unidirectional", "simplex", "directed" -> "true";
      case "both", "bi", "bidirectional", "duplex", "twoway", "undirected" -> "false";
      default -> direction;
    };
  }

  @Override
  public List<String> list(String key) {
    String cell = text(key);
    return cell == null ? List.of() : TextFields.split(cell.replace(" > ", ";"));
  }

  @Override
  public Place place(String key) {
    Column column = columns.get(key);
    return column == null ? place() : place().source().at(row.line(), column.index() + 1);
  }

  @Override
  protected String title(String key) {
    Column column = columns.get(key);
    return column == null || column.title().regionMatches(true, 0, key, 0, key.length())
        ? key
        : key + " (column " + Names.quote(column.title()) + ")";
  }

  @Override
  protected String impliedUnit(String key) {
    String inRow = RATES.contains(key) ? text("unit") : null;
    Column column = columns.get(key);
    if (inRow != null && (column == null || column.unit().isEmpty())) {
      return inRow;
    }
    return column == null ? "" : column.unit();
  }

  @Override
  protected @Nullable RateUnit bareUnit(String key) {
    return place().source().options().unit();
  }

  @Override
  protected String unitAdvice(String key) {
    return "give one with --unit, such as --unit Mbit/s, or in the header, as in '"
        + key
        + " (Mbit/s)'";
  }

  @Override
  protected BigDecimal decimal(String key, String number) {
    Column column = columns.get(key);
    if (column == null || row.numbers().get(column.index())) {
      return Quantity.plain(number);
    }
    return notation.number(number, column.index(), SMALL.contains(key));
  }
}
