package io.headroom.dashboard.runs;

import io.headroom.dashboard.database.Conditions;
import io.headroom.dashboard.http.Paging;
import io.headroom.dashboard.http.Parameters;
import io.headroom.events.RunStatus;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Runs and their progress. */
@Path("/api/runs")
@Tag(name = "Runs")
public class RunResource {
  private static final int LONGEST_WAIT_SECONDS = 30;

  /** Another instance of the dashboard may end the run, and that wakes nobody here. */
  private static final long LOOK_AGAIN_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

  private final Runs runs;
  private final RunEndings endings;

  RunResource(Runs runs, RunEndings endings) {
    this.runs = runs;
    this.endings = endings;
  }

  /** A page of the runs. */
  public record RunList(List<RunState> runs, long total, int offset, int limit) {}

  @GET
  @Operation(summary = "List runs, newest first")
  public RunList listRuns(
      @RestQuery @Nullable String status,
      @RestQuery @Nullable String network,
      @RestQuery @Nullable String plan,
      @RestQuery @Nullable String forecastId,
      @RestQuery @Parameter(description = "Part of the name, network or forecast id")
          @Nullable String q,
      @BeanParam Paging paging) {
    Conditions filter =
        new Conditions()
            .add("not deleted")
            .equal("network", Parameters.optional("network", network))
            .equal("plan", Parameters.optional("plan", plan))
            .equal("forecast_id", Parameters.optional("forecastId", forecastId))
            .containing(Parameters.optional("q", q), List.of("name", "network", "forecast_id"));
    if (status != null && !status.isEmpty()) {
      filter.equal("status", Parameters.labelled("status", status, RunStatus.values()).name());
    }
    return new RunList(
        runs.newest(filter, paging.offset(), paging.limit()),
        runs.count(filter),
        paging.offset(),
        paging.limit());
  }

  @GET
  @Path("{id}")
  @Operation(summary = "A run's status and progress")
  public RunState getRun(
      UUID id,
      @RestQuery @Parameter(description = "Seconds, at most 30, to wait for the run to end")
          @Nullable String wait)
      throws InterruptedException {
    int seconds = Parameters.atMost("wait", wait, LONGEST_WAIT_SECONDS);
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    boolean ended = false;
    CountDownLatch ending = endings.watch(id);
    while (true) {
      RunState run = runs.existing(id).state();
      long left = deadline - System.nanoTime();
      if (ended || run.hasEnded() || left <= 0) {
        return run;
      }
      ended = ending.await(Math.min(left, LOOK_AGAIN_NANOS), TimeUnit.NANOSECONDS);
    }
  }
}
