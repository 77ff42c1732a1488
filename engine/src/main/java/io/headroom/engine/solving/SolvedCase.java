package io.headroom.engine.solving;

import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.link.LinkTraffic;
import io.headroom.engine.mesh.Blame;
import io.headroom.engine.mesh.LinkStates;
import io.headroom.engine.result.DemandStatus;
import io.headroom.engine.result.Method;
import io.headroom.engine.routing.Routing;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;

/** The figures of one state of the network: intact, or with one failure. */
public final class SolvedCase {
  private final UnitFigures.Intact figures;
  private final LinkTraffic[] traffic;
  private final boolean[] closed;
  final Set<String> notes = new LinkedHashSet<>();

  SolvedCase(Routing routing, LinkStates states) {
    int rows = routing.rows().count();
    int arcs = routing.topology().arcs();
    figures =
        new UnitFigures.Intact(
            new double[rows],
            new byte[rows],
            new byte[rows],
            new double[rows],
            new double[rows],
            new double[rows],
            new double[rows],
            new double[rows],
            Blame.nobody(rows),
            new double[arcs],
            new double[arcs],
            new byte[arcs]);
    traffic = new LinkTraffic[arcs];
    closed = new boolean[arcs];
    Arrays.setAll(traffic, states::traffic);
    Arrays.fill(figures.bottleneck(), Double.NaN);
    Arrays.setAll(figures.congestion(), arc -> states.solution(arc).congestion());
  }

  void setRow(int row, DemandStatus status, ClassFigures values) {
    figures.load()[row] = values.carried();
    figures.status()[row] = Codes.of(status);
    figures.method()[row] = Codes.of(values.method());
    figures.throughput()[row] = values.throughput();
    figures.lower()[row] = values.lower();
    figures.upper()[row] = values.upper();
    figures.arrivalCongestion()[row] =
        Objects.requireNonNullElse(values.arrivalCongestion(), Double.NaN);
    figures.timeCongestion()[row] = Objects.requireNonNullElse(values.timeCongestion(), Double.NaN);
  }

  /** Marks an arc whose load depends on the network, since users or fixed flows cross it. */
  void setClosed(int arc, LinkTraffic carried, double congestion, Method method) {
    closed[arc] = true;
    traffic[arc] = carried;
    figures.congestion()[arc] = congestion;
    figures.linkMethod()[arc] = Codes.of(method);
  }

  public UnitFigures.Intact figures() {
    return figures;
  }

  public DemandStatus status(int row) {
    return Codes.status(figures.status()[row]);
  }

  /** What is offered to an open arc, or carried by a closed one. */
  public LinkTraffic traffic(int arc) {
    return traffic[arc];
  }

  public ArcCase arcCase(int arc, int failure) {
    return new ArcCase(arc, failure, traffic[arc], !closed[arc], figures.congestion()[arc]);
  }

  public Set<String> notes() {
    return notes;
  }
}
