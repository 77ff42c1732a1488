package io.headroom.formats.table;

import io.headroom.formats.draft.DemandWarnings;
import io.headroom.formats.draft.Fields;
import io.headroom.formats.draft.ForecastDraft;
import io.headroom.formats.draft.PeriodDraft;
import io.headroom.formats.draft.Place;
import io.headroom.formats.draft.Records;
import io.headroom.formats.draft.Source;
import io.headroom.formats.input.Limit;
import io.headroom.formats.text.DateOrder;
import io.headroom.formats.text.Dates;
import io.headroom.formats.text.Names;
import io.headroom.formats.text.PeriodDate;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The loads or shares that a list gives by period: a column for each, or a row for each. */
final class PeriodColumns {
  /** One period's column, set among the columns that name the row. */
  private record Dated(PeriodDraft period, Map<String, Column> columns) {}

  private final Source source;
  private final ForecastDraft forecast;
  private final Notation notation;
  private final Map<String, Column> columns;
  private final String field;
  private final List<Dated> dated = new ArrayList<>();
  private final Map<String, PeriodDraft> byCell = new HashMap<>();
  private final BitSet demands = new BitSet();
  private int blanks;

  PeriodColumns(
      Source source,
      Header header,
      Map<String, Column> columns,
      ColumnUnits units,
      Notation notation) {
    this.source = source;
    this.notation = notation;
    this.columns = columns;
    forecast = source.draft().forecast();
    field = header.kind() == Header.Kind.TIERS ? "share" : "load";
    DateOrder order = notation.orderOf(header.dated().stream().map(Header.Dated::date).toList());
    SortedMap<LocalDate, Dated> byDate = new TreeMap<>();
    for (Header.Dated column : header.dated()) {
      Place place = source.at(header.row().line(), column.column().index() + 1);
      PeriodDate date = place.require(() -> Dates.parse(column.date(), order));
      Map<String, Column> own = new HashMap<>(columns);
      own.put(field, units.of(field, column.column()));
      if (byDate.put(date.date(), new Dated(forecast.period(date, place), own)) != null) {
        place.problem("another column is also for the period from " + date.date());
      }
    }
    dated.addAll(byDate.values());
    Place start = source.at(header.row().line(), 0);
    if (!dated.isEmpty() && columns.containsKey("period")) {
      throw start.fatal("give the periods as columns or in a column of their own, not both");
    } else if (!dated.isEmpty() && columns.containsKey(field)) {
      source.warn(
          "the column %s has no date, so it counts only in periods that have no column of their own."
              .formatted(Names.quote(columns.get(field).title())));
    }
  }

  boolean isEmpty() {
    return dated.isEmpty() && !columns.containsKey("period");
  }

  /** Adds the row's demand with its loads, and returns its position, or -1. */
  int addDemand(Row row, RowFields fields) {
    if (dated.isEmpty()) {
      return addOnePeriod(row, fields);
    }
    int position = forecast.addDatedDemand(fields);
    for (int i = 0; position >= 0 && i < dated.size(); i++) {
      Fields cell = new RowFields(source, row, dated.get(i).columns(), notation);
      cell.describeAs("demand");
      Double load = cell.rate("load");
      blanks += load == null ? 1 : 0;
      dated.get(i).period().setLoad(position, load == null ? 0 : load, cell.place("load"));
    }
    return position;
  }

  /** Adds tiers, whose shares may be percentages without the sign if they add up to 100. */
  void addTiers(List<Row> rows) {
    boolean ownShare = dated.isEmpty() || columns.containsKey("share");
    fieldsOf(rows, ownShare ? columns : dated.get(0).columns()).forEach(source.draft()::addTier);
    // Without a column of its own, a fault in the first shares has just been told.
    for (Dated column : dated.subList(ownShare ? 0 : 1, dated.size())) {
      for (Fields tier : fieldsOf(rows, column.columns())) {
        tier.describeAs("tier");
        double share = Records.required(tier, "share", tier.fraction("share"));
        column.period().setShare(String.valueOf(tier.text("id")), share, tier.place("share"));
      }
    }
  }

  void finish() {
    for (PeriodDraft period : byCell.values()) {
      for (int i = demands.nextSetBit(0); i >= 0; i = demands.nextSetBit(i + 1)) {
        if (!period.hasLoad(i)) {
          period.setLoad(i, 0, source.whole());
          blanks++;
        }
      }
    }
    if (blanks > 0) {
      source
          .draft()
          .warn(
              DemandWarnings.of(
                  "with no load for a period have none then: %d such gaps in %s."
                      .formatted(blanks, source.shortName())));
    }
  }

  private int addOnePeriod(Row row, RowFields fields) {
    fields.describeAs("demand");
    PeriodDraft period = fields.require("period") ? periodOf(fields) : null;
    double load = Records.required(fields, "load", fields.rate("load"));
    String key =
        ForecastDraft.key(
            fields.text("id"), fields.text("from"), fields.text("to"), fields.text("route"));
    Fields undated = new RowFields(source, row, columns, notation).with(Map.of("load", ""));
    int position = forecast.findDatedDemand(key, undated);
    if (period != null && position >= 0) {
      period.setLoad(position, load, fields.place("load"));
      demands.set(position);
    }
    return position;
  }

  private @Nullable PeriodDraft periodOf(Fields fields) {
    String text = String.valueOf(fields.text("period"));
    if (!byCell.containsKey(text)) {
      Place place = fields.place("period");
      PeriodDate date = place.attempt("", () -> notation.date(text, place.column() - 1));
      if (date != null) {
        place.checkLimit(Limit.OTHER_ITEMS, byCell.size() * 100L);
        byCell.put(text, forecast.period(date, place));
      }
    }
    return byCell.get(text);
  }

  private List<Fields> fieldsOf(List<Row> rows, Map<String, Column> given) {
    Map<String, Column> own = new HashMap<>(given);
    Column share = given.get("share");
    if (share != null && addUpToHundred(rows, share)) {
      own.put("share", share.withUnit("%"));
    }
    return rows.stream().<Fields>map(row -> new RowFields(source, row, own, notation)).toList();
  }

  private static boolean addUpToHundred(List<Row> rows, Column share) {
    double sum = 0;
    for (Row row : rows) {
      String cell = row.cell(share.index()).replace(',', '.');
      sum += cell.matches("\\d{1,3}(\\.\\d+)?") ? Double.parseDouble(cell) : Double.NaN;
    }
    return Math.abs(sum - 100) < 1e-4;
  }
}
