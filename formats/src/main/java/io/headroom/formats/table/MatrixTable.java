package io.headroom.formats.table;

import io.headroom.formats.draft.ForecastDraft;
import io.headroom.formats.draft.Halves;
import io.headroom.formats.draft.PeriodDraft;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Source;
import io.headroom.formats.input.Limit;
import io.headroom.formats.text.Dates;
import io.headroom.formats.text.Heading;
import io.headroom.formats.text.Names;
import io.headroom.formats.text.PeriodDate;
import io.headroom.formats.text.Quantity;
import java.util.HashMap;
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
  private final Map<String, Integer> columnNames = new HashMap<>();
  private final Halves halves = new Halves();
  private final Set<String> rowNames = new LinkedHashSet<>();

  MatrixTable(Sheet sheet, MatrixShape shape, Caption caption, Notation notation) {
    source = sheet.source();
    header = shape.header();
    labels = shape.labels();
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
    for (int i : shape.nodes()) {
      String name = header.cell(i);
      cells.put(i, Map.of(label.title(), label, "load", new Column(i, "load", unit)));
      if (columnNames.put(name, i) != null) {
        source
            .at(header.line(), i + 1)
            .problem("the matrix has two columns for " + Names.quote(name));
      }
    }
    notation.setNumberColumns(cells.keySet());
  }

  @Override
  public Row header() {
    return header;
  }

  @Override
  public boolean acceptsAlone(String cell) {
    return columnNames.containsKey(cell);
  }

  /** Whether the row names the same columns, as the next period's matrix would. */
  boolean isHeadedAgainBy(Row row) {
    return cells.keySet().stream().allMatch(i -> row.cell(i).equals(header.cell(i)));
  }

  @Override
  public void add(Row row) {
    String name = row.cell(labels);
    if (MatrixShape.isTotal(name)) {
      return;
    }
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
    halves.warnIfOneIsEmpty(source);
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
    boolean empty = MatrixShape.isEmpty(row.cell(index));
    boolean diagonal =
        other.equalsIgnoreCase(row.cell(labels))
            && (other.equals(row.cell(labels)) || !columnNames.containsKey(row.cell(labels)));
    if (empty && (diagonal || period == null)) {
      return;
    }
    String end = turned ? "from" : "to";
    String node = diagonal ? row.cell(labels) : other;
    RowFields fields = new RowFields(source, row, columns, notation).with(Map.of(end, node));
    fields.describeAs("demand");
    double load = empty ? 0 : Objects.requireNonNullElse(fields.rate("load"), 0.0);
    if (load == 0 && (diagonal || period == null)) {
      return;
    }
    fields.with(Map.of(end, node, "load", ""));
    if (load > 0) {
      halves.add(columnNames.get(row.cell(labels)), index);
    }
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
    if (text == null) {
      return null;
    }
    PeriodDate date = start.require(() -> Dates.parse(text, source.options().dateOrder()));
    return source.draft().forecast().period(date, start);
  }
}
