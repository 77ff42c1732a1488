package io.headroom.cli.report;

import static io.headroom.cli.text.Figures.percent;
import static io.headroom.cli.text.Figures.rate;
import static java.util.Comparator.comparingDouble;

import io.headroom.cli.text.Figures;
import io.headroom.cli.text.Page;
import io.headroom.cli.text.Table;
import io.headroom.engine.result.Accuracy;
import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.DemandStatus;
import io.headroom.engine.result.RunResult;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The demands whose customers get the least of their peak rate, each in its worst period. */
record DemandSection(RunResult result, int top) {
  /** The dashboard's {@code result?slowest=N} picks its rows in this same order. */
  private static final Comparator<DemandResult> SLOWEST_FIRST =
      comparingDouble(DemandSection::quality)
          .thenComparingDouble(DemandResult::worstThroughput)
          .thenComparing(comparingDouble(DemandResult::load).reversed());

  private static final int MOST_LINKS_BLAMED = 2;

  void print(Page page) {
    if (result.demands().isEmpty()) {
      return;
    }
    boolean failures = !result.failures().isEmpty();
    List<DemandResult> slowest =
        Rows.rank(result.demands(), SLOWEST_FIRST, row -> Arrays.asList(row.id(), row.tier()), top);
    Table table =
        new Table(
            "Demand",
            "Tier",
            "Period",
            ">Throughput",
            ">Of peak",
            "Range",
            ">Transfer",
            "Accuracy",
            ">At worst",
            "When down",
            "Held back by");
    for (DemandResult demand : slowest) {
      boolean served = demand.status() == DemandStatus.OK;
      Double peak = demand.peak();
      table.row(
          name(demand),
          demand.tier(),
          demand.period(),
          served ? rate(demand.throughput()) : demand.status().label(),
          served && peak != null ? percent(demand.throughput() / peak) : null,
          served ? range(demand) : null,
          demand.transferTime() == null ? null : Figures.number(demand.transferTime()) + " s",
          demand.accuracy().label(),
          failures && served ? atWorst(demand) : null,
          demand.worstFailure(),
          blame(demand.limitingLinks()));
    }
    page.heading("Slowest demands");
    page.table(table);
    page.gap();
    page.remark("Throughput: the mean speed of one customer's transfers.");
    Rows.explain(slowest.stream().map(DemandResult::method), page);
  }

  private static double quality(DemandResult demand) {
    if (demand.worstThroughput() == 0) {
      return 0;
    }
    return demand.peak() == null ? 2 : demand.worstThroughput() / demand.peak();
  }

  /** An id such as demand_17 says nothing, so the ends are added to it. */
  private static String name(DemandResult demand) {
    return demand.from() != null && demand.id().matches("\\p{Alpha}*[-_]?\\d+")
        ? demand.id() + " (" + Rows.ends(demand.from(), demand.to()) + ")"
        : demand.id();
  }

  private static @Nullable String range(DemandResult demand) {
    if (demand.accuracy() == Accuracy.EXACT) {
      return null;
    }
    String lower = rate(demand.throughputLower());
    String upper = rate(demand.throughputUpper());
    if (lower.equals(upper)) {
      return upper;
    }
    String unit = upper.substring(Math.max(0, upper.indexOf(' ')));
    return (lower.endsWith(unit) ? lower.replace(unit, "") : lower) + " to " + upper;
  }

  private static String atWorst(DemandResult demand) {
    if (demand.worstThroughput() == 0) {
      return "not served";
    }
    String accuracy =
        demand.worstAccuracy() == demand.accuracy()
            ? ""
            : " (" + demand.worstAccuracy().label() + ")";
    return rate(demand.worstThroughput()) + accuracy;
  }

  private static @Nullable String blame(List<String> links) {
    if (links.size() <= MOST_LINKS_BLAMED) {
      return links.isEmpty() ? null : String.join(", ", links);
    }
    return links.get(0) + " and " + (links.size() - 1) + " more";
  }
}
