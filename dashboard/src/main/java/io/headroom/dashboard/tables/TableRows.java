package io.headroom.dashboard.tables;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.headroom.dashboard.database.Conditions;
import io.headroom.dashboard.database.Database;
import io.headroom.dashboard.database.RecordTable;
import io.headroom.dashboard.results.Outline;
import io.headroom.dashboard.results.ResultStore;
import io.headroom.dashboard.results.StoredRows;
import io.headroom.dashboard.runs.CompleteRun;
import jakarta.inject.Singleton;
import java.util.Arrays;
import java.util.List;

/**
 * Sorted and filtered rows. A run's rows never change, so each ordering is worked out once, as a
 * list of places, and every page of it then costs the same whatever the size of the table.
 */
@Singleton
public final class TableRows {
  private static final int PLACES_KEPT = 8_000_000;
  private static final int LEAST_WEIGHT = 1_000;

  private final Database database;
  private final ResultStore results;
  private final Cache<Ordering, int[]> orderings =
      Caffeine.newBuilder()
          .maximumWeight(PLACES_KEPT)
          .weigher((Ordering key, int[] places) -> LEAST_WEIGHT + places.length)
          .build();

  TableRows(Database database, ResultStore results) {
    this.database = database;
    this.results = results;
  }

  private record Ordering(String sql, List<Object> arguments) {}

  public <R extends Record> StoredRows<R> select(
      CompleteRun run, Table<R> table, TableQuery query) {
    Outline outline = results.outline(run);
    // Refuses an unknown period, which would otherwise pass for one with nothing wrong in it.
    outline.periodOrFirst(query.filters().get("period"));
    RecordTable<R> stored = table.stored();
    if (query.filters().isEmpty() && query.sort() == null && !query.descending()) {
      return new StoredRows<>(
          table.size(outline), (from, to) -> stored.read(database, run.key(), from, to));
    }
    Conditions conditions = table.conditions(run.key(), query);
    String sql =
        "select array(select place from %s where %s order by %s)"
            .formatted(stored.name(), conditions.sql(), table.orderBy(query));
    int[] places = orderings.get(new Ordering(sql, conditions.arguments()), this::places);
    return new StoredRows<>(
        places.length,
        (from, to) -> stored.read(database, run.key(), Arrays.copyOfRange(places, from, to)));
  }

  private int[] places(Ordering ordering) {
    Integer[] places =
        database
            .query(
                ordering.sql(),
                row -> (Integer[]) row.getArray(1).getArray(),
                ordering.arguments().toArray())
            .get(0);
    return Arrays.stream(places).mapToInt(Integer::intValue).toArray();
  }
}
