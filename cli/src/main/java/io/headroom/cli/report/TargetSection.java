package io.headroom.cli.report;

import static io.headroom.cli.text.Figures.rate;
import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import io.headroom.cli.text.Figures;
import io.headroom.cli.text.Page;
import io.headroom.cli.text.Table;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.PeriodSummary;
import io.headroom.engine.result.RunResult;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How many links and demands miss a target in each period, and what the first links need. */
record TargetSection(RunResult result, int top) {
  private static final Comparator<LinkResult> LEAST_HEADROOM =
      comparingDouble(link -> Objects.requireNonNullElse(link.headroom(), Double.MAX_VALUE));

  void print(Page page) {
    List<PeriodSummary> periods = result.periods();
    boolean missed =
        periods.stream().anyMatch(p -> p.linksMissingTarget() + p.demandsMissingTarget() > 0);
    if (missed || periods.size() > 1) {
      page.heading(missed ? "Targets missed" : "Periods");
      Table table = new Table("Period", ">Traffic", ">Link directions", ">Demands, by tier");
      for (PeriodSummary period : periods) {
        table.row(
            period.id(),
            rate(period.load()),
            count(period.linksMissingTarget()),
            count(period.demandsMissingTarget()));
      }
      page.table(table);
    }

    List<LinkResult> sized =
        result.links().stream()
            .filter(link -> link.requiredCapacity() != null && link.worstLoad() > 0)
            .toList();
    List<LinkResult> missing =
        sized.stream().filter(link -> Boolean.FALSE.equals(link.meetsTarget())).toList();
    if (!missing.isEmpty()) {
      List<@Nullable String> order = periods.stream().map(PeriodSummary::id).toList();
      Comparator<LinkResult> earliest =
          comparingInt(link -> link.period() == null ? 0 : order.indexOf(link.period()));
      page.heading("Links that miss the congestion target");
      printNeeds(missing, earliest.thenComparing(LEAST_HEADROOM), "First in", page);
    } else if (!sized.isEmpty()) {
      page.heading("Links with the least headroom");
      printNeeds(sized, LEAST_HEADROOM, "Period", page);
    }
  }

  private void printNeeds(
      List<LinkResult> links, Comparator<LinkResult> order, String periodHeading, Page page) {
    List<LinkResult> ranked = Rows.rank(links, order, Rows::directionOf, Integer.MAX_VALUE);
    Table table =
        new Table(
            "Link", "Direction", periodHeading, ">Capacity", ">Worst load", ">Needs", ">Headroom");
    for (LinkResult link : ranked.stream().limit(top).toList()) {
      table.row(
          link.id(),
          Rows.ends(link.from(), link.to()),
          link.period(),
          rate(link.capacity()),
          rate(link.worstLoad()),
          rate(link.requiredCapacity()),
          headroom(link.headroom()));
    }
    page.table(table);
    page.more(ranked.size() - top);
    page.gap();
    page.remark(
        "Headroom: how far the load may grow, or must fall, for the link to just meet the target.");
  }

  private static @Nullable String headroom(@Nullable Double factor) {
    return factor == null
        ? null
        : (factor >= 1 ? "+" : "-") + Figures.percent(Math.abs(factor - 1));
  }

  private static String count(int rows) {
    return Figures.number((double) rows);
  }
}
