package io.headroom.dashboard.compare;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.headroom.dashboard.http.Paging;
import io.headroom.dashboard.http.Parameters;
import io.headroom.dashboard.http.RowPage;
import io.headroom.dashboard.results.ResultStore;
import io.headroom.dashboard.runs.CompleteRun;
import io.headroom.dashboard.runs.RunState;
import io.headroom.dashboard.runs.Runs;
import io.headroom.engine.Headroom;
import io.headroom.engine.result.Comparison;
import io.headroom.engine.result.Comparison.DemandChange;
import io.headroom.engine.result.Comparison.LinkChange;
import io.headroom.engine.result.Comparison.Trend;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What got better and what got worse from one run to another. */
@Path("/api/comparison")
@Tag(name = "Studies")
public class ComparisonResource {
  private final Runs runs;
  private final ResultStore results;
  private final Cache<List<Long>, Comparison> comparisons =
      Caffeine.newBuilder()
          .maximumSize(4)
          .softValues()
          .expireAfterAccess(Duration.ofMinutes(10))
          .build();

  ComparisonResource(Runs runs, ResultStore results) {
    this.runs = runs;
    this.results = results;
  }

  /** The two runs. */
  public static class RunPair {
    @RestQuery
    @Parameter(required = true)
    @Nullable String before;

    @RestQuery
    @Parameter(required = true)
    @Nullable String after;
  }

  /** A comparison without its rows. */
  public record ComparisonSummary(
      RunState before,
      RunState after,
      String summary,
      List<String> warnings,
      TrendCounts links,
      TrendCounts demands) {}

  /** How many rows moved each way. */
  public record TrendCounts(int better, int worse, int added, int removed) {
    static TrendCounts of(List<Trend> trends) {
      return new TrendCounts(
          Collections.frequency(trends, Trend.BETTER),
          Collections.frequency(trends, Trend.WORSE),
          Collections.frequency(trends, Trend.ADDED),
          Collections.frequency(trends, Trend.REMOVED));
    }
  }

  private record Compared(CompleteRun before, CompleteRun after, Comparison comparison) {}

  @GET
  @Operation(summary = "Two runs side by side")
  public ComparisonSummary compareRuns(@BeanParam RunPair pair) {
    Compared compared = compare(pair);
    Comparison comparison = compared.comparison();
    return new ComparisonSummary(
        compared.before().state(),
        compared.after().state(),
        comparison.summary(),
        comparison.warnings(),
        TrendCounts.of(comparison.links().stream().map(LinkChange::trend).toList()),
        TrendCounts.of(comparison.demands().stream().map(DemandChange::trend).toList()));
  }

  @GET
  @Path("links")
  @Operation(summary = "A page of the links that changed, the largest change first")
  public RowPage<LinkChange> listLinkChanges(
      @BeanParam RunPair pair, @BeanParam ChangeFilter filter, @BeanParam Paging paging) {
    ChangeFilter.Test test = filter.test();
    return page(
        compare(pair).comparison().links(),
        link -> test.passes(link.trend(), link.period(), link.id(), link.from(), link.to()),
        paging);
  }

  @GET
  @Path("demands")
  @Operation(summary = "A page of the demands that changed, the largest change first")
  public RowPage<DemandChange> listDemandChanges(
      @BeanParam RunPair pair, @BeanParam ChangeFilter filter, @BeanParam Paging paging) {
    ChangeFilter.Test test = filter.test();
    return page(
        compare(pair).comparison().demands(),
        demand -> test.passes(demand.trend(), demand.period(), demand.id(), demand.tier()),
        paging);
  }

  private Compared compare(RunPair pair) {
    CompleteRun before = runs.complete(Parameters.runId("before", pair.before));
    CompleteRun after = runs.complete(Parameters.runId("after", pair.after));
    return new Compared(
        before,
        after,
        comparisons.get(
            List.of(before.key(), after.key()),
            keys -> Headroom.compare(results.result(before), results.result(after))));
  }

  private static <R> RowPage<R> page(List<R> rows, Predicate<R> wanted, Paging paging) {
    List<R> kept = rows.stream().filter(wanted).toList();
    return paging.page(
        kept.stream().skip(paging.offset()).limit(paging.limit()).toList(), kept.size());
  }
}
