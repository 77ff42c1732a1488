package io.headroom.cli.report;

import static io.headroom.cli.text.Figures.percent;
import static io.headroom.cli.text.Figures.rate;
import static java.util.Comparator.comparingDouble;

import io.headroom.cli.text.Figures;
import io.headroom.cli.text.Page;
import io.headroom.cli.text.Table;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.RunResult;
import java.util.Comparator;
import java.util.List;

/** The link directions that are congested the most, each in its worst period. */
record LinkSection(RunResult result, int top) {
  private static final Comparator<LinkResult> WORST_FIRST =
      comparingDouble(LinkSection::worstCongestion)
          .thenComparingDouble(link -> Rows.fullness(link.worstUtilization()))
          .reversed();

  void print(Page page) {
    // With only slices, these rows would show a busy link as empty.
    if (result.demands().isEmpty()) {
      return;
    }
    boolean failures = !result.failures().isEmpty();
    List<LinkResult> worst = Rows.rank(result.links(), WORST_FIRST, Rows::directionOf, top);
    Table table =
        new Table(
            "Link",
            "Direction",
            "Period",
            ">Capacity",
            ">Load",
            ">Used",
            ">Congested",
            ">Bottleneck",
            ">At worst",
            "When down",
            "Accuracy");
    for (LinkResult link : worst) {
      table.row(
          link.id(),
          Rows.ends(link.from(), link.to()),
          link.period(),
          rate(link.capacity()),
          rate(link.load()),
          percent(link.utilization()),
          Rows.chance(link.congestion()),
          Rows.chance(link.bottleneck()),
          failures ? atWorst(link) : null,
          isFull(link) ? link.worstFailure() : link.worstCongestionFailure(),
          link.accuracy().label());
    }
    long all = result.links().stream().map(Rows::directionOf).distinct().count();
    page.heading(
        all > worst.size()
            ? "Worst links (%d of %s)".formatted(worst.size(), Figures.count(all, "direction"))
            : "Links, the worst first");
    page.table(table);
    page.gap();
    page.remark("Congested: the share of time when its users want more than it carries.");
    Rows.explain(worst.stream().map(LinkResult::method), page);
  }

  /** An overloaded link is always congested, so its load says more. */
  private static String atWorst(LinkResult link) {
    if (!isFull(link)) {
      return Rows.chance(link.worstCongestion());
    }
    return link.worstUtilization() == null
        ? "no capacity"
        : percent(link.worstUtilization()) + " used";
  }

  private static boolean isFull(LinkResult link) {
    return Rows.fullness(link.worstUtilization()) >= 1;
  }

  private static double worstCongestion(LinkResult link) {
    return isFull(link) ? 1 : link.worstCongestion() == null ? 0 : link.worstCongestion();
  }
}
