package io.headroom.topology.upkeep;

import io.headroom.service.fault.Outages;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * Repeats background tasks, each on its own thread, so that one waiting on an outage delays no
 * other.
 */
@Singleton
final class Chores {
  private static final Logger LOG = Logger.getLogger(Chores.class);

  private final ScheduledExecutorService threads = Executors.newScheduledThreadPool(3);

  void repeat(String what, Duration interval, Runnable task) {
    Runnable guarded =
        () -> {
          try {
            task.run();
          } catch (RuntimeException e) {
            if (Outages.behind(e).isEmpty() && !threads.isShutdown()) {
              LOG.errorf(e, "Could not %s", what);
            }
          }
        };
    Future<?> unused =
        threads.scheduleWithFixedDelay(guarded, 0, interval.toMillis(), TimeUnit.MILLISECONDS);
  }

  void stop(@Observes ShutdownEvent stop) {
    threads.shutdownNow();
  }
}
