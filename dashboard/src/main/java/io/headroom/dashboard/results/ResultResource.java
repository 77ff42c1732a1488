package io.headroom.dashboard.results;

import io.headroom.dashboard.http.Parameters;
import io.headroom.dashboard.http.Streamed;
import io.headroom.dashboard.runs.Runs;
import io.headroom.engine.result.RunResult;
import io.headroom.engine.result.SliceResult;
import io.headroom.engine.result.SlicedLinkResult;
import io.headroom.engine.result.UpgradePlan;
import io.headroom.formats.json.Json;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.StreamingOutput;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A result, whole or in its small parts. */
@Path("/api/runs/{id}")
@Tag(name = "Results")
public class ResultResource {
  private static final int MOST_SLOWEST = 10_000;

  private final Runs runs;
  private final ResultStore results;

  ResultResource(Runs runs, ResultStore results) {
    this.runs = runs;
    this.results = results;
  }

  /** The plan is null unless the scenario has capacity modules and a target. */
  public record RunPlan(@Nullable UpgradePlan plan) {}

  /** Both lists are empty in a scenario with no slices. */
  public record RunSlices(List<SliceResult> slices, List<SlicedLinkResult> slicedLinks) {}

  @GET
  @Path("result")
  @Produces(MediaType.APPLICATION_JSON)
  @Operation(summary = "The whole result, as `headroom solve --format json` prints it")
  @APIResponse(
      responseCode = "200",
      description = "OK",
      content = @Content(schema = @Schema(implementation = RunResult.class)))
  public StreamingOutput getResult(
      UUID id,
      @RestQuery
          @Parameter(description = "Keeps only so many demand rows of each period, the slowest")
          @Nullable String slowest,
      @Context HttpServerResponse response) {
    RunResult whole = results.result(runs.complete(id));
    RunResult result =
        slowest == null
            ? whole
            : Outline.withRows(
                whole,
                whole.links(),
                SlowestDemands.of(
                    whole.demands(), Parameters.atMost("slowest", slowest, MOST_SLOWEST)),
                whole.failures());
    return Streamed.body(response, out -> Json.writeIndented(result, out));
  }

  @GET
  @Path("plan")
  @Operation(summary = "The upgrade plan, beside the rule of thumb")
  public RunPlan getUpgradePlan(UUID id) {
    return new RunPlan(results.outline(runs.complete(id)).result().plan());
  }

  @GET
  @Path("slices")
  @Operation(summary = "Blocking and fairness of the slices")
  public RunSlices getSlices(UUID id) {
    RunResult result = results.outline(runs.complete(id)).result();
    return new RunSlices(result.slices(), result.slicedLinks());
  }
}
