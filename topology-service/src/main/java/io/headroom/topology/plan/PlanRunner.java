package io.headroom.topology.plan;

import io.headroom.events.RunStatus;
import io.headroom.service.fault.Outages;
import io.headroom.service.http.ErrorBody;
import io.headroom.topology.network.Basis;
import io.headroom.topology.network.NetworkStore;
import io.headroom.topology.run.Origin;
import io.headroom.topology.run.RunLauncher;
import io.headroom.topology.run.Submission;
import io.headroom.topology.run.Trigger;
import io.headroom.topology.storage.Columns;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Starts a plan's runs, and writes each attempt into its history. */
@Singleton
@Startup
public class PlanRunner {
  private static final Logger LOG = Logger.getLogger(PlanRunner.class);
  private static final int MAX_REASON = 10_000;

  private final NetworkStore networks;
  private final RunLauncher launcher;
  private final Counter started;
  private final Counter failed;

  PlanRunner(NetworkStore networks, RunLauncher launcher, MeterRegistry metrics) {
    this.networks = networks;
    this.launcher = launcher;
    started = metrics.counter("headroom.schedule.firings", "outcome", "started");
    failed = metrics.counter("headroom.schedule.firings", "outcome", "failed");
  }

  @Transactional
  public Submission runNow(String name) {
    return start(PlanStore.existing(name), null);
  }

  /** A plan that no longer fits its network fails here, in its history, and stays scheduled. */
  void fire(String name, Instant due) {
    try {
      ifStillDue(name, due, started, plan -> start(plan, due));
    } catch (RuntimeException failure) {
      if (Outages.behind(failure).isPresent()) {
        throw failure;
      }
      String reason = Columns.text(ErrorBody.ofInput(failure).message(), MAX_REASON);
      LOG.warnf("Plan '%s' could not start: %s", name, reason);
      Firing firing = new Firing(Columns.now(), due, null, RunStatus.FAILED, reason);
      ifStillDue(name, due, failed, plan -> new FiringRow(name, firing).persist());
    }
  }

  /**
   * A firing covers every due time up to its own. That drops one which Quartz redoes after a crash,
   * and all but the first of those that it catches up on after a short stop.
   */
  private static void ifStillDue(
      String name, Instant due, Counter counter, Consumer<PlanRow> action) {
    Callable<Boolean> attempt =
        () -> {
          Optional<PlanRow> plan = PlanRow.lock(name).filter(row -> row.schedule().isPresent());
          String covering =
              "plan = ?1 and scheduledFor is not null and (firedAt >= ?2 or scheduledFor >= ?2)";
          if (plan.isEmpty() || FiringRow.count(covering, name, due) > 0) {
            return false;
          }
          action.accept(plan.get());
          return true;
        };
    if (QuarkusTransaction.requiringNew().call(attempt)) {
      counter.increment();
    }
  }

  private Submission start(PlanRow plan, @Nullable Instant due) {
    PlanDefinition definition = plan.definition();
    Basis basis = networks.basis(definition.network(), null, null);
    Trigger trigger = due == null ? Trigger.PLAN : Trigger.SCHEDULE;
    Submission run = launcher.launch(definition.on(basis), Origin.of(trigger, basis, plan.name()));
    new FiringRow(plan.name(), new Firing(run.createdAt(), due, run.id(), run.status(), null))
        .persist();
    return run;
  }
}
