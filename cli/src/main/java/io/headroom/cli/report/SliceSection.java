package io.headroom.cli.report;

import static io.headroom.cli.text.Figures.number;
import static io.headroom.cli.text.Figures.rate;

import io.headroom.cli.text.Page;
import io.headroom.cli.text.Table;
import io.headroom.engine.result.Accuracy;
import io.headroom.engine.result.RunResult;
import io.headroom.engine.result.SliceResult;
import io.headroom.engine.result.SlicedLinkResult;
import io.headroom.engine.result.SlicedLinkResult.Policy;
import java.util.List;

/** Each sliced link: what its slices get, and how other ways of sharing it would do. */
record SliceSection(RunResult result) {
  void print(Page page) {
    for (SlicedLinkResult link : result.slicedLinks()) {
      List<SliceResult> slices =
          result.slices().stream().filter(slice -> slice.link().equals(link.link())).toList();
      page.heading(
          "Slices of %s (%s, %s admission)"
              .formatted(link.link(), rate(link.capacity()), link.admission().label()));
      page.table(slices(slices));
      page.gap();
      page.table(policies(link, slices));
      page.gap();
      page.remark(
          "Blocked: the share of sessions refused. Equivalent: the private link that would do as well.");
      Rows.explain(slices.stream().map(SliceResult::method), page);
      page.remark(link.recommendation().explanation());
    }
  }

  private static Table slices(List<SliceResult> slices) {
    Table table =
        new Table(
            "Slice",
            ">Provisioned",
            ">Offered",
            ">Carried",
            ">Blocked",
            "Range",
            ">Equivalent",
            ">Fairness ratio",
            "Accuracy");
    for (SliceResult slice : slices) {
      table.row(
          slice.id(),
          rate(slice.provisioned()),
          rate(slice.offered()),
          rate(slice.carried()),
          Rows.chance(slice.blocking()),
          slice.accuracy() == Accuracy.EXACT
              ? null
              : Rows.chance(slice.blockingLower()) + " to " + Rows.chance(slice.blockingUpper()),
          rate(slice.equivalentCapacity()),
          number(slice.fairnessRatio()),
          slice.accuracy().label());
    }
    return table;
  }

  private static Table policies(SlicedLinkResult link, List<SliceResult> slices) {
    Table table = new Table("Policy", ">Carried", ">Blocked", ">Fairness index", "Accuracy");
    table.row(
        "as configured",
        rate(link.carried()),
        Rows.chance(link.blocking()),
        number(link.fairnessIndex()),
        slices.stream()
            .map(SliceResult::accuracy)
            .max(Accuracy::compareTo)
            .map(Accuracy::label)
            .orElse(null));
    addPolicy(table, "complete sharing", link.completeSharing());
    addPolicy(table, "complete partitioning", link.completePartitioning());
    return table;
  }

  private static void addPolicy(Table table, String name, Policy policy) {
    table.row(
        name,
        rate(policy.carried()),
        Rows.chance(policy.blocking()),
        number(policy.fairnessIndex()),
        policy.accuracy().label());
  }
}
