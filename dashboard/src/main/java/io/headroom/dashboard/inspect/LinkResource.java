package io.headroom.dashboard.inspect;

import io.headroom.dashboard.http.Parameters;
import io.headroom.dashboard.results.Outline;
import io.headroom.dashboard.results.ResultStore;
import io.headroom.dashboard.runs.CompleteRun;
import io.headroom.dashboard.runs.Runs;
import io.headroom.dashboard.tables.Table;
import io.headroom.dashboard.tables.TableQuery;
import io.headroom.dashboard.tables.TableRows;
import io.headroom.engine.inspect.CapacityCurve;
import io.headroom.engine.inspect.Inspector;
import io.headroom.engine.inspect.Inspector.Contribution;
import io.headroom.engine.model.Outage;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.result.FailureResult;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.PeakLoad;
import io.headroom.service.http.ApiException;
import io.headroom.service.topology.RunCatalog;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** One direction of one link, in depth. */
@Path("/api/runs/{id}")
@Tag(name = "Maps")
public class LinkResource {
  private static final int LARGEST_DEMANDS = 20;

  private final Runs runs;
  private final ResultStore results;
  private final TableRows rows;
  private final RunCatalog catalog;
  private final Inspectors inspectors;

  LinkResource(
      Runs runs, ResultStore results, TableRows rows, RunCatalog catalog, Inspectors inspectors) {
    this.runs = runs;
    this.results = results;
    this.rows = rows;
    this.catalog = catalog;
    this.inspectors = inspectors;
  }

  /**
   * A link direction in the period asked for, and in every period.
   *
   * @param curve for the intact load; null where congestion does not follow from the load
   * @param worstCurve for the load in the case of the worst congestion; null when no failure adds
   * @param demands the largest in the intact network
   * @param worstDemands the largest under the failure behind the worst load
   */
  public record LinkDetail(
      LinkResult link,
      List<LinkResult> periods,
      @Nullable Double target,
      @Nullable CapacityCurve curve,
      @Nullable CapacityCurve worstCurve,
      List<Contribution> demands,
      List<Contribution> worstDemands) {}

  @GET
  @Path("link")
  @Operation(summary = "A link across the periods, its capacity curve and the demands that fill it")
  public LinkDetail getLink(
      UUID id,
      @RestQuery("id") @Parameter(required = true) @Nullable String linkId,
      @RestQuery @Parameter(description = "Picks the direction; by default the first")
          @Nullable String from,
      @RestQuery @Nullable String period) {
    CompleteRun run = runs.complete(id);
    Outline outline = results.outline(run);
    String shown = outline.periodOrFirst(period);
    List<LinkResult> periods =
        direction(run, Parameters.required("id", linkId), Parameters.optional("from", from));
    LinkResult link =
        periods.stream()
            .filter(row -> Objects.equals(row.period(), shown))
            .findFirst()
            .orElseThrow();
    Double target = outline.result().targets().congestion();
    boolean drawn = link.requiredCapacity() != null || hasOnlyLoads(run);
    Inspector inspector = inspectors.of(run, shown);
    return new LinkDetail(
        link,
        periods,
        target,
        drawn ? curve(link.loadByPeak(), target, link) : null,
        drawn && !link.worstLoadByPeak().equals(link.loadByPeak())
            ? curve(link.worstLoadByPeak(), target, link)
            : null,
        inspector.demandsOn(link.id(), link.from(), null, LARGEST_DEMANDS),
        worstDemands(run, inspector, link));
  }

  private List<LinkResult> direction(CompleteRun run, String id, @Nullable String from) {
    List<LinkResult> both = rows.select(run, Table.LINKS, TableQuery.where(Map.of("id", id)));
    if (both.isEmpty()) {
      throw ApiException.notFound("the run has no link '" + id + "'");
    }
    String start = from == null ? both.get(0).from() : from;
    List<LinkResult> one = both.stream().filter(row -> Objects.equals(row.from(), start)).toList();
    if (one.isEmpty()) {
      throw ApiException.notFound("link '" + id + "' does not start from '" + from + "'");
    }
    return one;
  }

  private boolean hasOnlyLoads(CompleteRun run) {
    return catalog.get(run.id()).scenario().demands().stream()
        .allMatch(demand -> demand.traffic() instanceof Traffic.Load);
  }

  private static @Nullable CapacityCurve curve(
      List<PeakLoad> loads, @Nullable Double target, LinkResult link) {
    if (loads.stream().noneMatch(part -> part.load() > 0)) {
      return null;
    }
    return CapacityCurve.of(
        loads,
        Objects.requireNonNullElse(target, CalculatorResource.USUAL_TARGET),
        link.capacity());
  }

  /** A link, a node and a risk group may share a name, so the one that loads it most is taken. */
  private List<Contribution> worstDemands(CompleteRun run, Inspector inspector, LinkResult link) {
    String failure = link.worstFailure();
    if (failure == null) {
      return List.of();
    }
    List<Outage> named =
        rows.select(run, Table.FAILURES, TableQuery.where(Map.of("id", failure))).stream()
            .map(FailureResult::kind)
            .distinct()
            .map(kind -> new Outage(kind, failure))
            .toList();
    Outage worst =
        named.stream()
            .max(Comparator.comparingDouble(outage -> loadUnder(inspector, outage, link)))
            .orElseThrow();
    return inspector.demandsOn(link.id(), link.from(), worst, LARGEST_DEMANDS);
  }

  private static double loadUnder(Inspector inspector, Outage outage, LinkResult link) {
    return inspector.demandsOn(link.id(), link.from(), outage, Integer.MAX_VALUE).stream()
        .mapToDouble(Contribution::load)
        .sum();
  }
}
