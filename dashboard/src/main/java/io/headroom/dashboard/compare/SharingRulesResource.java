package io.headroom.dashboard.compare;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.headroom.dashboard.runs.CompleteRun;
import io.headroom.dashboard.runs.Runs;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.rules.RuleComparer;
import io.headroom.engine.rules.RuleComparison;
import io.headroom.service.http.ApiException;
import io.headroom.service.topology.RunCatalog;
import io.headroom.service.topology.RunInput;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Compares the sharing rules on a run's scenario, one at a time and within a deadline. */
@Path("/api/runs/{id}")
@Tag(name = "Studies")
public class SharingRulesResource {
  private final Runs runs;
  private final RunCatalog catalog;
  private final Duration deadline;
  private final Semaphore turn = new Semaphore(1, true);
  private final Cache<Long, RuleComparison> answers = Caffeine.newBuilder().maximumSize(64).build();

  SharingRulesResource(
      Runs runs,
      RunCatalog catalog,
      @ConfigProperty(name = "headroom.study-deadline", defaultValue = "2m") Duration deadline) {
    this.runs = runs;
    this.catalog = catalog;
    this.deadline = deadline;
  }

  @GET
  @Path("sharing-rules")
  @Operation(summary = "Throughput under each sharing rule as the load rises")
  public RuleComparison compareSharingRules(UUID id) throws InterruptedException {
    CompleteRun run = runs.complete(id);
    RuleComparison known = answers.getIfPresent(run.key());
    if (known != null) {
      return known;
    }
    if (!turn.tryAcquire(deadline.toNanos(), TimeUnit.NANOSECONDS)) {
      throw new ApiException(429, "other comparisons of sharing rules are under way");
    }
    try {
      return answers.get(run.key(), key -> compare(catalog.get(id)));
    } finally {
      turn.release();
    }
  }

  private RuleComparison compare(RunInput input) {
    long end = System.nanoTime() + deadline.toNanos();
    return RuleComparer.compare(
        input.scenario(),
        input.options(),
        new Monitor() {
          @Override
          public void checkpoint() {
            if (System.nanoTime() - end > 0) {
              throw ApiException.badRequest(
                  "comparing the rules on this network takes more than "
                      + deadline.toSeconds()
                      + " s; `headroom rules` has no such limit, and HEADROOM_STUDY_DEADLINE"
                      + " raises it");
            }
          }
        });
  }
}
