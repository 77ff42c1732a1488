package io.headroom.topology.upkeep;

import io.headroom.topology.letter.LetterStore;
import io.headroom.topology.outbox.Outbox;
import io.headroom.topology.plan.PlanStore;
import io.headroom.topology.run.RunLauncher;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;

/** Gauges read from the database in the background, so that a scrape never waits for it. */
@Singleton
final class StoreGauges {
  private static final Duration INTERVAL = Duration.ofSeconds(5);

  private final Map<String, Callable<Long>> sources;

  StoreGauges(RunLauncher launcher, Outbox outbox, LetterStore letters, PlanStore plans) {
    sources =
        Map.of(
            "headroom.backlog.runs", launcher::backlog,
            "headroom.outbox.messages", outbox::size,
            "headroom.dead.letters", letters::waiting,
            "headroom.schedules.failing", plans::failingSchedules);
  }

  void start(@Observes StartupEvent start, Chores chores, MeterRegistry metrics) {
    Map<AtomicLong, Callable<Long>> gauges = new HashMap<>();
    sources.forEach((name, source) -> gauges.put(metrics.gauge(name, new AtomicLong()), source));
    chores.repeat(
        "read the gauges",
        INTERVAL,
        () ->
            gauges.forEach(
                (gauge, source) -> gauge.set(QuarkusTransaction.requiringNew().call(source))));
  }
}
