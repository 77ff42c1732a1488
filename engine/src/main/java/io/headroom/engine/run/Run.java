package io.headroom.engine.run;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Slice;
import io.headroom.engine.model.Slicing;
import io.headroom.engine.planning.Periods;
import io.headroom.engine.planning.UpgradePlanner;
import io.headroom.engine.result.RunResult;
import io.headroom.engine.routing.FailureCase;
import io.headroom.engine.routing.Topology;
import io.headroom.engine.slicing.SlicedLink;
import io.headroom.engine.solving.ArcCase;
import io.headroom.engine.solving.PeriodSolver;
import io.headroom.engine.solving.Replica;
import io.headroom.engine.solving.SolvedCase;
import io.headroom.engine.solving.UnitFigures;
import io.headroom.engine.solving.WorstCases;
import io.headroom.engine.validation.ScenarioCheck;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A scenario with its options, cut into work units. Solving every unit, assessing the link loads
 * and assembling the figures gives the result, on one machine or on many. Thread-safe.
 */
public final class Run {
  /** Units come period by period, so two prepared periods serve the cores that work on them. */
  private static final int PERIODS_KEPT = 2;

  final Scenario scenario;
  final RunOptions options;
  final Topology topology;
  final List<FailureCase> failures;
  private final List<WorkUnit> units;
  private final Map<Integer, PeriodSolver> periods = new LinkedHashMap<>();

  private Run(Scenario scenario, RunOptions options) {
    this.scenario = scenario;
    this.options = options;
    topology = new Topology(scenario);
    failures = FailureCase.all(topology, options.failures());
    units = WorkUnits.of(scenario, options, topology, failures.size());
  }

  /**
   * Checks the scenario and plans the work.
   *
   * @throws InvalidScenarioException if the scenario's records do not fit together
   */
  public static Run of(Scenario scenario, RunOptions options) {
    ScenarioCheck.require(scenario);
    return new Run(scenario, options);
  }

  public List<WorkUnit> units() {
    return units;
  }

  /**
   * Routes and solves one unit.
   *
   * @throws InvalidScenarioException if no method that the options allow fits the network
   */
  public SolvedUnit solve(WorkUnit unit, Monitor monitor) {
    return switch (unit.kind()) {
      case INTACT -> solveIntact(unit, monitor);
      case FAILURES -> {
        WorstCases worst = period(unit.period()).sweep(unit.first(), unit.count(), monitor);
        yield new SolvedUnit(
            new UnitFigures(unit.index(), null, worst.pack(), null, Notes.few(worst.notes())),
            loads(unit, worst.arcCases(), List.of()));
      }
      case PLAN ->
          new SolvedUnit(
              new UnitFigures(
                  unit.index(),
                  null,
                  null,
                  new UpgradePlanner(scenario, options, monitor).plan(),
                  List.of()),
              loads(unit, List.of(), List.of()));
    };
  }

  /** The result, from the figures of every unit and of every piece of its loads, in any order. */
  public RunResult assemble(Collection<UnitFigures> figures, Collection<LinkFigures> links) {
    return new Assembly(this, figures, links).result();
  }

  /** The id of a failure case by its place; null for the intact network. */
  @Nullable String failureId(int failure) {
    return failure < 0 ? null : failures.get(failure).outage().id();
  }

  private SolvedUnit solveIntact(WorkUnit unit, Monitor monitor) {
    PeriodSolver period = period(unit.period());
    int replicas = WorkUnits.replicas(scenario, options);
    SolvedCase solved =
        replicas == 1
            ? period.intact(monitor)
            : period.replica(new Replica(unit.first(), replicas), monitor);
    boolean reportsLinks = unit.first() == 0;
    List<ArcCase> arcs =
        IntStream.range(0, reportsLinks ? topology.arcs() : 0)
            .mapToObj(arc -> solved.arcCase(arc, ArcCase.INTACT))
            .toList();
    return new SolvedUnit(
        new UnitFigures(unit.index(), solved.figures(), null, null, Notes.few(solved.notes())),
        loads(unit, arcs, reportsLinks && unit.period() == 0 ? slicedLinks() : List.of()));
  }

  private LinkLoads loads(WorkUnit unit, List<ArcCase> arcs, List<SlicedLink> sliced) {
    List<LinkLoads.Entry> entries =
        arcs.stream()
            .map(
                c ->
                    new LinkLoads.Entry(
                        c.arc(),
                        c.failure(),
                        topology.capacity(c.arc()),
                        c.open(),
                        c.traffic().toPeakLoads()))
            .toList();
    return new LinkLoads(unit.index(), options, scenario.targets(), entries, sliced);
  }

  private List<SlicedLink> slicedLinks() {
    Slicing slicing = scenario.slicing();
    return slicing.slices().stream()
        .map(
            s ->
                new Slice(
                    s.id(),
                    s.link(),
                    s.provisioned(),
                    s.bandwidth(),
                    s.arrivalRate() * options.scale(),
                    s.holdingTime(),
                    s.reservation()))
        .collect(Collectors.groupingBy(Slice::link, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            link ->
                new SlicedLink(
                    link.getKey(),
                    topology.capacity(topology.arcsOf(link.getKey())[0]),
                    new Slicing(link.getValue(), slicing.admission(), slicing.blockingTarget())))
        .toList();
  }

  private synchronized PeriodSolver period(int period) {
    if (!periods.containsKey(period) && periods.size() == PERIODS_KEPT) {
      periods.remove(periods.keySet().iterator().next());
    }
    return periods.computeIfAbsent(
        period,
        p ->
            new PeriodSolver(
                Periods.at(scenario, p, options.scale()),
                Periods.id(scenario, p),
                options,
                failures));
  }
}
