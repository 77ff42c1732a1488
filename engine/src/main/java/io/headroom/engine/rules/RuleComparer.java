package io.headroom.engine.rules;

import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.SimulationOptions;
import io.headroom.engine.run.ScenarioFlows;
import io.headroom.engine.simulation.FlowSimulation;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * Compares the sharing rules on a scenario's first period as its load rises. The points share a
 * budget of operations, and run on the caller's fork-join pool.
 */
public final class RuleComparer {
  private static final List<Double> UTILIZATIONS = List.of(0.1, 0.3, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95);

  private static final List<Double> LARGE_UTILIZATIONS =
      List.of(0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 0.98);
  private static final int LARGE_LEVELS = 4;
  private static final int MANY_CLASSES = 100;
  private static final int MAX_CLASSES = 20_000;

  private RuleComparer() {}

  /**
   * The options' scale and failures play no part.
   *
   * @throws InvalidScenarioException if the scenario has no traffic to compare, or too much
   */
  public static RuleComparison compare(Scenario scenario, RunOptions options, Monitor monitor) {
    ScenarioFlows flows = ScenarioFlows.of(scenario, options.withScale(RisingLoad.BASE_SCALE));
    boolean large = flows.network().classes().size() > MANY_CLASSES;
    List<Sharing> rules = rules(scenario.sharing(), large);
    List<RisingLoad.Level> reachable = levels(flows.network(), large);
    List<RisingLoad.Level> levels =
        large ? highestAffordable(reachable, rules.size() - 1, options.simulation()) : reachable;
    int count = rules.size() * levels.size();
    RuleSolver solver =
        new RuleSolver(scenario, flows.rows(), options, count - levels.size(), quiet(monitor));
    AtomicInteger done = new AtomicInteger();
    monitor.progress(0, count);
    List<Runnable> work = new ArrayList<>();
    Curves curves = new Curves(flows, rules.stream().map(RuleComparer::name).toList(), levels);
    for (int level = 0; level < levels.size(); level++) {
      for (int rule = 0; rule < rules.size(); rule++) {
        Sharing sharing = rules.get(rule);
        RisingLoad.Level load = levels.get(level);
        Curves.Cell cell = curves.cell(rule, level);
        work.add(
            () -> {
              try {
                cell.samples = solver.solve(sharing, load);
              } catch (InvalidScenarioException noMethod) {
                cell.refusal = noMethod.getMessage();
              }
              monitor.progress(done.incrementAndGet(), count);
            });
      }
    }
    work.parallelStream().forEach(Runnable::run);
    return curves.comparison(scenario.name(), levels.contains(reachable.get(reachable.size() - 1)));
  }

  private static List<RisingLoad.Level> levels(FlowNetwork network, boolean large) {
    int classes = network.classes().size();
    if (classes > MAX_CLASSES) {
      throw new InvalidScenarioException(
          String.format(
              Locale.ROOT,
              "the scenario has %,d classes of flows, one for each demand, tier and path; rules can"
                  + " be compared on at most %,d",
              classes,
              MAX_CLASSES));
    }
    List<RisingLoad.Level> levels =
        classes == 0
            ? List.of()
            : RisingLoad.levels(network, large ? LARGE_UTILIZATIONS : UTILIZATIONS);
    if (levels.isEmpty()) {
      throw new InvalidScenarioException(
          "the scenario has no demands that could load a link, so there are no rules to compare");
    }
    return levels;
  }

  /**
   * A large network is simulated at every point, and slows down only when nearly full. So it gets a
   * few loads: the highest that a point's budget can warm up.
   */
  private static List<RisingLoad.Level> highestAffordable(
      List<RisingLoad.Level> levels, int simulatedRules, SimulationOptions simulation) {
    double events =
        RuleSolver.share(LARGE_LEVELS * simulatedRules) * (double) simulation.maxEvents();
    int end = levels.size();
    while (end > LARGE_LEVELS
        && FlowSimulation.eventsToWarmUp(levels.get(end - 1).network(), simulation.sizes())
            > events) {
      end--;
    }
    return levels.subList(Math.max(0, end - LARGE_LEVELS), end);
  }

  private static List<Sharing> rules(Sharing own, boolean large) {
    Sharing steeper = large || own instanceof Sharing.AlphaFair ? own : new Sharing.AlphaFair(2);
    return Stream.of(Sharing.BALANCED, Sharing.MAX_MIN, Sharing.PROPORTIONAL, steeper)
        .distinct()
        .toList();
  }

  private static String name(Sharing rule) {
    if (rule instanceof Sharing.AlphaFair fair) {
      return fair.alpha() == 1
          ? "proportional"
          : "alpha " + BigDecimal.valueOf(fair.alpha()).stripTrailingZeros().toPlainString();
    }
    return rule instanceof Sharing.MaxMin ? "max-min" : "balanced";
  }

  /** Lets the caller stop a point, without hearing of the steps inside it. */
  private static Monitor quiet(Monitor monitor) {
    return new Monitor() {
      @Override
      public void checkpoint() {
        monitor.checkpoint();
      }
    };
  }
}
