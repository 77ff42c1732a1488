package io.headroom.topology.api;

import io.headroom.service.topology.RunState;
import io.headroom.service.topology.TopologyClient;
import io.headroom.topology.run.RunStore;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestPath;

/** What the other services ask about a run. It needs the service token. */
@Path("/internal/runs/{id}")
public class InternalResource {
  private final RunStore runs;

  InternalResource(RunStore runs) {
    this.runs = runs;
  }

  @GET
  @Operation(hidden = true)
  public RunState state(@RestPath String id) {
    return runs.state(RunResource.runId(id));
  }

  @GET
  @Path("input")
  @Operation(hidden = true)
  public Response input(@RestPath String id) {
    RunStore.Input input = runs.input(RunResource.runId(id));
    return Response.ok(input.scenario(), "application/gzip")
        .header(TopologyClient.OPTIONS_HEADER, input.options())
        .build();
  }
}
