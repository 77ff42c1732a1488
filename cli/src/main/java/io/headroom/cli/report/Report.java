package io.headroom.cli.report;

import io.headroom.cli.text.Page;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Targets;
import io.headroom.engine.result.RunResult;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** A result as a planner reads it: the verdict first, and what to buy last. */
public final class Report {
  private Report() {}

  /**
   * Of the demands it needs only each period's slowest {@code top}, as {@link DemandSection} ranks
   * them, so a server need not send the rest.
   *
   * @param top the most rows in each ranking
   */
  public static void print(RunResult result, int top, PrintWriter out) {
    Page page = new Page(out);
    printVerdict(result, out);
    new LinkSection(result, top).print(page);
    new DemandSection(result, top).print(page);
    new TargetSection(result, top).print(page);
    new FailureSection(result, top).print(page);
    new SliceSection(result).print(page);
    if (result.plan() != null) {
      new PlanSection(result.plan(), top).print(page);
    }
  }

  /** What nobody should miss, wherever the figures go: the verdict and every warning. */
  public static void printVerdict(RunResult result, PrintWriter out) {
    Page page = new Page(out);
    page.paragraph(result.name() + ": " + result.verdict());
    List<String> terms = terms(result.targets(), result.options());
    if (!terms.isEmpty()) {
      page.gap();
      terms.forEach(page::remark);
    }
    if (!result.warnings().isEmpty()) {
      page.heading("Warnings");
      page.bullets(result.warnings(), Integer.MAX_VALUE);
    }
  }

  /** What was asked, with the user's own numbers unrounded. */
  private static List<String> terms(Targets targets, RunOptions options) {
    List<String> terms = new ArrayList<>();
    if (targets.congestion() != null) {
      terms.add(
          "Target: no link is congested for more than %s of the time."
              .formatted(exactPercent(targets.congestion())));
    }
    if (targets.throughput() != null) {
      terms.add(
          "Target: every demand gets at least %s of its peak rate."
              .formatted(exactPercent(targets.throughput())));
    }
    if (!options.failures().isEmpty()) {
      List<String> kinds = options.failures().stream().map(Report::noun).toList();
      terms.add("Failures: each " + String.join(" and each ", kinds) + ", one at a time.");
    }
    if (options.scale() != 1) {
      terms.add("Loads are multiplied by " + plain(BigDecimal.valueOf(options.scale())) + ".");
    }
    if (options.method() != MethodChoice.AUTO) {
      terms.add("Method asked for: " + options.method().label() + ".");
    }
    return terms;
  }

  static String noun(FailureKind kind) {
    return kind == FailureKind.SRLG ? "risk group" : kind.label();
  }

  private static String exactPercent(double fraction) {
    return plain(BigDecimal.valueOf(fraction).movePointRight(2)) + "%";
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
