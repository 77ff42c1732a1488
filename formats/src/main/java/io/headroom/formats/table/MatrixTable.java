package io.headroom.formats.table;

import io.headroom.formats.draft.ForecastDraft;
import io.headroom.formats.draft.PeriodDraft;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Source;
import io.headroom.formats.input.Limit;
import io.headroom.formats.text.Dates;
import io.headroom.formats.text.Heading;
import io.headroom.formats.text.Names;
import io.headroom.formats.text.PeriodDate;
import io.headroom.formats.text.Quantity;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A traffic matrix: a row for each source and a column for each destination. */
final class MatrixTable implements Table {
  private static final int ROWS_SAMPLED = 5;
  private static final Pattern TURNED =
      Pattern.compile("(?i)(to|dest\\w*|dst|target) ?[\\\\/] ?(from|source|src|origin).*");

  private final Source source;
  private final Row header;
  private final int labels;
  private final Notation notation;
  private final boolean turned;
  private final boolean delimited;
  private final @Nullable PeriodDraft period;
  private final Map<Integer, Map<String, Column>> cells = new LinkedHashMap<>();
  private final Set<String> columnNames = new HashSet<>();
  private final Set<String> rowNames = new LinkedHashSet<>();

  MatrixTable(Sheet sheet, Row header, int labels, Caption caption, Notation notation) {
    source = sheet.source();
    this.header = header;
    this.labels = labels;
    this.notation = notation;
    delimited = sheet.delimiter().isPresent();
    Heading corner = Heading.of(header.cell(labels));
    Place start = source.at(header.line(), labels + 1);
    String unit = corner.unit().isEmpty() ? caption.unit() : corner.unit();
    if (!unit.isEmpty()) {
      Caption.check(unit, start);
    }
    turned = TURNED.matcher(corner.name()).matches();
    if (turned) {
      source.warn(
          "the corner says "
              + Names.quote(corner.name())
              + ", so the rows are read as destinations.");
    }
    period = periodOf(sheet, corner, start);
    Column label = new Column(labels, turned ? "to" : "from", "");
    for (int i = labels + 1; i < header.cells().size(); i++) {
      String name = header.cell(i);
      if (name.isEmpty() || isTotal(name)) {
        continue;
      }
      cells.put(i, Map.of(label.title(), label, "load", new Column(i, "load", unit)));
      if (!columnNames.add(name)) {
        source
            .at(header.line(), i + 1)
            .problem("the matrix has two columns for " + Names.quote(name));
      }
    }
    notation.setNumberColumns(cells.keySet());
  }

  /** The position of the column of row names, if the next row heads a matrix; else -1. */
  static int labelColumn(RowQueue rows) {
    Row header = rows.peek(0);
    Row first = rows.peek(1);
    if (header == null || first == null || header.filled().size() < 2) {
      return -1;
    }
    int labels = first.firstFilled();
    List<String> body = first.cells().subList(labels + 1, first.cells().size());
    if (!body.stream().allMatch(cell -> isEmpty(cell) || Quantity.split(cell).isNumber())) {
      return -1;
    }
    Set<String> names =
        header.cells().stream().skip(labels + 1L).map(Names::fold).collect(Collectors.toSet());
    names.remove("");
    // A title above a matrix may name a node too, but is narrower than the rows under it.
    if (names.size() < 2 || 2 * names.size() < first.filled().size()) {
      return -1;
    }
    for (int i = 1; i <= ROWS_SAMPLED; i++) {
      Row row = rows.peek(i);
      if (row != null && names.contains(Names.fold(row.cell(labels)))) {
        return labels;
      }
    }
    return -1;
  }

  @Override
  public Row header() {
    return header;
  }

  @Override
  public boolean acceptsAlone(String cell) {
    return columnNames.contains(cell);
  }

  /** Whether the row names the same columns, as the next period's matrix would. */
  boolean isHeadedAgainBy(Row row) {
    return cells.keySet().stream().allMatch(i -> row.cell(i).equals(header.cell(i)));
  }

