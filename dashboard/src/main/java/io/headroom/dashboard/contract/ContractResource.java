package io.headroom.dashboard.contract;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.formats.Schemas;
import io.headroom.formats.json.Json;
import io.headroom.service.fault.UnavailableException;
import io.headroom.service.http.ApiException;
import io.headroom.service.topology.TopologyClient;
import io.quarkus.smallrye.openapi.runtime.OpenApiDocumentService;
import io.smallrye.openapi.runtime.io.Format;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The documents that describe the API and its files. */
@Path("/api")
@Tag(name = "Contracts")
@Produces(MediaType.APPLICATION_JSON)
public class ContractResource {
  private static final Map<String, Supplier<byte[]>> SCHEMAS =
      Map.of(
          "scenario.json", Schemas::scenario,
          "forecast-event.json", Schemas::forecastEvent,
          "what-if.json", Schemas::whatIf);

  private final OpenApiDocumentService documents;
  private final TopologyClient topology;

  ContractResource(OpenApiDocumentService documents, TopologyClient topology) {
    this.documents = documents;
    this.topology = topology;
  }

  /** The names under {@code /api/schemas}. */
  public record SchemaList(List<String> schemas) {}

  @GET
  @Path("schemas")
  @Operation(summary = "List the JSON Schemas")
  public SchemaList listSchemas() {
    return new SchemaList(SCHEMAS.keySet().stream().sorted().toList());
  }

  @GET
  @Path("schemas/{name}")
  @Operation(summary = "The JSON Schema of scenarios, forecast events or what-ifs")
  @APIResponse(
      responseCode = "200",
      description = "OK",
      content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
  public byte[] getSchema(String name) {
    Supplier<byte[]> schema = SCHEMAS.get(name);
    if (schema == null) {
      throw ApiException.notFound("the schemas are " + String.join(", ", listSchemas().schemas()));
    }
    return schema.get();
  }

  @GET
  @Path("openapi")
  @Operation(summary = "This document")
  @APIResponse(
      responseCode = "200",
      description = "OK",
      content = @Content(schema = @Schema(type = SchemaType.OBJECT)))
  public byte[] getOpenApi() {
    HttpResponse<byte[]> forwarded = topology.get("/q/openapi?format=json");
    if (forwarded.statusCode() != 200) {
      throw new UnavailableException(
          "topology-service answers with status " + forwarded.statusCode());
    }
    return Json.toBytes(
        OpenApiUnion.of(
            Json.read(documents.getDocument("<default>", Format.JSON), ObjectNode.class),
            Json.read(forwarded.body(), ObjectNode.class)));
  }
}
