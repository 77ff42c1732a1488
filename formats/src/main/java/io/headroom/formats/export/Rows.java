package io.headroom.formats.export;

import io.headroom.engine.model.Labelled;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.result.RunResult;
import io.headroom.engine.result.UpgradePlan;
import io.headroom.formats.export.Columns.Fact;
import java.util.ArrayList;
import java.util.List;

/** One table of a result, with its columns. */
record Rows<T>(List<Column<T>> columns, List<T> rows) {

  static Rows<?> of(RunResult result, ResultTable table) {
    UpgradePlan plan = result.plan();
    return switch (table) {
      case SUMMARY -> new Rows<>(Columns.SUMMARY, summary(result));
      case PERIODS -> new Rows<>(Columns.PERIODS, result.periods());
      case LINKS -> new Rows<>(Columns.LINKS, result.links());
      case DEMANDS -> new Rows<>(Columns.DEMANDS, result.demands());
      case FAILURES -> new Rows<>(Columns.FAILURES, result.failures());
      case UPGRADES -> new Rows<>(Columns.UPGRADES, plan == null ? List.of() : plan.purchases());
      case SLICES -> new Rows<>(Columns.SLICES, result.slices());
    };
  }

  private static List<Fact> summary(RunResult result) {
    RunOptions options = result.options();
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("scenario", result.name()));
    facts.add(new Fact("verdict", result.verdict()));
    facts.add(new Fact("breached", result.breached()));
    facts.add(new Fact("congestion target (fraction)", result.targets().congestion()));
    facts.add(new Fact("throughput target (fraction of peak)", result.targets().throughput()));
    facts.add(new Fact("scale (factor)", options.scale()));
    facts.add(new Fact("failures", options.failures().stream().map(Labelled::label).toList()));
    facts.add(new Fact("method", options.method()));
    facts.add(new Fact("seed", options.seed()));
    UpgradePlan plan = result.plan();
    if (plan != null) {
      facts.add(new Fact("cost of the plan", plan.cost()));
      facts.add(new Fact("rule of thumb (fraction of capacity)", plan.ruleOfThumb().utilization()));
      facts.add(new Fact("cost by the rule of thumb", plan.ruleOfThumb().cost()));
      plan.unfixable()
          .forEach(miss -> facts.add(new Fact("capacity cannot fix", miss.explanation())));
      plan.notes().forEach(note -> facts.add(new Fact("note", note)));
    }
    result.warnings().forEach(warning -> facts.add(new Fact("warning", warning)));
    return facts;
  }
}
