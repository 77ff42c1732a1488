package io.headroom.engine.solving;

import io.headroom.engine.exact.ExactSolver;
import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.link.LinkSolution;
import io.headroom.engine.link.LinkTraffic;
import io.headroom.engine.mesh.BoundedEstimate;
import io.headroom.engine.mesh.LinkStates;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.result.Accuracy;
import io.headroom.engine.result.DemandStatus;
import io.headroom.engine.result.Method;
import io.headroom.engine.routing.DemandRows;
import io.headroom.engine.routing.Routing;
import io.headroom.engine.sharing.SharingSolver;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves one state of the network. Every row first gets the mesh estimate with its bounds; then
 * each independent part gets the best method that the run asks for and that fits.
 */
final class CaseSolver {
  private final Scenario scenario;
  private final RunOptions options;
  private final Routing routing;
  private final DemandRows rows;
  private final LinkStates states;
  private final Monitor monitor;
  private final SolvedCase solved;

  /**
   * The loaded demands of parts that may be exact once the idle demands that tie them are left out.
   */
  private final BitSet retried = new BitSet();

  private @Nullable String tooLarge;

  CaseSolver(
      Scenario scenario, RunOptions options, Routing routing, LinkStates states, Monitor monitor) {
    this.scenario = scenario;
    this.options = options;
    this.routing = routing;
    this.rows = routing.rows();
    this.states = states;
    this.monitor = monitor;
    solved = new SolvedCase(routing, states);
  }

  SolvedCase solve(Replica replica) {
    long start = System.nanoTime();
    BoundedEstimate estimate = new BoundedEstimate(routing, states);
    for (int commodity = 0; commodity < routing.commodities().size(); commodity++) {
      estimate.solve(commodity, solved::setRow);
    }
    monitor.solved(Method.MESH_ESTIMATE, System.nanoTime() - start);
    for (Part part : Parts.of(routing)) {
      monitor.checkpoint();
      solvePart(part, replica);
    }
    if (!retried.isEmpty()) {
      Parts.of(routing, retried::get).forEach(part -> solvePart(part, replica));
    }
    if (tooLarge != null) {
      solved.notes.add(tooLarge);
    }
    LimitingLinks.record(routing, states, new TargetCheck(scenario.targets()), solved);
    return solved;
  }

  private void solvePart(Part part, Replica replica) {
    boolean open = !anyDemand(part, demand -> !(demand.traffic() instanceof Traffic.Load));
    boolean blocked = part.arcs.stream().anyMatch(states::isBlocked);
    boolean balanced = scenario.sharing() instanceof Sharing.Balanced;
    if (!balanced || !open || options.method() == MethodChoice.SIMULATION) {
      solveWithoutEstimate(part, replica, blocked);
    } else if (part.arcs.size() == 1) {
      solveOneLink(part);
    } else if (blocked) {
      if (options.method() == MethodChoice.EXACT) {
        noteBlocked(part);
      }
    } else if (options.method() == MethodChoice.AUTO || options.method() == MethodChoice.EXACT) {
      improveOnEstimate(part);
    }
  }

  private void solveOneLink(Part part) {
    int arc = part.arcs.get(0);
    if (states.isBlocked(arc)) {
      return;
    }
    LinkSolution link = states.solution(arc);
    LinkTraffic traffic = states.traffic(arc);
    Map<Double, Integer> classOfPeak = new HashMap<>();
    IntStream.range(0, traffic.classes()).forEach(i -> classOfPeak.put(traffic.peak(i), i));
    solved.figures().bottleneck()[arc] = link.congestion();
    boolean exact = link.method().accuracy() == Accuracy.EXACT;
    for (Part.Member member : part.members) {
      int mix = rows.mixOf(member.demand());
      for (int tier = 0; tier < rows.parts(mix); tier++) {
        int row = rows.row(member.demand(), tier);
        int i = Objects.requireNonNull(classOfPeak.get(rows.peak(mix, tier)));
        double throughput = link.throughput(i);
        ClassFigures figures =
            new ClassFigures(
                throughput,
                exact ? throughput : 0,
                exact ? throughput : Double.POSITIVE_INFINITY,
                link.arrivalCongestion(i),
                link.timeCongestion(i),
                solved.figures().load()[row],
                link.method());
        solved.setRow(row, DemandStatus.OK, withinBounds(row, figures));
      }
    }
  }

