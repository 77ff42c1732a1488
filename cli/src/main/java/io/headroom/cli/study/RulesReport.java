package io.headroom.cli.study;

import io.headroom.cli.text.Figures;
import io.headroom.cli.text.Page;
import io.headroom.cli.text.Table;
import io.headroom.engine.result.Accuracy;
import io.headroom.engine.rules.RuleComparison;
import io.headroom.engine.rules.RuleComparison.Curve;
import io.headroom.engine.rules.RuleComparison.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Prints a comparison of rules: for each demand, a table of loads by rules. */
final class RulesReport {
  private RulesReport() {}

  static void print(RuleComparison comparison, Page page) {
    page.paragraph(comparison.name() + ": " + comparison.verdict());
    Map<String, List<Curve>> byDemand = new LinkedHashMap<>();
    for (Curve curve : comparison.curves()) {
      byDemand.computeIfAbsent(title(curve), title -> new ArrayList<>()).add(curve);
    }
    byDemand.forEach(
        (title, curves) -> {
          page.heading(title);
          page.table(table(curves));
        });
    if (!comparison.notes().isEmpty()) {
      page.heading("Notes");
      page.bullets(comparison.notes(), Integer.MAX_VALUE);
    }
  }

  private static String title(Curve curve) {
    return curve.id() == null
        ? "Throughput of all traffic"
        : "Throughput of '"
            + curve.id()
            + "'"
            + (curve.tier() == null ? "" : ", tier " + curve.tier())
            + (curve.weight() == 1 ? "" : ", weight " + Figures.number(curve.weight()));
  }

  private static Table table(List<Curve> curves) {
    List<String> headings = new ArrayList<>(List.of(">Busiest link", ">Scale"));
    Map<Double, String[]> rows = new TreeMap<>();
    for (Curve curve : curves) {
      for (Point point : curve.points()) {
        String[] row =
            rows.computeIfAbsent(point.utilization(), u -> new String[2 + curves.size()]);
        // A fixed set of flows has one row, and no load that could be scaled.
        if (point.utilization() < 1) {
          row[0] = Figures.percent(point.utilization());
          row[1] = Figures.number(point.scale());
        }
        row[headings.size()] = cell(point);
      }
      headings.add(">" + curve.rule());
    }
    Table table = new Table(headings.toArray(String[]::new));
    rows.values().forEach(row -> table.row((Object[]) row));
    return table;
  }

  private static String cell(Point point) {
    String rate = Figures.rate(point.throughput());
    if (point.throughputUpper() == 0 || point.accuracy() == Accuracy.EXACT) {
      return rate;
    }
    if (point.accuracy() != Accuracy.SIMULATED) {
      return "about " + rate;
    }
    double halfWidth = 1 - point.throughputLower() / point.throughput();
    return point.throughputLower() == 0
        ? "not measured"
        : String.format(Locale.ROOT, "%s ±%.1f%%", rate, Math.max(0.1, 100 * halfWidth));
  }
}
