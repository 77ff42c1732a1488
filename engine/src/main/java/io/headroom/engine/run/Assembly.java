package io.headroom.engine.run;

import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Slice;
import io.headroom.engine.planning.Periods;
import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.FailureResult;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.PeriodSummary;
import io.headroom.engine.result.RunResult;
import io.headroom.engine.result.SliceResult;
import io.headroom.engine.result.SlicedLinkResult;
import io.headroom.engine.result.UpgradePlan;
import io.headroom.engine.solving.UnitFigures;
import io.headroom.engine.validation.ScenarioCheck;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts the figures of a run's units together. The order in which they arrived changes nothing. */
final class Assembly {
  private final Run run;
  private final Map<Integer, UnitFigures> figures = new HashMap<>();
  private final Map<Integer, List<LinkFigures>> pieces;

  Assembly(Run run, Collection<UnitFigures> figures, Collection<LinkFigures> links) {
    this.run = run;
    figures.forEach(unit -> this.figures.put(unit.unit(), unit));
    pieces = links.stream().collect(Collectors.groupingBy(LinkFigures::unit));
  }

  RunResult result() {
    Scenario scenario = run.scenario;
    List<SliceResult> slices = inOrder(LinkFigures::slices, SliceResult::id, Slice::id);
    List<LinkTable> linkTables = new ArrayList<>();
    List<DemandResult> demands = new ArrayList<>();
    List<FailureResult> failures = new ArrayList<>();
    List<PeriodSummary> periods = new ArrayList<>();
    for (int period = 0; period < Periods.count(scenario); period++) {
      List<WorkUnit> replicas = units(WorkUnit.Kind.INTACT, period);
      UnitFigures.Intact intact =
          Replicas.average(
              replicas.stream()
                  .map(unit -> Objects.requireNonNull(figures(unit).intact()))
                  .toList());
      DemandTable demandTable = new DemandTable(run, period, intact);
      LinkTable linkTable = new LinkTable(run, period, intact);
      linkTable.add(entries(replicas.get(0)), intact.congestion());
      for (WorkUnit unit : units(WorkUnit.Kind.FAILURES, period)) {
        UnitFigures.Sweep sweep = Objects.requireNonNull(figures(unit).sweep());
        demandTable.add(sweep);
        linkTable.add(entries(unit), sweep.congestion());
        failures.addAll(sweep.failures());
      }
      linkTable.addSlices(slices);
      List<DemandResult> rows = demandTable.rows();
      demands.addAll(rows);
      linkTables.add(linkTable);
      periods.add(summary(period, linkTable, rows));
    }
    List<LinkResult> links = links(linkTables);

    UpgradePlan plan =
        units(WorkUnit.Kind.PLAN, 0).stream()
            .findFirst()
            .map(unit -> figures(unit).plan())
            .orElse(null);
    Verdict verdict =
        new Verdict(scenario, !run.failures.isEmpty(), periods, links, demands, slices);
    return new RunResult(
        scenario.name(),
        verdict.text(),
        verdict.breached(),
        run.options,
        scenario.targets(),
        warnings(),
        periods,
        links,
        demands,
        failures,
        slices,
        inOrder(LinkFigures::slicedLinks, SlicedLinkResult::link, Slice::link),
        plan);
  }

  private PeriodSummary summary(int period, LinkTable links, List<DemandResult> demands) {
    return new PeriodSummary(
        Periods.id(run.scenario, period),
        Periods.date(run.scenario, period),
        demands.stream().mapToDouble(DemandResult::load).sum(),
        (int)
            IntStream.range(0, run.topology.arcs())
                .filter(arc -> Verdict.misses(links.meetsTarget(arc)))
                .count(),
        (int) demands.stream().filter(row -> Verdict.misses(row.meetsTarget())).count());
  }

  private List<LinkResult> links(List<LinkTable> tables) {
    Map<Integer, Integer> firstBreach = new HashMap<>();
    for (int period = 0; period < tables.size(); period++) {
      for (int arc = 0; arc < run.topology.arcs(); arc++) {
        if (Verdict.misses(tables.get(period).meetsTarget(arc))) {
          firstBreach.putIfAbsent(arc, period);
        }
      }
    }
    List<LinkResult> links = new ArrayList<>();
    for (LinkTable table : tables) {
      for (int arc = 0; arc < run.topology.arcs(); arc++) {
        Integer period = firstBreach.get(arc);
        links.add(table.row(arc, period == null ? null : Periods.id(run.scenario, period)));
      }
    }
    return links;
  }

  /** Rows about slices, in the order in which the scenario lists the slices. */
  private <T> List<T> inOrder(
      Function<LinkFigures, List<T>> rows,
      Function<T, String> key,
      Function<Slice, String> keyOfSlice) {
    Map<String, T> byKey =
        pieces.values().stream()
            .flatMap(List::stream)
            .map(rows)
            .flatMap(List::stream)
            .collect(Collectors.toMap(key, row -> row));
    return run.scenario.slicing().slices().stream()
        .map(keyOfSlice)
        .distinct()
        .map(
            id ->
                Objects.requireNonNull(
                    byKey.get(id), () -> "the figures of '" + id + "' are missing"))
        .toList();
  }

  private List<String> warnings() {
    Set<String> fromUnits = new LinkedHashSet<>();
    for (WorkUnit unit : run.units()) {
      fromUnits.addAll(figures(unit).notes());
      pieces(unit).stream()
          .flatMap(piece -> piece.notes().stream())
          .sorted()
          .forEach(fromUnits::add);
    }
    return Stream.of(
            run.scenario.warnings(),
            ScenarioCheck.warnings(run.scenario),
            Notes.onSettings(run),
            Notes.few(fromUnits))
        .flatMap(List::stream)
        .distinct()
        .toList();
  }

  private List<WorkUnit> units(WorkUnit.Kind kind, int period) {
    return run.units().stream()
        .filter(unit -> unit.kind() == kind && unit.period() == period)
        .toList();
  }

  /** A unit's link figures, back in the order of its loads. */
  private List<LinkFigures.Entry> entries(WorkUnit unit) {
    return pieces(unit).stream()
        .flatMap(piece -> piece.links().stream())
        .sorted(
            Comparator.comparingInt((LinkFigures.Entry entry) -> entry.load().arc())
                .thenComparingInt(entry -> entry.load().failure()))
        .toList();
  }

  private UnitFigures figures(WorkUnit unit) {
    return reported(figures, unit);
  }

  private List<LinkFigures> pieces(WorkUnit unit) {
    return reported(pieces, unit);
  }

  private static <T> T reported(Map<Integer, T> byUnit, WorkUnit unit) {
    T found = byUnit.get(unit.index());
    if (found == null) {
      throw new IllegalArgumentException("work unit " + unit.index() + " has not reported");
    }
    return found;
  }
}
