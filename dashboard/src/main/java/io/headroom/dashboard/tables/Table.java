package io.headroom.dashboard.tables;

import io.headroom.dashboard.database.Conditions;
import io.headroom.dashboard.database.RecordTable;
import io.headroom.dashboard.http.Parameters;
import io.headroom.dashboard.results.Outline;
import io.headroom.dashboard.results.ResultTables;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.DemandStatus;
import io.headroom.engine.result.FailureResult;
import io.headroom.engine.result.LinkResult;
import io.headroom.service.http.ApiException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;

/** One of a result's three large tables, and the SQL for each way to sort and filter it. */
public final class Table<R extends Record> {
  /** A loaded link with nothing installed has no utilisation, and is as bad as a link can be. */
  private static final List<String> RISK =
      List.of(
          "coalesce(worst_congestion, 0)",
          "coalesce(worst_utilization, case when worst_load > 0 then 'infinity'::float8 else 0 end)");

  /** Rows with no peak have no such fraction unless they get nothing, and follow by their rate. */
  private static final List<String> QUALITY =
      List.of(
          "case when worst_throughput = 0 then 0 else worst_throughput / peak end",
          "worst_throughput");

  public static final Table<LinkResult> LINKS =
      new Table<>(
          ResultTables.LINKS,
          Outline::links,
          List.of("id", "\"from\"", "\"to\""),
          "meets_target is false",
          Map.of(
              "risk", RISK,
              "period", byPeriodOrder("links.period", "links"),
              "firstBreach", byPeriodOrder("links.first_breach", "links")));

  public static final Table<DemandResult> DEMANDS =
      new Table<>(
          ResultTables.DEMANDS,
          Outline::demands,
          List.of("id", "\"from\"", "\"to\""),
          "meets_target is false or status <> 'ok'",
          Map.of("quality", QUALITY, "period", byPeriodOrder("demands.period", "demands")));

  public static final Table<FailureResult> FAILURES =
      new Table<>(
          ResultTables.FAILURES,
          Outline::failures,
          List.of("id", "busiest_link"),
          "links_missing_target > 0 or demands_missing_target > 0 or unreachable_load > 0",
          Map.of("period", byPeriodOrder("failures.period", "failures")));

  private final RecordTable<R> stored;
  private final ToIntFunction<Outline> size;
  private final List<String> searched;
  private final String missesTarget;
  private final Map<String, String> columns;
  private final Map<String, List<String>> sorts = new LinkedHashMap<>();

  private Table(
      RecordTable<R> stored,
      ToIntFunction<Outline> size,
      List<String> searched,
      String missesTarget,
      Map<String, List<String>> ownSorts) {
    this.stored = stored;
    this.size = size;
    this.searched = searched;
    this.missesTarget = missesTarget;
    columns = stored.scalarColumns();
    columns.forEach((field, column) -> sorts.put(field, List.of(column)));
    sorts.putAll(ownSorts);
  }

  RecordTable<R> stored() {
    return stored;
  }

  int size(Outline outline) {
    return size.applyAsInt(outline);
  }

  String missesTarget() {
    return missesTarget;
  }

  Conditions conditions(long runKey, TableQuery query) {
    Conditions conditions = new Conditions().equal("run_key", runKey);
    query.filters().forEach((name, value) -> filter(conditions, name, value));
    return conditions;
  }

  String orderBy(TableQuery query) {
    String sort = query.sort();
    String direction = query.descending() ? " desc" : "";
    if (sort == null) {
      return "place" + direction;
    }
    StringJoiner order = new StringJoiner(", ");
    for (String key :
        sorts.getOrDefault(Parameters.oneOf("sort", sort, sorts.keySet()), List.of())) {
      order.add(key + direction + " nulls last");
    }
    return order.add("place").toString();
  }

  private void filter(Conditions conditions, String name, String value) {
    switch (name) {
      case "q" -> conditions.containing(value, searched);
      case "missing" -> {
        boolean wanted = Parameters.oneOf(name, value, List.of("true", "false")).equals("true");
        conditions.add("(" + missesTarget + ") = " + wanted);
      }
      case "status" ->
          conditions.equal(
              column(name), Parameters.labelled(name, value, DemandStatus.values()).label());
      case "kind" ->
          conditions.equal(
              column(name), Parameters.labelled(name, value, FailureKind.values()).label());
      default -> conditions.equal(column(name), value);
    }
  }

  private String column(String filter) {
    String column = columns.get(filter);
    if (column == null) {
      throw ApiException.badRequest(stored.name() + " cannot be filtered by " + filter);
    }
    return column;
  }

  private static List<String> byPeriodOrder(String column, String table) {
    return List.of(
        "(select p.place from periods p where p.run_key = %s.run_key and p.id = %s)"
            .formatted(table, column));
  }
}
