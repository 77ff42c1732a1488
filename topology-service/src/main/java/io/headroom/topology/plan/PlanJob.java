package io.headroom.topology.plan;

import io.headroom.service.fault.Outages;
import io.headroom.service.kafka.Pause;
import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.ShutdownEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.quartz.Job;
import org.quartz.JobExecutionContext;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;

/** Fires a plan for Quartz, whose store holds this class's name: it must not move. */
@Singleton
@Unremovable
public final class PlanJob implements Job {
  private final PlanRunner runner;
  private volatile boolean stopping;

  PlanJob(PlanRunner runner) {
    this.runner = runner;
  }

  /**
   * Lets firings in hand finish while the database is still open to them, or they would be lost.
   */
  void atStop(@Observes ShutdownEvent stop, Scheduler quartz) throws SchedulerException {
    stopping = true;
    quartz.shutdown(true);
  }

  @Override
  public void execute(JobExecutionContext context) {
    // Quartz counts the firing as made, so an outage has to be waited out here.
    while (true) {
      try {
        runner.fire(context.getJobDetail().getKey().getName(), dueTime(context));
        return;
      } catch (RuntimeException failure) {
        if (stopping || Outages.behind(failure).isEmpty()) {
          throw failure;
        }
        Pause.of(Duration.ofSeconds(2));
      }
    }
  }

  @SuppressWarnings("JavaUtilDate") // Quartz gives nothing else.
  private static Instant dueTime(JobExecutionContext context) {
    String original = Scheduler.FAILED_JOB_ORIGINAL_TRIGGER_SCHEDULED_FIRETIME_IN_MILLISECONDS;
    return context.isRecovering()
        ? Instant.ofEpochMilli(context.getMergedJobDataMap().getLongValue(original))
        : context.getScheduledFireTime().toInstant();
  }
}
