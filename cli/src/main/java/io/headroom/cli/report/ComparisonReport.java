package io.headroom.cli.report;

import static io.headroom.cli.text.Figures.percent;
import static io.headroom.cli.text.Figures.rate;

import io.headroom.cli.text.Page;
import io.headroom.cli.text.Table;
import io.headroom.engine.result.Comparison;
import io.headroom.engine.result.Comparison.DemandChange;
import io.headroom.engine.result.Comparison.LinkChange;
import io.headroom.engine.result.Comparison.Trend;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;

/** What got worse and what got better between two runs, the largest changes first. */
public final class ComparisonReport {
  private static final List<Trend> ORDER =
      List.of(Trend.WORSE, Trend.BETTER, Trend.ADDED, Trend.REMOVED);

  private ComparisonReport() {}

  public static void print(Comparison comparison, int top, PrintWriter out) {
    Page page = new Page(out);
    page.paragraph(comparison.summary());
    if (!comparison.warnings().isEmpty()) {
      page.heading("Warnings");
      page.bullets(comparison.warnings(), Integer.MAX_VALUE);
    }
    for (Trend trend : ORDER) {
      List<LinkChange> links = comparison.links().stream().filter(c -> c.trend() == trend).toList();
      if (!links.isEmpty()) {
        page.heading("Links, at their worst over any failures: " + trend.label());
        page.table(links(links.stream().limit(top).toList()));
        page.more(links.size() - top);
      }
    }
    for (Trend trend : ORDER) {
      List<DemandChange> demands =
          comparison.demands().stream().filter(c -> c.trend() == trend).toList();
      if (!demands.isEmpty()) {
        page.heading("Throughput of demands: " + trend.label());
        page.table(demands(demands.stream().limit(top).toList()));
        page.more(demands.size() - top);
      }
    }
  }

  private static Table links(List<LinkChange> changes) {
    Table table =
        new Table(
            "Link",
            "Direction",
            "Period",
            ">Used before",
            ">Used after",
            ">Congested before",
            ">Congested after");
    for (LinkChange change : changes) {
      table.row(
          change.id(),
          Rows.ends(change.from(), change.to()),
          change.period(),
          percent(change.utilizationBefore()),
          percent(change.utilizationAfter()),
          Rows.chance(change.congestionBefore()),
          Rows.chance(change.congestionAfter()));
    }
    return table;
  }

  private static Table demands(List<DemandChange> changes) {
    boolean failures =
        changes.stream()
            .anyMatch(
                c ->
                    !Objects.equals(c.throughputBefore(), c.worstThroughputBefore())
                        || !Objects.equals(c.throughputAfter(), c.worstThroughputAfter()));
    Table table =
        new Table("Demand", "Tier", "Period", ">Before", ">After", ">Worst before", ">Worst after");
    for (DemandChange change : changes) {
      table.row(
          change.id(),
          change.tier(),
          change.period(),
          rate(change.throughputBefore()),
          rate(change.throughputAfter()),
          failures ? rate(change.worstThroughputBefore()) : null,
          failures ? rate(change.worstThroughputAfter()) : null);
    }
    return table;
  }
}
