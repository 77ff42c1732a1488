package io.headroom.formats.table;

import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Source;
import io.headroom.formats.text.Heading;
import io.headroom.formats.text.RateUnit;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What stands above a table: titles and notes, which may state its unit or its period. */
final class Caption {
  private final Source source;
  private final List<Row> rows;

  Caption(Source source, List<Row> rows) {
    this.source = source;
    this.rows = List.copyOf(rows);
  }

  Stream<String> texts() {
    return rows.stream().flatMap(row -> row.filled().stream());
  }

  /** The one unit of rate that it states; else empty. */
  String unit() {
    Set<String> units =
        texts()
            .map(Heading::rateUnitIn)
            .filter(unit -> !unit.isEmpty())
            .collect(Collectors.toSet());
    if (units.size() != 1) {
      return "";
    }
    String unit = units.iterator().next();
    RateUnit stated = check(unit, source.at(rows.get(0).line(), 0));
    RateUnit given = source.options().unit();
    if (given != null && !given.equals(stated) && source.firstTime("unit in the title")) {
      source.warn("the title says that rates are in " + unit + ", so --unit does not apply.");
    }
    return unit;
  }

  /** Reads the unit of a whole column or table, so that a fault in it is told once. */
  static RateUnit check(String unit, Place place) {
    return place.require(() -> place.source().unit(unit));
  }

  /** Says so if what stands above the header looks like rows of data. */
  void warnOfData() {
    for (Row row : rows) {
      if (row.filled().size() >= 3 && row.hasNumber() && source.firstTime("rows above")) {
        source.warn("what stands above the header was ignored, such as line " + row.line() + ".");
      }
    }
  }
}
