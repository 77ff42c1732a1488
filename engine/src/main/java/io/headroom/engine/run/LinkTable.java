package io.headroom.engine.run;

import io.headroom.engine.link.LinkTraffic;
import io.headroom.engine.planning.Periods;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.PeakLoad;
import io.headroom.engine.result.SliceResult;
import io.headroom.engine.routing.Topology;
import io.headroom.engine.solving.ArcCase;
import io.headroom.engine.solving.Codes;
import io.headroom.engine.solving.TargetCheck;
import io.headroom.engine.solving.UnitFigures;
import io.headroom.engine.solving.WorstCases;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One period's link rows, from each arc's figures in the intact network and in its worst cases. */
final class LinkTable {
  private final Run run;
  private final @Nullable String period;
  private final UnitFigures.Intact intact;
  private final TargetCheck check;
  private final List<List<LinkFigures.Entry>> byArc = new ArrayList<>();

  LinkTable(Run run, int period, UnitFigures.Intact intact) {
    this.run = run;
    this.period = Periods.id(run.scenario, period);
    this.intact = intact;
    this.check = new TargetCheck(run.scenario.targets());
    IntStream.range(0, run.topology.arcs()).forEach(arc -> byArc.add(new ArrayList<>(2)));
  }

  /**
   * Takes one unit's entries, the intact network's first.
   *
   * @param solverCongestion by entry, used where the loads cannot tell the congestion
   */
  void add(List<LinkFigures.Entry> entries, double[] solverCongestion) {
    for (int i = 0; i < entries.size(); i++) {
      LinkFigures.Entry entry = entries.get(i);
      int arc = entry.load().arc();
      byArc
          .get(arc)
          .add(
              entry.load().open()
                  ? entry
                  : new LinkFigures.Entry(
                      entry.load(),
                      DemandTable.finite(solverCongestion[i]),
                      null,
                      null,
                      Codes.method(intact.linkMethod()[arc])));
    }
  }

  /** A link that only slices use would read as idle, so its row shows what they carry. */
  void addSlices(List<SliceResult> slices) {
    slices.stream()
        .collect(Collectors.groupingBy(slice -> run.topology.arcsOf(slice.link())[0]))
        .forEach(
            (arc, ofLink) -> {
              if (cases(arc).stream().allMatch(entry -> load(entry) == 0)) {
                PeakLoad carried =
                    new PeakLoad(null, ofLink.stream().mapToDouble(SliceResult::carried).sum());
                LinkLoads.Entry load =
                    new LinkLoads.Entry(
                        arc, ArcCase.INTACT, run.topology.capacity(arc), false, List.of(carried));
                byArc.set(
                    arc,
                    List.of(new LinkFigures.Entry(load, null, null, null, ofLink.get(0).method())));
              }
            });
  }

  /** Whether the arc meets its target in every case; null where nothing is asked of it. */
  @Nullable Boolean meetsTarget(int arc) {
    boolean judged = false;
    for (LinkFigures.Entry entry : cases(arc)) {
      Double congestion = entry.congestion();
      boolean overloaded =
          entry.load().open() && LinkTraffic.overloads(load(entry), entry.load().capacity());
      if (check.linkMisses(congestion == null ? 0 : congestion, overloaded)) {
        return false;
      }
      judged |= congestion != null && check.targets().congestion() != null;
    }
    return judged ? true : null;
  }

  LinkResult row(int arc, @Nullable String firstBreach) {
    List<LinkFigures.Entry> cases = cases(arc);
    LinkFigures.Entry normal = cases.get(0);
    LinkFigures.Entry busiest = normal;
    LinkFigures.Entry mostCongested = normal;
    for (LinkFigures.Entry entry : cases) {
      busiest = isBusier(entry, busiest) ? entry : busiest;
      double now = Objects.requireNonNullElse(entry.congestion(), 0.0);
      double before = Objects.requireNonNullElse(mostCongested.congestion(), 0.0);
      boolean worse =
          now > before * (1 + WorstCases.TIE) || (now >= before && isBusier(entry, mostCongested));
      mostCongested = worse ? entry : mostCongested;
    }
    Topology topology = run.topology;
    boolean sized = cases.stream().allMatch(entry -> entry.load().open());
    return new LinkResult(
        period,
        topology.link(arc).id(),
        topology.from(arc),
        topology.to(arc),
        topology.capacity(arc),
        load(normal),
        utilization(normal),
        normal.congestion(),
        DemandTable.finite(intact.bottleneck()[arc]),
        sized
            ? figures(cases, LinkFigures.Entry::requiredCapacity).max(Double::compare).orElse(null)
            : null,
        sized
            ? figures(cases, LinkFigures.Entry::headroom).min(Double::compare).orElse(null)
            : null,
        load(busiest),
        utilization(busiest),
        run.failureId(busiest.load().failure()),
        mostCongested.congestion(),
        run.failureId(mostCongested.load().failure()),
        meetsTarget(arc),
        firstBreach,
        normal.load().loads(),
        mostCongested.load().loads(),
        normal.method(),
        normal.method().accuracy());
  }

  private List<LinkFigures.Entry> cases(int arc) {
    List<LinkFigures.Entry> cases = byArc.get(arc);
    if (cases.isEmpty() || cases.get(0).load().failure() != ArcCase.INTACT) {
      throw new IllegalArgumentException(
          "the figures of link '" + run.topology.link(arc).id() + "' are missing");
    }
    return cases;
  }

  private static Stream<Double> figures(
      List<LinkFigures.Entry> cases, Function<LinkFigures.Entry, @Nullable Double> figure) {
    return cases.stream().map(figure).filter(Objects::nonNull);
  }

  private static boolean isBusier(LinkFigures.Entry entry, LinkFigures.Entry than) {
    return load(entry) > load(than) * (1 + WorstCases.TIE);
  }

  private static double load(LinkFigures.Entry entry) {
    return entry.load().loads().stream().mapToDouble(PeakLoad::load).sum();
  }

  private static @Nullable Double utilization(LinkFigures.Entry entry) {
    double load = load(entry);
    return DemandTable.finite(load == 0 ? 0 : load / entry.load().capacity());
  }
}
