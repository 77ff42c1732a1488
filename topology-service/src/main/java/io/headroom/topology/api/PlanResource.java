package io.headroom.topology.api;

import io.headroom.engine.model.RunOptions;
import io.headroom.topology.plan.Plan;
import io.headroom.topology.plan.PlanDefinition;
import io.headroom.topology.plan.PlanRunner;
import io.headroom.topology.plan.PlanStore;
import io.headroom.topology.run.RunLauncher;
import io.headroom.topology.run.Submission;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Saved what-ifs and their schedules. */
@Path("/api/plans")
@Tag(name = "Plans")
public class PlanResource {
  private final PlanStore plans;
  private final PlanRunner runner;
  private final RunLauncher launcher;

  /** The body that saves a plan, as OpenAPI shows it. */
  public record PlanRequest(
      String name,
      @Schema(required = true) String network,
      List<Object> changes,
      String unit,
      RunOptions options,
      @Schema(examples = "0 3 * * MON") String cron,
      @Schema(examples = "Europe/Amsterdam") String zone,
      boolean paused) {}

  PlanResource(PlanStore plans, PlanRunner runner, RunLauncher launcher) {
    this.plans = plans;
    this.runner = runner;
    this.launcher = launcher;
  }

  @POST
  @ResponseStatus(201)
  @APIResponse(
      responseCode = "201",
      description = "Created",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = Plan.class)))
  @Operation(summary = "Save a new plan")
  @RequestBody(
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = PlanRequest.class)))
  public Plan createPlan(InputStream body) {
    return plans.create(PlanDefinition.read(body, null));
  }

  @GET
  @Operation(summary = "The plans, by name")
  public Lists.PlanList listPlans(@RestQuery @Nullable String network, @BeanParam Paging paging) {
    return plans.list(network, paging.page()).as(Lists.PlanList::new);
  }

  @GET
  @Path("{name}")
  @Operation(summary = "A plan")
  public Plan getPlan(@RestPath String name) {
    return plans.find(name);
  }

  @PUT
  @Path("{name}")
  @Operation(summary = "Create or replace a plan")
  @RequestBody(
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = PlanRequest.class)))
  public Plan savePlan(@RestPath String name, InputStream body) {
    return plans.save(PlanDefinition.read(body, name));
  }

  @DELETE
  @Path("{name}")
  @Operation(summary = "Delete a plan and its history, but not its runs")
  public void deletePlan(@RestPath String name) {
    plans.delete(name);
  }

  @POST
  @Path("{name}/pause")
  @Operation(summary = "Pause a plan's schedule")
  public Plan pausePlan(@RestPath String name) {
    return plans.pause(name, true);
  }

  @POST
  @Path("{name}/resume")
  @Operation(summary = "Resume a plan's schedule from now on")
  public Plan resumePlan(@RestPath String name) {
    return plans.pause(name, false);
  }

  @POST
  @Path("{name}/run")
  @ResponseStatus(202)
  @APIResponse(
      responseCode = "202",
      description = "Accepted",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = Submission.class)))
  @Operation(summary = "Run a plan now")
  public Submission runPlan(
      @RestPath String name, @RestHeader("Idempotency-Key") @Nullable String key) {
    return launcher.once(key, () -> runner.runNow(name));
  }

  @GET
  @Path("{name}/history")
  @Operation(summary = "A plan's firings, newest first")
  public Lists.FiringList listFirings(@RestPath String name, @BeanParam Paging paging) {
    return plans.history(name, paging.page()).as(Lists.FiringList::new);
  }
}
