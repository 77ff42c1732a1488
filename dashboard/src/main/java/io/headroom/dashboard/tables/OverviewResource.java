package io.headroom.dashboard.tables;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.headroom.dashboard.database.Conditions;
import io.headroom.dashboard.database.Database;
import io.headroom.dashboard.results.Outline;
import io.headroom.dashboard.results.ResultStore;
import io.headroom.dashboard.runs.CompleteRun;
import io.headroom.dashboard.runs.RunState;
import io.headroom.dashboard.runs.Runs;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Targets;
import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.PeriodSummary;
import io.headroom.engine.result.RunResult;
import io.headroom.engine.result.UpgradePlan;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A result at a glance. */
@Path("/api/runs/{id}")
@Tag(name = "Results")
public class OverviewResource {
  private static final int WORST_ROWS = 10;

  private final Runs runs;
  private final ResultStore results;
  private final TableRows rows;
  private final Database database;
  private final Cache<Long, Overview> overviews = Caffeine.newBuilder().maximumSize(32).build();
  private final Cache<List<Object>, TierList> tierLists =
      Caffeine.newBuilder().maximumSize(256).build();

  OverviewResource(Runs runs, ResultStore results, TableRows rows, Database database) {
    this.runs = runs;
    this.results = results;
    this.rows = rows;
    this.database = database;
  }

  /** The worst links and slowest demands are each given once, in their worst period. */
  public record Overview(
      RunState run,
      String name,
      String verdict,
      boolean breached,
      RunOptions options,
      Targets targets,
      List<String> warnings,
      List<PeriodSummary> periods,
      RowCounts counts,
      List<String> tiers,
      boolean hasPlan,
      @Nullable Double planCost,
      @Nullable Double ruleCost,
      List<LinkResult> worstLinks,
      List<DemandResult> slowestDemands) {}

  /** Rows over all periods. */
  public record RowCounts(int links, int demands, int failures, int slices) {}

  /** The tiers of one period; demands with a peak of their own or none come under a null tier. */
  public record TierList(List<TierFigures> tiers) {}

  /**
   * The demand rows of one tier.
   *
   * @param peak null unless they all have the same
   * @param worstThroughput the least, over the intact network and every failure case
   * @param medianThroughput of the rows, in the intact network
   */
  public record TierFigures(
      @Nullable String tier,
      @Nullable Double peak,
      int rows,
      double load,
      int missing,
      double worstThroughput,
      double medianThroughput) {}

  @GET
  @Path("overview")
  @Operation(summary = "The verdict, the worst links and the slowest demands")
  public Overview getOverview(UUID id) {
    CompleteRun run = runs.complete(id);
    return overviews.get(run.key(), key -> overview(run));
  }

  @GET
  @Path("tiers")
  @Operation(summary = "Throughput by tier in one period, by default the first")
  public TierList getTiers(UUID id, @RestQuery @Nullable String period) {
    CompleteRun run = runs.complete(id);
    Conditions inPeriod =
        Table.DEMANDS.conditions(
            run.key(), TableQuery.inPeriod(results.outline(run).periodOrFirst(period)));
    return tierLists.get(inPeriod.arguments(), key -> tierList(inPeriod));
  }

  private Overview overview(CompleteRun run) {
    Outline outline = results.outline(run);
    RunResult result = outline.result();
    UpgradePlan plan = result.plan();
    return new Overview(
        run.state(),
        result.name(),
        result.verdict(),
        result.breached(),
        result.options(),
        result.targets(),
        result.warnings(),
        result.periods(),
        new RowCounts(
            outline.links(), outline.demands(), outline.failures(), result.slices().size()),
        database.query(
            "select tier from demands where run_key = ? and tier is not null"
                + " group by tier order by min(place)",
            row -> row.getString(1),
            run.key()),
        plan != null,
        plan == null ? null : plan.cost(),
        plan == null ? null : plan.ruleOfThumb().cost(),
        worst(run, Table.LINKS, "risk", true, link -> Arrays.asList(link.id(), link.from())),
        worst(run, Table.DEMANDS, "quality", false, row -> Arrays.asList(row.id(), row.tier())));
  }

  private <R extends Record> List<R> worst(
      CompleteRun run, Table<R> table, String sort, boolean descending, Function<R, ?> identity) {
    int periods = results.outline(run).result().periods().size();
    Set<Object> seen = new HashSet<>();
    return rows
        .select(run, table, new TableQuery(Map.of(), sort, descending))
        .slice(0, WORST_ROWS * periods)
        .stream()
        .filter(row -> seen.add(identity.apply(row)))
        .limit(WORST_ROWS)
        .toList();
  }

  private TierList tierList(Conditions inPeriod) {
    String sql =
        """
        select tier, case when count(peak) = count(*) and min(peak) = max(peak) then min(peak) end,
               count(*), sum(load), count(*) filter (where %s), min(worst_throughput),
               percentile_cont(0.5) within group (order by throughput)
        from demands where %s group by tier order by min(place)
        """
            .formatted(Table.DEMANDS.missesTarget(), inPeriod.sql());
    return new TierList(
        database.query(
            sql,
            row ->
                new TierFigures(
                    row.getString(1),
                    (Double) row.getObject(2),
                    row.getInt(3),
                    row.getDouble(4),
                    row.getInt(5),
                    row.getDouble(6),
                    row.getDouble(7)),
            inPeriod.arguments().toArray()));
  }
}
