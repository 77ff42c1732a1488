package io.headroom.dashboard.inspect;

import io.headroom.dashboard.http.Parameters;
import io.headroom.dashboard.results.ResultStore;
import io.headroom.dashboard.runs.CompleteRun;
import io.headroom.dashboard.runs.Runs;
import io.headroom.dashboard.tables.Table;
import io.headroom.dashboard.tables.TableQuery;
import io.headroom.dashboard.tables.TableRows;
import io.headroom.engine.inspect.Inspector.LinkState;
import io.headroom.engine.inspect.Inspector.PathShare;
import io.headroom.engine.result.LinkResult;
import io.headroom.service.topology.RunCatalog;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What a map of a run shows. Without a period, each route takes the first. */
@Path("/api/runs/{id}")
@Tag(name = "Maps")
public class MapResource {
  private static final String FAILURE = "What has failed; without it, the intact network";
  private static final String KIND = "Of the failure: `link`, `node` or `srlg`";

  private final Runs runs;
  private final ResultStore results;
  private final TableRows rows;
  private final RunCatalog catalog;
  private final Inspectors inspectors;

  MapResource(
      Runs runs, ResultStore results, TableRows rows, RunCatalog catalog, Inspectors inspectors) {
    this.runs = runs;
    this.results = results;
    this.rows = rows;
    this.catalog = catalog;
    this.inspectors = inspectors;
  }

  /** Every link direction of one period. */
  public record PeriodMap(@Nullable String period, List<MapLink> links) {}

  /** The figures that a map is coloured by. */
  public record MapLink(
      String id,
      @Nullable String from,
      @Nullable String to,
      double capacity,
      double load,
      @Nullable Double utilization,
      @Nullable Double congestion,
      double worstLoad,
      @Nullable Double worstUtilization,
      @Nullable Double worstCongestion,
      @Nullable String worstFailure,
      @Nullable Boolean meetsTarget) {}

  /** Every link direction in one case. */
  public record LinkStates(List<LinkState> links) {}

  /** Empty when the demand is cut off. */
  public record DemandPaths(List<PathShare> paths) {}

  @GET
  @Path("network")
  @Operation(summary = "The nodes and links of the run")
  public Geometry getGeometry(UUID id) {
    return Geometry.of(catalog.get(runs.complete(id).id()).scenario());
  }

  @GET
  @Path("map")
  @Operation(summary = "The main figures of every link direction in one period")
  public PeriodMap getMap(UUID id, @RestQuery @Nullable String period) {
    CompleteRun run = runs.complete(id);
    String shown = results.outline(run).periodOrFirst(period);
    return new PeriodMap(
        shown,
        rows.select(run, Table.LINKS, TableQuery.inPeriod(shown)).stream()
            .map(MapResource::mapLink)
            .toList());
  }

  @GET
  @Path("link-states")
  @Operation(summary = "Every link direction after rerouting around one failure")
  public LinkStates getLinkStates(
      UUID id,
      @RestQuery @Nullable String period,
      @RestQuery @Parameter(description = FAILURE) @Nullable String failure,
      @RestQuery @Parameter(description = KIND) @Nullable String kind) {
    return new LinkStates(
        inspectors.of(runs.complete(id), period).linksUnder(Inspectors.outage(failure, kind)));
  }

  @GET
  @Path("paths")
  @Operation(summary = "The links that a demand crosses, with its share on each")
  public DemandPaths getPaths(
      UUID id,
      @RestQuery @Parameter(required = true) @Nullable String demand,
      @RestQuery @Nullable String period,
      @RestQuery @Parameter(description = FAILURE) @Nullable String failure,
      @RestQuery @Parameter(description = KIND) @Nullable String kind) {
    return new DemandPaths(
        inspectors
            .of(runs.complete(id), period)
            .paths(Parameters.required("demand", demand), Inspectors.outage(failure, kind)));
  }

  private static MapLink mapLink(LinkResult link) {
    return new MapLink(
        link.id(),
        link.from(),
        link.to(),
        link.capacity(),
        link.load(),
        link.utilization(),
        link.congestion(),
        link.worstLoad(),
        link.worstUtilization(),
        link.worstCongestion(),
        link.worstFailure(),
        link.meetsTarget());
  }
}
