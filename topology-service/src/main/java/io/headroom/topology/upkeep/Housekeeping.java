package io.headroom.topology.upkeep;

import io.headroom.topology.letter.LetterStore;
import io.headroom.topology.network.NetworkStore;
import io.headroom.topology.plan.PlanStore;
import io.headroom.topology.run.RunStore;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Applies the run deadline and the retention. Any number of instances may do so at once. */
@Singleton
final class Housekeeping {
  /** Longer than any message of a deleted run is likely to stay in a topic. */
  private static final Duration REMEMBER_DELETED = Duration.ofDays(30);

  private final RunStore runs;
  private final NetworkStore networks;
  private final PlanStore plans;
  private final LetterStore letters;
  private final Duration runDeadline;
  private final int retentionDays;

  Housekeeping(
      RunStore runs,
      NetworkStore networks,
      PlanStore plans,
      LetterStore letters,
      @ConfigProperty(name = "headroom.run-deadline", defaultValue = "24h") Duration runDeadline,
      @ConfigProperty(name = "headroom.retention-days", defaultValue = "0") int retentionDays) {
    this.runs = runs;
    this.networks = networks;
    this.plans = plans;
    this.letters = letters;
    this.runDeadline = runDeadline;
    this.retentionDays = retentionDays;
  }

  void start(
      @Observes StartupEvent start,
      Chores chores,
      @ConfigProperty(name = "headroom.housekeeping-interval", defaultValue = "1m")
          Duration interval) {
    chores.repeat("apply the run deadline and the retention", interval, this::sweep);
  }

  private void sweep() {
    runs.failOverdue(runDeadline);
    runs.forgetDeleted(Instant.now().minus(REMEMBER_DELETED));
    if (retentionDays > 0) {
      Instant before = Instant.now().minus(Duration.ofDays(retentionDays));
      boolean more = true;
      while (more) {
        more = runs.deleteEnded(before);
      }
      networks.prune(before);
      plans.pruneHistory(before);
      letters.prune(before);
    }
  }
}
