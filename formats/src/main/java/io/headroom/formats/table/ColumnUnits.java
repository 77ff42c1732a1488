package io.headroom.formats.table;

import io.headroom.formats.draft.Source;
import io.headroom.formats.text.Heading;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds each column's unit: in its header, in a row under that, or for rates in the title. */
final class ColumnUnits {
  private final Source source;
  private final Header header;
  private final Caption caption;
  private final @Nullable Row units;

  ColumnUnits(Source source, Header header, Caption caption, @Nullable Row units) {
    this.source = source;
    this.header = header;
    this.caption = caption;
    this.units = units;
  }

  /** Whether the row holds nothing but units. */
  static boolean isRowOfUnits(Row row) {
    return row.filled().stream()
        .filter(cell -> !RowFields.saysNothing(cell))
        .map(Heading::of)
        .allMatch(h -> h.name().isEmpty() && !h.unit().isEmpty());
  }

  /** The column of this field, with its unit. */
  Column of(String field, Column column) {
    String unit = own(column);
    if (!RowFields.RATES.contains(field)) {
      return column.withUnit(unit);
    }
    if (unit.isEmpty() && field.equals("load")) {
      unit = ofOtherLoads();
    }
    if (unit.isEmpty() && !header.columns().containsKey("unit")) {
      unit = caption.unit();
    }
    if (!unit.isEmpty()) {
      Caption.check(unit, source.at(header.row().line(), column.index() + 1));
    }
    return column.withUnit(unit);
  }

  /** "Load (Gbit/s), 2027, 2028" states its unit once. */
  private String ofOtherLoads() {
    Set<String> stated =
        Stream.concat(
                Stream.ofNullable(header.columns().get("load")),
                header.dated().stream().map(Header.Dated::column))
            .map(this::own)
            .filter(unit -> !unit.isEmpty())
            .collect(Collectors.toSet());
    return stated.size() == 1 ? stated.iterator().next() : "";
  }

  private String own(Column column) {
    return column.unit().isEmpty() && units != null
        ? Heading.of(units.cell(column.index())).unit()
        : column.unit();
  }
}