  private void improveOnEstimate(Part part) {
    boolean exactOnly = options.method() == MethodChoice.EXACT;
    String reason = "its part of the network has too many routes";
    if ((part.mayBeExact() || (exactOnly && part.paths < 1e5)) && PartFlows.fits(part)) {
      PartFlows flows = new PartFlows(routing, part, arc -> false);
      Outcome outcome = ExactSolver.solve(flows.network(), exactOnly, monitor);
      if (outcome instanceof Outcome.Solved exact) {
        record(flows, exact, (row, figures) -> withinBounds(row.index(), figures));
        return;
      }
      reason = ((Outcome.TooLarge) outcome).reason();
    }
    if (part.members.stream().anyMatch(member -> rows.openLoad(member.demand()) == 0)) {
      part.members.forEach(
          member -> retried.set(member.demand(), rows.openLoad(member.demand()) > 0));
      return;
    }
    if (exactOnly) {
      throw refusal("no exact method fits", part, reason);
    }
    if (part.isSmallOrRooted()) {
      monitor.fellBack(Method.MESH_ESTIMATE);
      if (tooLarge == null) {
        tooLarge =
            "Some throughputs are estimates with bounds, since no exact method fits them. The first are "
                + around(part)
                + ", where "
                + reason
                + ".";
      }
    }
  }

  /**
   * The estimate holds only for balanced sharing of open loads, so these parts have no last resort.
   */
  private void solveWithoutEstimate(Part part, Replica replica, boolean blocked) {
    PartFlows flows = new PartFlows(routing, part, states::isBlocked);
    if (!flows.network().classes().isEmpty()) {
      Outcome outcome = solveFlows(part, flows.network(), replica);
      if (outcome instanceof Outcome.TooLarge refused) {
        throw refusal("no method fits", part, refused.reason());
      }
      record(
          flows,
          (Outcome.Solved) outcome,
          (row, figures) ->
              blocked || row.pinned() ? asEstimate(figures, flows.ceiling(row)) : figures);
    }
    if (blocked) {
      noteBlocked(part);
    }
  }

  private Outcome solveFlows(Part part, FlowNetwork network, Replica replica) {
    boolean exactOnly = options.method() == MethodChoice.EXACT;
    if (scenario.sharing() instanceof Sharing.Balanced
        && options.method() != MethodChoice.SIMULATION
        && !anyDemand(part, demand -> demand.traffic() instanceof Traffic.FixedFlows)) {
      Outcome outcome = ExactSolver.solve(network, exactOnly, monitor);
      if (outcome instanceof Outcome.Solved || exactOnly) {
        return outcome;
      }
    }
    return SharingSolver.solve(
        network, scenario.sharing(), options, replica.index(), replica.of(), monitor);
  }

  private void record(
      PartFlows flows,
      Outcome.Solved outcome,
      BiFunction<PartFlows.Row, ClassFigures, ClassFigures> adjust) {
    for (PartFlows.Row row : flows.rows()) {
      if (solved.status(row.index()) == DemandStatus.OK) {
        ClassFigures figures = adjust.apply(row, RowFigures.combine(row, outcome.classes()));
        boolean fixed = rows.demand(row.demand()).traffic() instanceof Traffic.FixedFlows;
        DemandStatus status =
            figures.upper() > 0 || fixed ? DemandStatus.OK : DemandStatus.OVERLOADED;
        solved.setRow(row.index(), status, figures);
      }
    }
    outcome
        .bottlenecks()
        .forEach((link, share) -> solved.figures().bottleneck()[flows.arc(link)] = share);
    ClosedArcs.record(flows, outcome, solved);
    solved.notes.addAll(flows.notes());
    solved.notes.addAll(outcome.notes());
  }

  /** Narrows a figure that is not exact to the general bounds, which the row still holds. */
  private ClassFigures withinBounds(int row, ClassFigures figures) {
    if (figures.method().accuracy() == Accuracy.EXACT) {
      return figures;
    }
    double least = solved.figures().lower()[row];
    double most = solved.figures().upper()[row];
    DoubleUnaryOperator clamp = rate -> Math.max(least, Math.min(most, rate));
    return new ClassFigures(
        clamp.applyAsDouble(figures.throughput()),
        clamp.applyAsDouble(figures.lower()),
        clamp.applyAsDouble(figures.upper()),
        figures.arrivalCongestion(),
        figures.timeCongestion(),
        figures.carried(),
        figures.method());
  }

  /** The figures of a network that is only like the real one, for which no bounds are known. */
  private static ClassFigures asEstimate(ClassFigures figures, double ceiling) {
    return figures.upper() == 0
        ? figures
        : new ClassFigures(
            figures.throughput(),
            0,
            ceiling,
            figures.arrivalCongestion(),
            figures.timeCongestion(),
            figures.carried(),
            figures.method() == Method.SIMULATION ? Method.SIMULATION : Method.MESH_ESTIMATE);
  }

  private boolean anyDemand(Part part, Predicate<Demand> test) {
    return part.members.stream().anyMatch(member -> test.test(rows.demand(member.demand())));
  }

  private void noteBlocked(Part part) {
    if (!part.arcs.stream().allMatch(states::isBlocked)) {
      solved.notes.add(
          "With an overloaded link, the network "
              + around(part)
              + " has no steady state. Demands that avoid the overload get estimates, with every other link at its full offered load.");
    }
  }

  private InvalidScenarioException refusal(String what, Part part, String reason) {
    return new InvalidScenarioException(what + " " + around(part) + ": " + reason);
  }

  private String around(Part part) {
    return "around link '" + routing.topology().link(part.arcs.get(0)).id() + "'";
  }
}
