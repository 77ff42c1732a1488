package io.headroom.dashboard.runs;

import io.headroom.dashboard.database.Database;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.MultiGauge;
import io.micrometer.core.instrument.Tags;
import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import jakarta.inject.Singleton;
import jakarta.persistence.PersistenceException;
import java.util.List;

/** For alerts: by network, whether its newest complete run, what-ifs aside, misses a target. */
@Singleton
final class NewestRunGauge {
  private final Database database;
  private final MultiGauge gauge;

  NewestRunGauge(Database database, MeterRegistry registry) {
    this.database = database;
    gauge = MultiGauge.builder("headroom.newest.run.breached").register(registry);
  }

  @Scheduled(every = "5s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
  void refresh() {
    try {
      List<MultiGauge.Row<?>> rows =
          database.query(
              """
              select distinct on (network) network, breached::integer from runs
              where not deleted and status = 'COMPLETE' and changes = 0
              order by network, created_at desc
              """,
              row -> MultiGauge.Row.of(Tags.of("network", row.getString(1)), row.getInt(2)));
      gauge.register(rows, true);
    } catch (PersistenceException e) {
      Log.debug("the gauge keeps its values until the database is back", e);
    }
  }
}
