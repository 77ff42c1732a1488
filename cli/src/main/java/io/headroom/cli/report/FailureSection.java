package io.headroom.cli.report;

import static java.util.Comparator.comparingDouble;

import io.headroom.cli.text.Figures;
import io.headroom.cli.text.Page;
import io.headroom.cli.text.Table;
import io.headroom.engine.result.FailureResult;
import io.headroom.engine.result.RunResult;
import java.util.Comparator;
import java.util.List;

/** The failures that hurt the most, each in its worst period. */
record FailureSection(RunResult result, int top) {
  private static final Comparator<FailureResult> WORST_FIRST =
      comparingDouble(FailureResult::unreachableLoad)
          .thenComparingInt(FailureResult::demandsMissingTarget)
          .thenComparingDouble(failure -> Rows.fullness(failure.maxUtilization()))
          .reversed();

  void print(Page page) {
    List<FailureResult> ranked =
        Rows.rank(
            result.failures(), WORST_FIRST, f -> List.of(f.kind(), f.id()), Integer.MAX_VALUE);
    if (ranked.isEmpty()) {
      return;
    }
    Table table =
        new Table(
            "When down",
            "Period",
            ">Cut off",
            "Busiest link",
            ">Used",
            ">Links missing",
            ">Demands missing");
    for (FailureResult failure : ranked.stream().limit(top).toList()) {
      table.row(
          Report.noun(failure.kind()) + " " + failure.id(),
          failure.period(),
          failure.unreachableLoad() > 0 ? Figures.rate(failure.unreachableLoad()) : null,
          failure.busiestLink(),
          Figures.percent(failure.maxUtilization()),
          Figures.number((double) failure.linksMissingTarget()),
          Figures.number((double) failure.demandsMissingTarget()));
    }
    page.heading(
        ranked.size() > top
            ? "Worst failures (%d of %s)".formatted(top, Figures.count(ranked.size(), "case"))
            : "Failures, the worst first");
    page.table(table);
  }
}
