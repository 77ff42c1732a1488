package io.headroom.service.worker;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.headroom.engine.flow.Monitor;
import io.headroom.events.Lane;
import io.headroom.events.RunEvent;
import io.headroom.service.fault.RunEndedException;
import io.headroom.service.fault.RunFailedException;
import io.headroom.service.fault.UnavailableException;
import io.headroom.service.kafka.Pause;
import io.headroom.service.kafka.Publisher;
import io.headroom.service.topology.TopologyClient;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/**
 * Runs the engine for a worker: on a bounded number of threads, within a deadline, and only while
 * the run is still wanted. Each lane has its own threads, so small runs never wait for large ones.
 */
@Singleton
public final class Workbench {
  private static final Logger LOG = Logger.getLogger(Workbench.class);
  private static final Duration LOOK_UP_EVERY = Duration.ofSeconds(1);

  private final TopologyClient topology;
  private final Publisher publisher;
  private final Duration deadline;
  private final SolveMetrics metrics;
  private final Timer workTime;
  private final Map<Lane, ForkJoinPool> pools = new EnumMap<>(Lane.class);
  private final Cache<UUID, Boolean> ended =
      Caffeine.newBuilder().expireAfterWrite(LOOK_UP_EVERY).executor(Runnable::run).build();

  Workbench(
      TopologyClient topology,
      Publisher publisher,
      MeterRegistry registry,
      @ConfigProperty(name = "headroom.threads") int threads,
      @ConfigProperty(name = "headroom.unit-deadline", defaultValue = "30m") Duration deadline) {
    this.topology = topology;
    this.publisher = publisher;
    this.deadline = deadline;
    this.metrics = new SolveMetrics(registry);
    this.workTime = registry.timer("headroom.work");
    for (Lane lane : Lane.values()) {
      pools.put(lane, new ForkJoinPool(threads));
    }
  }

  /**
   * Does the work and returns its answer.
   *
   * @throws RunEndedException when the run has ended
   * @throws RunFailedException past the deadline
   */
  public <T> T run(UUID runId, Lane lane, Function<Monitor, T> work) {
    // Small work takes less time than asking whether it is wanted.
    if (lane == Lane.LARGE) {
      requireWanted(runId);
    }
    WorkMonitor monitor = new WorkMonitor(metrics);
    Timer.Sample sample = Timer.start();
    try {
      return watch(
          runId, CompletableFuture.supplyAsync(() -> work.apply(monitor), pools.get(lane)));
    } finally {
      monitor.stop();
      sample.stop(workTime);
    }
  }

  private <T> T watch(UUID runId, Future<T> answer) {
    long end = System.nanoTime() + deadline.toNanos();
    for (boolean announced = false; ; announced = true) {
      try {
        long wait = Math.min(LOOK_UP_EVERY.toNanos(), end - System.nanoTime());
        return answer.get(wait, TimeUnit.NANOSECONDS);
      } catch (TimeoutException stillWorking) {
        if (System.nanoTime() - end >= 0) {
          throw new RunFailedException(
              "a work unit passed its deadline of %d s; HEADROOM_UNIT_DEADLINE sets it"
                  .formatted(deadline.toSeconds()));
        }
        requireWanted(runId);
        if (!announced) {
          announce(runId);
        }
      } catch (ExecutionException e) {
        throw e.getCause() instanceof RuntimeException failure
            ? failure
            : new IllegalStateException(e.getCause());
      } catch (InterruptedException e) {
        throw Pause.interrupted(e);
      }
    }
  }

  private void requireWanted(UUID runId) {
    if (ended.get(runId, this::hasEnded)) {
      throw new RunEndedException(runId);
    }
  }

  /** With no one to ask, the work goes on. */
  private boolean hasEnded(UUID runId) {
    try {
      return topology.state(runId).ended();
    } catch (UnavailableException e) {
      return false;
    }
  }

  private void announce(UUID runId) {
    try {
      publisher.publish(new RunEvent.Underway(runId));
    } catch (UnavailableException e) {
      LOG.debugf("Run %s will show as queued until its first result: %s", runId, e.getMessage());
    }
  }
}
