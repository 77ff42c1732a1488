package io.headroom.dashboard.intake;

import io.headroom.dashboard.runs.RunState;
import io.headroom.engine.result.RunResult;
import io.headroom.events.RunStatus;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** How runs end and how long they take. Every series exists from the start, at zero. */
@Startup
@Singleton
final class StoreMetrics {
  private static final Duration[] LATENCY_BUCKETS =
      LongStream.of(
              100, 250, 500, 1_000, 2_500, 5_000, 10_000, 30_000, 60_000, 300_000, 900_000,
              3_600_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private final MeterRegistry registry;
  private final Timer latency;
  private final Timer assembly;
  private final Timer writing;
  private final Counter rows;

  StoreMetrics(MeterRegistry registry) {
    this.registry = registry;
    latency =
        Timer.builder("headroom.run.latency")
            .description("From accepting a run to storing its result")
            .serviceLevelObjectives(LATENCY_BUCKETS)
            .register(registry);
    assembly = registry.timer("headroom.store", "step", "assemble");
    writing = registry.timer("headroom.store", "step", "write");
    rows = registry.counter("headroom.rows.stored");
    List.of(RunStatus.COMPLETE, RunStatus.FAILED, RunStatus.CANCELLED).forEach(this::finished);
  }

  RunResult timeAssembly(Supplier<RunResult> assemble) {
    Timer.Sample sample = Timer.start(registry);
    RunResult result = assemble.get();
    sample.stop(assembly);
    return result;
  }

  void timeWriting(RunResult result, Runnable write) {
    writing.record(write);
    rows.increment(result.links().size() + result.demands().size() + result.failures().size());
  }

  void ended(RunState run) {
    finished(run.status()).increment();
    if (run.status() == RunStatus.COMPLETE) {
      latency.record(Duration.between(run.createdAt(), Instant.now()));
    }
  }

  private Counter finished(RunStatus status) {
    return registry.counter("headroom.runs.finished", "status", status.label());
  }
}
