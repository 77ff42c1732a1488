package io.headroom.topology.plan;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;
import org.quartz.CronScheduleBuilder;
import org.quartz.JobBuilder;
import org.quartz.JobKey;
import org.quartz.Scheduler;
import org.quartz.SchedulerException;
import org.quartz.TriggerBuilder;

/** Keeps Quartz's clustered store in step with the plans, within the caller's transaction. */
@Singleton
final class Timetable {
  private static final String GROUP = "plans";

  private final Scheduler quartz;

  Timetable(Scheduler quartz) {
    this.quartz = quartz;
  }

  void set(String plan, Optional<Cron> schedule) {
    JobKey key = JobKey.jobKey(plan, GROUP);
    try {
      quartz.deleteJob(key);
      if (schedule.isPresent() && schedule.get().nextAfter(Instant.now()).isPresent()) {
        // However many firings were missed, one is made up; and one cut short by a crash is redone.
        CronScheduleBuilder times =
            CronScheduleBuilder.cronSchedule(schedule.get().expression())
                .withMisfireHandlingInstructionFireAndProceed();
        quartz.scheduleJob(
            JobBuilder.newJob(PlanJob.class).withIdentity(key).requestRecovery().build(),
            TriggerBuilder.newTrigger().withIdentity(plan, GROUP).withSchedule(times).build());
      }
    } catch (SchedulerException e) {
      throw new IllegalStateException("the schedule could not be stored", e);
    }
  }
}
