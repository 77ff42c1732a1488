package io.headroom.topology.api;

import io.headroom.engine.Headroom;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.run.Run;
import io.headroom.formats.ScenarioReader;
import io.headroom.service.http.ApiException;
import io.headroom.service.topology.Gzip;
import io.headroom.topology.network.PackedScenario;
import io.headroom.topology.network.Summary;
import io.headroom.topology.request.Names;
import io.headroom.topology.request.Upload;
import io.headroom.topology.request.Uploads;
import io.headroom.topology.run.RunLauncher;
import io.headroom.topology.run.RunRequest;
import io.headroom.topology.run.RunStore;
import io.headroom.topology.run.Submission;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestHeader;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Starts, stops and deletes runs. The dashboard serves their progress and results. */
@Path("/api")
@Tag(name = "Runs")
public class RunResource {
  private final Uploads uploads;
  private final RunLauncher launcher;
  private final RunStore runs;

  /** What files hold that could be submitted. */
  public record Validation(String name, Summary summary) {}

  RunResource(Uploads uploads, RunLauncher launcher, RunStore runs) {
    this.uploads = uploads;
    this.launcher = launcher;
    this.runs = runs;
  }

  @POST
  @Path("runs")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @ResponseStatus(202)
  @APIResponse(
      responseCode = "202",
      description = "Accepted",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = Submission.class)))
  @Operation(summary = "Store a version of a network and start a run of it")
  @RequestBody(content = @Content(schema = @Schema(implementation = Upload.Form.class)))
  public Submission submitRun(
      MultipartFormDataInput form, @RestHeader("Idempotency-Key") @Nullable String key) {
    return uploads.handle(
        form,
        Uploads.Takes.RUN_OPTIONS_AND_WHAT_IF,
        upload -> {
          PackedScenario network =
              PackedScenario.of(ScenarioReader.read(upload.files(), upload.reading()));
          String name = network.scenario().name();
          RunRequest request = RunRequest.of(name, network, upload.changes(), upload.options());
          return launcher.once(key, () -> launcher.submit(network, request));
        });
  }

  @POST
  @Path("validate")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @Operation(summary = "Read files and report all their problems, storing nothing")
  @RequestBody(content = @Content(schema = @Schema(implementation = Upload.Form.class)))
  public Validation validateFiles(MultipartFormDataInput form) {
    return uploads.handle(
        form,
        Uploads.Takes.RUN_OPTIONS_AND_WHAT_IF,
        upload -> {
          Scenario scenario = ScenarioReader.readNetwork(upload.files(), upload.reading());
          Scenario changed = Headroom.apply(scenario, upload.changes());
          if (!changed.demands().isEmpty() || !changed.slicing().slices().isEmpty()) {
            Run.of(changed, upload.options());
          }
          return new Validation(
              Names.checked("the network's name", scenario.name()), Summary.of(changed));
        });
  }

  @GET
  @Path("submissions/{id}")
  @Operation(summary = "The exact versions and options that a run uses")
  public Submission getSubmission(@RestPath String id) {
    return runs.find(runId(id));
  }

  @GET
  @Path("runs/{id}/scenario")
  @Produces(MediaType.APPLICATION_JSON)
  @APIResponse(
      responseCode = "200",
      description = "A native scenario",
      content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
  @Operation(summary = "The scenario that a run solves, with its forecast and changes in place")
  public byte[] getRunScenario(@RestPath String id) {
    return Gzip.unpack(runs.scenario(runId(id)));
  }

  @POST
  @Path("runs/{id}/cancel")
  @Operation(summary = "Stop a run")
  public Submission cancelRun(@RestPath String id) {
    return runs.cancel(runId(id));
  }

  @POST
  @Path("runs/{id}/repeat")
  @ResponseStatus(202)
  @APIResponse(
      responseCode = "202",
      description = "Accepted",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = Submission.class)))
  @Operation(summary = "Start a run with the same scenario and options")
  public Submission repeatRun(
      @RestPath String id, @RestHeader("Idempotency-Key") @Nullable String key) {
    return launcher.once(key, () -> launcher.repeat(runId(id)));
  }

  @DELETE
  @Path("runs/{id}")
  @Operation(summary = "Stop a run, and delete it with its results")
  public void deleteRun(@RestPath String id) {
    runs.delete(runId(id));
  }

  static UUID runId(String text) {
    try {
      return UUID.fromString(text);
    } catch (IllegalArgumentException e) {
      throw ApiException.notFound("there is no run " + text);
    }
  }
}
