package io.headroom.topology.api;

import static java.util.Objects.requireNonNull;

import io.headroom.engine.model.Forecast;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.formats.DemandForecast;
import io.headroom.formats.ScenarioReader;
import io.headroom.formats.ScenarioWriter;
import io.headroom.formats.Syntax;
import io.headroom.service.http.ApiException;
import io.headroom.service.http.Page;
import io.headroom.topology.network.Basis;
import io.headroom.topology.network.ForecastVersion;
import io.headroom.topology.network.NetworkStore;
import io.headroom.topology.network.NetworkVersion;
import io.headroom.topology.network.PackedScenario;
import io.headroom.topology.plan.PlanStore;
import io.headroom.topology.request.JsonBody;
import io.headroom.topology.request.OptionChoices;
import io.headroom.topology.request.Upload;
import io.headroom.topology.request.Uploads;
import io.headroom.topology.run.Origin;
import io.headroom.topology.run.RunLauncher;
import io.headroom.topology.run.RunRequest;
import io.headroom.topology.run.RunStore;
import io.headroom.topology.run.Submission;
import io.headroom.topology.run.Trigger;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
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
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Versioned networks and their forecasts. */
@Path("/api/networks")
@Tag(name = "Networks")
public class NetworkResource {
  private static final List<String> RUN_KEYS =
      List.of("name", "version", "forecastVersion", "changes", "unit", "options");

  private final Uploads uploads;
  private final NetworkStore networks;
  private final RunLauncher launcher;
  private final RunStore runs;
  private final PlanStore plans;

  /** The body that starts a run, as OpenAPI shows it. Every field is optional. */
  public record WhatIfRequest(
      String name,
      Integer version,
      Integer forecastVersion,
      List<Object> changes,
      String unit,
      RunOptions options) {}

  NetworkResource(
      Uploads uploads,
      NetworkStore networks,
      RunLauncher launcher,
      RunStore runs,
      PlanStore plans) {
    this.uploads = uploads;
    this.networks = networks;
    this.launcher = launcher;
    this.runs = runs;
    this.plans = plans;
  }

  @POST
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @ResponseStatus(201)
  @APIResponse(
      responseCode = "201",
      description = "Created",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = NetworkVersion.class)))
  @Operation(summary = "Store a version of a network, which need have no demands")
  @RequestBody(content = @Content(schema = @Schema(implementation = Upload.Form.class)))
  public NetworkVersion storeNetwork(MultipartFormDataInput form) {
    return uploads.handle(
        form,
        Uploads.Takes.RUN_OPTIONS,
        upload ->
            networks.store(
                PackedScenario.of(ScenarioReader.readNetwork(upload.files(), upload.reading())),
                upload.options()));
  }

  @GET
  @Operation(summary = "The newest version of each network")
  public Lists.NetworkList listNetworks(@BeanParam Paging paging) {
    return networks.newestOfEach(paging.page()).as(Lists.NetworkList::new);
  }

  @GET
  @Path("{name}")
  @Operation(summary = "A version of a network, by default the newest")
  public NetworkVersion getNetwork(@RestPath String name, @RestQuery @Nullable String version) {
    return networks.find(name, Page.wholeNumber("version", version));
  }

  @GET
  @Path("{name}/versions")
  @Operation(summary = "A network's versions, newest first")
  public Lists.VersionList listVersions(@RestPath String name, @BeanParam Paging paging) {
    return networks.versions(name, paging.page()).as(Lists.VersionList::new);
  }

  @GET
  @Path("{name}/scenario")
  @Produces(MediaType.APPLICATION_JSON)
  @APIResponse(
      responseCode = "200",
      description = "A native scenario",
      content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
  @Operation(summary = "A version of a network as a native scenario")
  public byte[] getNetworkScenario(
      @RestPath String name,
      @RestQuery @Nullable String version,
      @RestQuery @DefaultValue("true") boolean demands) {
    Scenario scenario = networks.scenario(name, Page.wholeNumber("version", version));
    return ScenarioWriter.toBytes(
        demands
            ? scenario
            : scenario.toBuilder().demands(List.of()).forecast(Forecast.NONE).build(),
        Syntax.JSON);
  }

  @DELETE
  @Path("{name}")
  @Transactional
  @Operation(summary = "Delete a network and its forecasts; with cascade, its plans and runs too")
  public void deleteNetwork(@RestPath String name, @RestQuery boolean cascade) {
    networks.delete(name);
    List<String> planNames = plans.namesOn(name);
    long runCount = runs.countOf(name);
    if (!cascade && (runCount > 0 || !planNames.isEmpty())) {
      throw ApiException.conflict(
          "network '%s' is still used (runs: %d, plans: %d); cascade=true deletes those too"
              .formatted(name, runCount, planNames.size()));
    }
    planNames.forEach(plans::delete);
    runs.deleteAllOf(name);
  }

  @POST
  @Path("{name}/forecasts")
  @Consumes(MediaType.MULTIPART_FORM_DATA)
  @ResponseStatus(201)
  @APIResponse(
      responseCode = "201",
      description = "Created",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = ForecastVersion.class)))
  @Operation(summary = "Store a forecast, which the network's plans then use")
  @RequestBody(content = @Content(schema = @Schema(implementation = Upload.Form.class)))
  public ForecastVersion storeForecast(@RestPath String name, MultipartFormDataInput form) {
    return uploads.handle(
        form,
        Uploads.Takes.NOTHING_MORE,
        upload -> {
          DemandForecast forecast =
              DemandForecast.read(upload.files(), upload.reading(), networks.scenario(name, null));
          Basis stored = networks.storeForecast(name, forecast, null);
          return networks.forecast(name, requireNonNull(stored.forecastVersion()));
        });
  }

  @GET
  @Path("{name}/forecasts")
  @Operation(summary = "A network's forecasts, newest first")
  public Lists.ForecastList listForecasts(@RestPath String name, @BeanParam Paging paging) {
    return networks.forecasts(name, paging.page()).as(Lists.ForecastList::new);
  }

  @POST
  @Path("{name}/runs")
  @ResponseStatus(202)
  @APIResponse(
      responseCode = "202",
      description = "Accepted",
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = Submission.class)))
  @Operation(summary = "Start a run of a stored network, with any changes")
  @RequestBody(
      content =
          @Content(
              mediaType = MediaType.APPLICATION_JSON,
              schema = @Schema(implementation = WhatIfRequest.class)))
  public Submission runNetwork(
      @RestPath String name, @RestHeader("Idempotency-Key") @Nullable String key, InputStream in) {
    JsonBody body = JsonBody.read(in, RUN_KEYS);
    Basis basis =
        networks.basis(name, body.wholeNumber("version"), body.wholeNumber("forecastVersion"));
    RunOptions options = OptionChoices.of(body.options()).over(basis.options());
    String runName = Objects.requireNonNullElse(body.text("name"), name);
    RunRequest request = RunRequest.of(runName, basis.packed(), body.changes(), options);
    return launcher.once(
        key, () -> launcher.launch(request, Origin.of(Trigger.SUBMISSION, basis, null)));
  }
}
