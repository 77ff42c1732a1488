package io.headroom.engine.rules;

import io.headroom.engine.result.Accuracy;
import io.headroom.engine.rules.RuleComparison.Curve;
import io.headroom.engine.rules.RuleComparison.Point;
import io.headroom.engine.run.ScenarioFlows;
import io.headroom.engine.simulation.Percent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Collects the samples of every rule and load, and picks the curves worth showing. */
final class Curves {
  private static final int MOST_ROWS = 12;

  /** One rule at one load: a sample for each row, or none and the reason why. */
  static final class Cell {
    List<Sample> samples = List.of();
    @Nullable String refusal;
  }

  private final ScenarioFlows flows;
  private final List<String> rules;
  private final List<RisingLoad.Level> levels;
  private final List<Cell> cells = new ArrayList<>();

  /** The first rule is balanced fairness. */
  Curves(ScenarioFlows flows, List<String> rules, List<RisingLoad.Level> levels) {
    this.flows = flows;
    this.rules = rules;
    this.levels = levels;
    while (cells.size() < rules.size() * levels.size()) {
      cells.add(new Cell());
    }
  }

  Cell cell(int rule, int level) {
    return cells.get(rule * levels.size() + level);
  }

  RuleComparison comparison(String name, boolean reachesTopLoad) {
    List<Integer> shown = shownRows();
    List<Curve> curves = new ArrayList<>();
    for (int rule = 0; rule < rules.size(); rule++) {
      curves.add(new Curve(rules.get(rule), null, null, 1, points(rule, Curves::allTraffic)));
      for (int place : shown) {
        ScenarioFlows.Row row = flows.rows().get(place);
        double weight = flows.network().classes().get(row.classes().get(0)).weight();
        List<Point> points = points(rule, samples -> samples.get(place));
        curves.add(new Curve(rules.get(rule), row.id(), row.tier(), weight, points));
      }
    }
    List<String> notes = new ArrayList<>(notes(shown, curves));
    if (!reachesTopLoad) {
      notes.add("Higher loads take longer to settle, and need a larger budget of events.");
    }
    return new RuleComparison(name, RuleVerdict.of(curves), rules, curves, List.copyOf(notes));
  }

  /** One rare demand that a simulation missed would otherwise make the whole interval useless. */
  private static Sample allTraffic(List<Sample> samples) {
    List<Sample> measured = samples.stream().filter(sample -> !isUnmeasured(sample)).toList();
    return Sample.together(traffic(measured) > 0.99 * traffic(samples) ? measured : samples);
  }

  private static boolean isUnmeasured(Sample sample) {
    return sample.lower() == 0 && sample.upper() > 0;
  }

  private static double traffic(List<Sample> samples) {
    return samples.stream().mapToDouble(sample -> sample.flows() * sample.throughput()).sum();
  }

  /** All rows, or those whose traffic times its loss of throughput at the top load is largest. */
  private List<Integer> shownRows() {
    List<Sample> calm = cell(0, 0).samples;
    List<Sample> busy = cell(0, levels.size() - 1).samples;
    Comparator<Integer> byDelay =
        calm.isEmpty() || busy.isEmpty()
            ? Comparator.naturalOrder()
            : Comparator.comparingDouble(
                row ->
                    calm.get(row).flows()
                        * calm.get(row).throughput()
                        * (busy.get(row).throughput() / calm.get(row).throughput() - 1));
    return IntStream.range(0, flows.rows().size())
        .boxed()
        .sorted(byDelay)
        .limit(MOST_ROWS)
        .sorted()
        .toList();
  }

  private List<Point> points(int rule, Function<List<Sample>, Sample> pick) {
    List<Point> points = new ArrayList<>();
    for (int level = 0; level < levels.size(); level++) {
      if (!cell(rule, level).samples.isEmpty()) {
        Sample sample = pick.apply(cell(rule, level).samples);
        points.add(
            new Point(
                levels.get(level).utilization(),
                levels.get(level).scale(),
                sample.throughput(),
                Math.min(sample.lower(), sample.throughput()),
                Math.max(sample.upper(), sample.throughput()),
                sample.method(),
                sample.method().accuracy()));
      }
    }
    return points;
  }

  private List<String> notes(List<Integer> shown, List<Curve> curves) {
    Set<String> notes = new LinkedHashSet<>();
    if (shown.size() < flows.rows().size()) {
      notes.add(
          "Of "
              + flows.rows().size()
              + " demands and tiers, the "
              + shown.size()
              + " that lose most as the load rises are shown.");
    }
    if (flows.network().classes().stream().anyMatch(spec -> spec.weight() != 1)) {
      notes.add(
          "Balanced fairness has no weights. Max-min and proportional rates follow a flow's weight,"
              + " and alpha-fair rates its weight to the power 1/alpha.");
    }
    List<Point> points = curves.stream().flatMap(curve -> curve.points().stream()).toList();
    if (points.stream().anyMatch(point -> point.accuracy() == Accuracy.SIMULATED)) {
      notes.add(
          "Simulated points share one budget of events, and have 95% confidence intervals. One that"
              + " starts at zero marks a point that the budget was too small to measure.");
    }
    if (points.stream().anyMatch(point -> point.accuracy() == Accuracy.ESTIMATE)) {
      notes.add("Where no exact method fits, balanced fairness is given by its estimate.");
    }
    if (points.stream().anyMatch(point -> point.throughputUpper() == 0)) {
      notes.add("A throughput of zero means that the rule starves those flows.");
    }
    for (int rule = 0; rule < rules.size(); rule++) {
      for (int level = 0; level < levels.size(); level++) {
        if (cell(rule, level).refusal != null) {
          notes.add(
              "No figure for "
                  + rules.get(rule)
                  + " at "
                  + Percent.of(levels.get(level).utilization())
                  + " load: "
                  + cell(rule, level).refusal);
        }
      }
    }
    return List.copyOf(notes);
  }
}
