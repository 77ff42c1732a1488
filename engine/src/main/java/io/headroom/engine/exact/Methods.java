package io.headroom.engine.exact;

import io.headroom.engine.budget.Calculation;
import io.headroom.engine.budget.Cost;
import io.headroom.engine.budget.ExactFigures;
import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.population.PopulationLink;
import io.headroom.engine.result.Method;
import io.headroom.engine.states.PopulationSum;
import io.headroom.engine.states.StateSum;
import io.headroom.engine.tree.ConcentrationTree;
import io.headroom.engine.tree.ParkingLot;
import io.headroom.engine.tree.SubsetRecursion;
import io.headroom.engine.tree.TreeConvolution;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Gives one connected part the first method that fits the budget. */
final class Methods {
  private static final Cost USUAL_BUDGET = new Cost(4e9, 100e6);
  private static final Cost EXACT_BUDGET = new Cost(1e11, 200e6);

  private final boolean exactOnly;
  private final Cost budget;
  private final Monitor monitor;

  Methods(boolean exactOnly, Monitor monitor) {
    this.exactOnly = exactOnly;
    this.monitor = monitor;
    budget = exactOnly ? EXACT_BUDGET : USUAL_BUDGET;
  }

  Outcome solve(FlowNetwork part) {
    monitor.checkpoint();
    long start = System.nanoTime();
    Outcome outcome;
    if (part.capacities().length == 0) {
      outcome = unconstrained(part.classes().get(0));
    } else {
      outcome = Part.hasUsers(part) ? withUsers(part) : open(part);
    }
    if (outcome instanceof Outcome.Solved solved) {
      if (!solved.classes().stream().allMatch(figures -> figures.throughput() > 0)) {
        return refusal(part, "its rates and loads are too far apart in size");
      }
      Method method = solved.classes().get(0).method();
      monitor.solved(method, System.nanoTime() - start);
      if (method == Method.COARSE_LATTICE) {
        monitor.fellBack(method);
      }
    }
    return outcome;
  }

  private Outcome open(FlowNetwork part) {
    Optional<ConcentrationTree> tree = ConcentrationTree.of(part);
    if (tree.isEmpty()) {
      return run(
          part,
          Line.of(part).or(() -> StateSum.of(part, budget)),
          "its routes form no tree, nor a line without peaks, and it has too many states to sum");
    }
    return run(
        part,
        ParkingLot.of(tree.get())
            .or(() -> TreeConvolution.of(tree.get(), budget))
            .or(() -> SubsetRecursion.of(tree.get()).filter(plan -> plan.cost().fits(budget)))
            .or(() -> StateSum.of(part, budget))
            .or(() -> exactOnly ? Optional.empty() : CoarseTree.of(part, budget)),
        "it is a tree, but its capacities are too many times the largest step that divides its"
            + " rates; rounding the peaks and capacities to a larger common step would help");
  }

  private Outcome withUsers(FlowNetwork part) {
    return run(
        part,
        PopulationLink.of(part, budget).or(() -> PopulationSum.of(part, budget)),
        "its users have too many states to sum; giving their traffic as a load, or using fewer"
            + " distinct routes, peaks and think times, would help");
  }

  private Outcome run(FlowNetwork part, Optional<Calculation> calculation, String whyNot) {
    Outcome outcome =
        calculation.map(plan -> plan.run(monitor)).orElseGet(() -> new Outcome.TooLarge(whyNot));
    return outcome instanceof Outcome.TooLarge tooLarge
        ? refusal(part, tooLarge.reason())
        : outcome;
  }

  private static Outcome refusal(FlowNetwork part, String why) {
    int links = part.capacities().length;
    int classes = part.classes().size();
    return new Outcome.TooLarge(
        String.format(
            Locale.ROOT,
            "a part of the network with %,d %s and %,d %s of flows is too large: %s",
            links,
            links == 1 ? "link" : "links",
            classes,
            classes == 1 ? "class" : "classes",
            why));
  }

  /** No link can slow these flows, so they run at their peak. */
  private static Outcome unconstrained(FlowClass flows) {
    double carried =
        flows.traffic() instanceof Traffic.Population population
            ? population.users() / (population.thinkTime() / flows.flowSize() + 1 / flows.peak())
            : flows.openLoad();
    ClassFigures figures = ExactFigures.of(flows.peak(), 0, 0, carried, Method.CLOSED_FORM);
    return new Outcome.Solved(List.of(figures), Map.of(), Map.of(), List.of());
  }
}