  @Override
  public void add(Row row) {
    String name = row.cell(labels);
    if (name.isEmpty() || !rowNames.add(name)) {
      source
          .at(row.line(), labels + 1)
          .problem(
              name.isEmpty()
                  ? "this row of the matrix has no name"
                  : "the matrix has two rows for " + Names.quote(name));
      return;
    }
    source.at(row.line(), 0).checkLimit(Limit.NODES, rowNames.size());
    for (int i = labels + 1; i < row.cells().size(); i++) {
      if (header.cell(i).isEmpty() && Quantity.split(row.cell(i)).isNumber()) {
        source.at(row.line(), i + 1).problem("this cell of the matrix has no node's name above it");
        return;
      }
    }
    if (row.cells().size() < header.cells().size() && isCutShort(row)) {
      source.warn(
          "line "
              + row.line()
              + " is shorter than the header; its missing cells count as no traffic.");
    }
    cells.forEach((index, columns) -> addCell(row, index, columns));
  }

  @Override
  public void finish() {
    Set<String> rows = rowNames.stream().map(Names::fold).collect(Collectors.toSet());
    List<String> lacking =
        cells.keySet().stream()
            .map(header::cell)
            .filter(name -> !rows.contains(Names.fold(name)))
            .toList();
    if (!lacking.isEmpty()) {
      source.warn("the matrix is not square: it has no row for " + Names.list(lacking) + ".");
    }
  }

  private boolean isCutShort(Row row) {
    return delimited
        && cells.keySet().stream()
            .anyMatch(
                i -> i >= row.cells().size() && !header.cell(i).equalsIgnoreCase(row.cell(labels)))
        && source.firstTime("short row");
  }

  private void addCell(Row row, int index, Map<String, Column> columns) {
    String other = header.cell(index);
    boolean empty = isEmpty(row.cell(index));
    boolean diagonal =
        other.equalsIgnoreCase(row.cell(labels))
            && (other.equals(row.cell(labels)) || !columnNames.contains(row.cell(labels)));
    if (empty && (diagonal || period == null)) {
      return;
    }
    String end = turned ? "from" : "to";
    Map<String, String> named = Map.of(end, diagonal ? row.cell(labels) : other);
    RowFields fields = new RowFields(source, row, columns, notation).with(named);
    fields.describeAs("demand");
    double load = empty ? 0 : Objects.requireNonNullElse(fields.rate("load"), 0.0);
    if (load == 0 && (diagonal || period == null)) {
      return;
    }
    Map<String, String> unloaded = Map.of(end, diagonal ? row.cell(labels) : other, "load", "");
    fields.with(unloaded);
    if (period == null) {
      source.draft().addDemand(fields, load);
      return;
    }
    String key = ForecastDraft.key(null, fields.text("from"), fields.text("to"), null);
    int position = source.draft().forecast().findDatedDemand(key, fields);
    if (position >= 0) {
      period.setLoad(position, load, fields.place("load"));
    }
  }

  /** A date in the corner, or as the name of a workbook's sheet, makes it one period's matrix. */
  private @Nullable PeriodDraft periodOf(Sheet sheet, Heading corner, Place start) {
    Stream<Heading> elsewhere = delimited ? Stream.of() : Stream.of(Heading.of(sheet.title()));
    String text =
        Stream.concat(Stream.of(corner), elsewhere)
            .map(ColumnNames::date)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    PeriodDate date =
        text == null
            ? null
            : start.attempt("", () -> Dates.parse(text, source.options().dateOrder()));
    return date == null ? null : source.draft().forecast().period(date, start);
  }

  static boolean isTotal(String cell) {
    return cell.length() < 16
        && cell.matches("(?i)((grand|row|column) )?(totals?|sum|summe|gesamt):?");
  }

  private static boolean isEmpty(String cell) {
    return cell.isEmpty() || RowFields.saysNothing(cell) || cell.equalsIgnoreCase("x");
  }
}
