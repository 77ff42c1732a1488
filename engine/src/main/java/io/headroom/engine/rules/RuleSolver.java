package io.headroom.engine.rules;

import io.headroom.engine.Headroom;
import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.Purchasing;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.SimulationOptions;
import io.headroom.engine.model.Slicing;
import io.headroom.engine.model.Targets;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.planning.Periods;
import io.headroom.engine.result.DemandResult;
import io.headroom.engine.run.ScenarioFlows;
import io.headroom.engine.sharing.ChainBudget;
import io.headroom.engine.sharing.SharingSolver;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Solves one rule at one load, on that point's part of the comparison's budget. */
final class RuleSolver {
  /** A chart cannot show an error finer than these. */
  private static final double CHAIN_GOAL = 1e-4;

  private static final double CHAIN_ACCEPTABLE = 3e-3;

  /** The comparison as a whole may spend this many times what one solve may. */
  private static final double BUDGETS = 2;

  private final Scenario balanced;
  private final List<ScenarioFlows.Row> rows;
  private final RunOptions options;
  private final double share;
  private final Monitor monitor;

  /**
   * @param points how many share the budget
   */
  RuleSolver(
      Scenario scenario,
      List<ScenarioFlows.Row> rows,
      RunOptions options,
      int points,
      Monitor monitor) {
    this.rows = rows;
    this.options = options.withFailures();
    this.monitor = monitor;
    share = share(points);
    Scenario first = Periods.at(scenario, 0, 1);
    balanced =
        first.toBuilder()
            .sharing(Sharing.BALANCED)
            .demands(first.demands().stream().map(RuleSolver::unweighted).toList())
            .targets(Targets.NONE)
            .purchasing(Purchasing.NONE)
            .slicing(Slicing.NONE)
            .build();
  }

  /** The part of one solve's budget that each of so many points gets. */
  static double share(int points) {
    return Math.min(1, BUDGETS / points);
  }

  private static Demand unweighted(Demand demand) {
    return new Demand(
        demand.id(),
        demand.from(),
        demand.to(),
        demand.route(),
        demand.traffic(),
        demand.peak(),
        1,
        demand.flowSize());
  }

  /**
   * The sample of each row.
   *
   * @throws InvalidScenarioException if no method fits
   */
  List<Sample> solve(Sharing rule, RisingLoad.Level level) {
    return rule instanceof Sharing.Balanced
        ? solveBalanced(level.scale())
        : solveOther(rule, level.network());
  }

  /** The planner's usual figures are what the other rules are held against: never simulated. */
  private List<Sample> solveBalanced(double scale) {
    MethodChoice method =
        options.method() == MethodChoice.SIMULATION ? MethodChoice.AUTO : options.method();
    Map<List<?>, DemandResult> results = new HashMap<>();
    Headroom.solve(balanced, budgeted(share).withScale(scale).withMethod(method), monitor)
        .demands()
        .forEach(result -> results.put(Arrays.asList(result.id(), result.tier()), result));
    return rows.stream()
        .map(row -> Objects.requireNonNull(results.get(Arrays.asList(row.id(), row.tier()))))
        .map(
            result ->
                Sample.carrying(
                    result.load(),
                    result.throughput(),
                    result.throughputLower(),
                    result.throughputUpper(),
                    result.method()))
        .toList();
  }

  private List<Sample> solveOther(Sharing rule, FlowNetwork network) {
    Sample[] byClass = new Sample[network.classes().size()];
    for (List<Integer> part : IndependentParts.of(network)) {
      List<FlowClass> classes = part.stream().map(network.classes()::get).toList();
      double own = share * part.size() / byClass.length;
      ChainBudget chain =
          new ChainBudget(
              (int) (own * ChainBudget.DEFAULT.entries()),
              (long) (own * ChainBudget.DEFAULT.work()),
              CHAIN_GOAL,
              CHAIN_ACCEPTABLE);
      Outcome outcome =
          SharingSolver.solve(
              new FlowNetwork(network.capacities(), classes),
              rule,
              budgeted(own),
              0,
              chain,
              monitor);
      if (outcome instanceof Outcome.TooLarge tooLarge) {
        throw new InvalidScenarioException(tooLarge.reason());
      }
      List<ClassFigures> figures = ((Outcome.Solved) outcome).classes();
      for (int place = 0; place < part.size(); place++) {
        byClass[part.get(place)] = sample(classes.get(place), figures.get(place));
      }
    }
    return rows.stream()
        .map(row -> Sample.together(row.classes().stream().map(kind -> byClass[kind]).toList()))
        .toList();
  }

  private static Sample sample(FlowClass spec, ClassFigures found) {
    return spec.traffic() instanceof Traffic.FixedFlows fixed
        ? new Sample(
            found.throughput(), found.lower(), found.upper(), fixed.flows(), found.method())
        : Sample.carrying(
            found.carried(), found.throughput(), found.lower(), found.upper(), found.method());
  }

  private RunOptions budgeted(double part) {
    SimulationOptions whole = options.simulation();
    return options.withSimulation(
        new SimulationOptions(
            whole.sizes(),
            whole.precision(),
            (long) Math.max(1, part * (double) whole.maxEvents())));
  }
}
