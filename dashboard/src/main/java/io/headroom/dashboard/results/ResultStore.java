package io.headroom.dashboard.results;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import io.headroom.dashboard.database.Database;
import io.headroom.dashboard.database.RecordTable;
import io.headroom.dashboard.runs.CompleteRun;
import io.headroom.engine.result.RunResult;
import io.headroom.engine.result.UpgradePlan;
import io.headroom.formats.json.Json;
import io.headroom.service.http.ApiException;
import jakarta.inject.Singleton;
import java.time.Duration;

/** Writes results to the database, and reads them back as they were. */
@Singleton
public final class ResultStore {
  private static final int ROWS_WORTH_KEEPING = 50_000;

  private final Database database;
  private final Cache<Long, Outline> outlines =
      Caffeine.newBuilder().maximumSize(32).softValues().build();

  // Whoever waited for a large run asks for its result at once, and is spared reading it back.
  private final Cache<Long, RunResult> justStored =
      Caffeine.newBuilder()
          .maximumSize(1)
          .softValues()
          .expireAfterWrite(Duration.ofSeconds(15))
          .scheduler(Scheduler.systemScheduler())
          .build();

  ResultStore(Database database) {
    this.database = database;
  }

  /** Call in the transaction that completes the run. */
  public void write(long runKey, RunResult result) {
    Outline outline = Outline.of(result);
    database.update(
        "insert into outlines (run_key, result, links, demands, failures) values (?, ?, ?, ?, ?)",
        runKey,
        Json.toBytes(outline.result()),
        outline.links(),
        outline.demands(),
        outline.failures());
    ResultTables.LINKS.write(database, runKey, result.links());
    ResultTables.DEMANDS.write(database, runKey, result.demands());
    ResultTables.FAILURES.write(database, runKey, result.failures());
    ResultTables.PERIODS.write(database, runKey, PeriodFigures.of(result));
    UpgradePlan plan = result.plan();
    if (plan != null) {
      ResultTables.PURCHASES.write(database, runKey, plan.purchases());
    }
    if (outline.demands() >= ROWS_WORTH_KEEPING) {
      justStored.put(runKey, result);
    }
  }

  public void delete(long runKey) {
    ResultTables.ALL.forEach(table -> table.delete(database, runKey));
    database.update("delete from outlines where run_key = ?", runKey);
    outlines.invalidate(runKey);
    justStored.invalidate(runKey);
  }

  public Outline outline(CompleteRun run) {
    return outlines.get(run.key(), key -> readOutline(run));
  }

  /** The whole result, for one thread to read from start to end. */
  public RunResult result(CompleteRun run) {
    RunResult kept = justStored.getIfPresent(run.key());
    if (kept != null) {
      return kept;
    }
    Outline outline = outline(run);
    return outline.with(
        rows(ResultTables.LINKS, run, outline.links()),
        rows(ResultTables.DEMANDS, run, outline.demands()),
        rows(ResultTables.FAILURES, run, outline.failures()));
  }

  private <R extends Record> StoredRows<R> rows(RecordTable<R> table, CompleteRun run, int size) {
    return new StoredRows<>(size, (from, to) -> table.read(database, run.key(), from, to));
  }

  private Outline readOutline(CompleteRun run) {
    return database
        .query(
            "select result, links, demands, failures from outlines where run_key = ?",
            row ->
                new Outline(
                    Json.read(row.getBytes(1), RunResult.class),
                    row.getInt(2),
                    row.getInt(3),
                    row.getInt(4)),
            run.key())
        .stream()
        .findFirst()
        .orElseThrow(() -> ApiException.notFound("there is no run " + run.id()));
  }
}
