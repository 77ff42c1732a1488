package io.headroom.formats.table;

import io.headroom.engine.validation.Problem.Part;
import io.headroom.formats.draft.Draft;
import io.headroom.formats.draft.Fields;
import io.headroom.formats.draft.Source;
import io.headroom.formats.input.Limit;
import io.headroom.formats.table.Header.Kind;
import io.headroom.formats.text.Heading;
import io.headroom.formats.text.Names;
import io.headroom.formats.text.Quantity;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table with one node, link, tier, module or demand to a row. */
final class ListTable implements Table {
  private final Sheet sheet;
  private final Source source;
  private final Draft draft;
  private final Header header;
  private final Notation notation;
  private final Map<String, Column> columns;
  private final PeriodColumns periods;
  private final List<Row> tiers = new ArrayList<>();
  private final BitSet headed = new BitSet();
  private boolean hasRows;
  private int withMetric;
  private int withoutMetric;

  /** {@code units} is a row of them under the header, if there is one. */
  ListTable(Sheet sheet, Header header, Caption caption, @Nullable Row units, Notation notation) {
    this.sheet = sheet;
    this.header = header;
    this.notation = notation;
    source = sheet.source();
    draft = source.draft();
    header.rivals().forEach(this::refuseRivals);
    ColumnUnits stated = new ColumnUnits(source, header, caption, units);
    columns = new HashMap<>();
    header.columns().forEach((field, column) -> columns.put(field, stated.of(field, column)));
    periods = new PeriodColumns(source, header, columns, stated, notation);
    for (int i = 0; i < header().cells().size(); i++) {
      headed.set(i, !header().cell(i).isEmpty());
    }
    List<Integer> numbers = new ArrayList<>(RowFields.numberColumns(columns));
    header.dated().forEach(dated -> numbers.add(dated.column().index()));
    notation.setNumberColumns(numbers);
    checkColumns();
  }

  @Override
  public Row header() {
    return header.row();
  }

  @Override
  public boolean acceptsAlone(String cell) {
    return header.kind() == Kind.NODES && !cell.matches("(?i)(link|demand|tier|module)s");
  }

  @Override
  public void add(Row row) {
    hasRows = true;
    if (!isSound(row)) {
      draft
          .problems()
          .damaged(
              switch (header.kind()) {
                case DEMANDS -> Part.DEMAND;
                case TIERS -> Part.TIER;
                default -> Part.LINK;
              });
      return;
    }
    RowFields fields = new RowFields(source, row, columns, notation);
    switch (header.kind()) {
      case NODES -> addNode(fields);
      case LINKS -> addLink(fields);
      case DEMANDS -> addDemand(row, fields);
      case MODULES -> draft.addModule(fields);
      case TIERS -> {
        fields.place().checkLimit(Limit.OTHER_ITEMS, tiers.size() + 1L);
        tiers.add(row);
      }
    }
  }

  @Override
  public void finish() {
    periods.addTiers(tiers);
    periods.finish();
    if (!hasRows) {
      source.warn("the table on line " + header().line() + " has a header, but no rows.");
    }
    if (withMetric > 0 && withoutMetric > 0) {
      source.warn(
          "some links have no metric, and take 1: "
              + withoutMetric
              + " of "
              + (withMetric + withoutMetric)
              + ".");
    }
  }

  private void addNode(Fields fields) {
    draft.addNode(fields);
    Double growth = fields.growth("growth");
    String id = fields.text("id");
    if (growth != null && id != null) {
      draft.forecast().growNode(id, growth, fields.place("growth"));
    }
  }

  private void addLink(Fields fields) {
    withMetric += fields.has("metric") ? 1 : 0;
    withoutMetric += fields.has("metric") ? 0 : 1;
    draft.addLink(fields, List.of());
  }

  private void addDemand(Row row, RowFields fields) {
    int position =
        periods.isEmpty() ? draft.addDemand(fields, null) : periods.addDemand(row, fields);
    Double growth = fields.growth("growth");
    if (growth != null && position >= 0) {
      draft.forecast().growDemand(position, growth, fields.place("growth"));
    }
  }

  /** Whether the row lines up with the header, and its formulas have values. */
  private boolean isSound(Row row) {
    for (int i = headed.nextClearBit(headed.nextSetBit(0));
        i < row.cells().size();
        i = headed.nextClearBit(i + 1)) {
      String cell = row.cell(i);
      if (i >= headed.length()
          && sheet.delimiter().isPresent()
          && Quantity.split(cell).isNumber()) {
        source
            .at(row.line(), i + 1)
            .problem(
                "the row has more cells than the header; put quotes around a name or number that holds the delimiter");
        return false;
      } else if (!cell.isEmpty() && source.firstTime("cells with no header")) {
        source.warn("cells with no header were ignored, such as on line " + row.line() + ".");
      }
    }
    for (Column column : columns.values()) {
      if (RowFields.isError(row.cell(column.index()))) {
        source
            .at(row.line(), column.index() + 1)
            .problem(
                "column %s holds the spreadsheet error %s"
                    .formatted(Names.quote(column.title()), row.cell(column.index())));
        return false;
      }
    }
    return true;
  }

  private void refuseRivals(List<Column> rivals) {
    throw source
        .at(header().line(), rivals.get(1).index() + 1)
        .fatal(
            "the columns %s mean the same thing; keep one, and remove or rename the rest"
                .formatted(Names.list(rivals.stream().map(Column::title).toList())));
  }

  private void checkColumns() {
    List<String> ignored =
        header.ignored().stream()
            .map(Column::title)
            .filter(title -> !ColumnNames.isHarmless(title))
            .toList();
    String lack = lack();
    if (lack != null) {
      String unknown = ignored.isEmpty() ? "" : "; not understood: " + Names.list(ignored);
      throw source.at(header().line(), 0).fatal(lack + unknown);
    }
    if (!ignored.isEmpty()) {
      source.warn("columns were ignored: " + Names.list(ignored) + ".");
    }
    Column metric = columns.get("metric");
    if (metric != null && Heading.of(metric.title()).key().equals("cost")) {
      source.warn("the column " + Names.quote(metric.title()) + " is read as the routing metric.");
    }
    if (header.kind() == Kind.LINKS
        && Stream.of("oneWay", "duplex", "direction").noneMatch(columns::containsKey)) {
      source.with(Source.Trait.DIRECTION_UNSTATED);
    } else if (header.kind() == Kind.NODES && !columns.containsKey("growth")) {
      source.with(Source.Trait.LISTS_ALL_NODES);
    }
  }

  private @Nullable String lack() {
    if (header.kind() == Kind.LINKS
        && !columns.containsKey("capacity")
        && source.options().defaultCapacity() == null) {
      return "links need a column capacity (or bandwidth, speed), or else --default-capacity;"
          + " demands need a column load (or traffic, demand)";
    }
    boolean traffic = Stream.of("load", "users", "flows").anyMatch(columns::containsKey);
    if (header.kind() == Kind.DEMANDS && !traffic && header.dated().isEmpty()) {
      return "demands need a column load (or traffic, demand), or one column for each period";
    }
    return null;
  }
}
