package io.headroom.engine.inspect;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.link.LinkSolver;
import io.headroom.engine.link.LinkTraffic;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Outage;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.planning.Periods;
import io.headroom.engine.routing.Commodity;
import io.headroom.engine.routing.DemandRows;
import io.headroom.engine.routing.FailureCase;
import io.headroom.engine.routing.PathGraph;
import io.headroom.engine.routing.Routing;
import io.headroom.engine.routing.Topology;
import io.headroom.engine.solving.PeriodSolver;
import io.headroom.engine.solving.SolvedCase;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Answers questions about one period of a run on demand, since storing every case would be too
 * much. Thread-safe.
 */
public final class Inspector {
  /** One direction of a link, with something failed or nothing. Rates are bit/s. */
  public record LinkState(
      String id,
      @Nullable String from,
      @Nullable String to,
      double capacity,
      double load,
      double intactLoad,
      @Nullable Double utilization,
      @Nullable Double congestion,
      boolean failed) {}

  /** The share of a demand's traffic that crosses a link in one direction. */
  public record PathShare(String link, @Nullable String from, @Nullable String to, double share) {}

  /** What one demand puts on a link, in bit/s, and its share of the link's load. */
  public record Contribution(
      String demand, @Nullable String from, @Nullable String to, double load, double share) {}

  private final PeriodSolver solver;
  private final LinkSolver linkSolver;
  private final boolean open;

  private Inspector(Scenario period, RunOptions options) {
    solver = new PeriodSolver(period, null, options, List.of());
    linkSolver = new LinkSolver(options.method(), Monitor.NONE);
    open = period.demands().stream().allMatch(demand -> demand.traffic() instanceof Traffic.Load);
  }

  /**
   * Prepares a period, or the first for null.
   *
   * @throws InvalidScenarioException here and in every method, for a name that the scenario lacks
   */
  public static Inspector of(Scenario scenario, RunOptions options, @Nullable String period) {
    return new Inspector(
        Periods.at(scenario, Periods.indexOf(scenario, period), options.scale()), options);
  }

  /** Every link direction under an outage, or intact for null. */
  public List<LinkState> linksUnder(@Nullable Outage outage) {
    Routing routing = routing(outage);
    Topology topology = routing.topology();
    SolvedCase solved = solvedIfClosed(outage);
    SolvedCase intact = solvedIfClosed(null);
    List<LinkState> links = new ArrayList<>();
    for (int arc = 0; arc < topology.arcs(); arc++) {
      double capacity = topology.capacity(arc);
      LinkTraffic traffic = solved == null ? routing.loads().traffic(arc) : solved.traffic(arc);
      double congestion =
          solved == null
              ? linkSolver.congestion(capacity, traffic)
              : solved.figures().congestion()[arc];
      double utilization = traffic.total() == 0 ? 0 : traffic.total() / capacity;
      links.add(
          new LinkState(
              topology.link(arc).id(),
              topology.from(arc),
              topology.to(arc),
              capacity,
              traffic.total(),
              (intact == null ? routing(null).loads().traffic(arc) : intact.traffic(arc)).total(),
              Double.isFinite(utilization) ? utilization : null,
              Double.isFinite(congestion) ? congestion : null,
              routing.isDown(arc)));
    }
    return links;
  }

  /** The links that a demand crosses, from its source on; none when it has no path. */
  public List<PathShare> paths(String demand, @Nullable Outage outage) {
    Routing routing = routing(outage);
    for (int c = 0; c < routing.commodities().size(); c++) {
      Commodity commodity = routing.commodities().get(c);
      for (int member = 0; member < commodity.size(); member++) {
        if (routing.rows().demand(commodity.demand(member)).id().equals(demand)) {
          return shares(routing.topology(), routing.graph(c), routing.graph(c).source(member));
        }
      }
    }
    throw new InvalidScenarioException("there is no demand '" + demand + "'");
  }

  /**
   * The demands that put most on a link in the direction away from {@code from}, or as declared for
   * null.
   */
  public List<Contribution> demandsOn(
      String link, @Nullable String from, @Nullable Outage outage, int limit) {
    Routing routing = routing(outage);
    Topology topology = routing.topology();
    int arc =
        Arrays.stream(topology.arcsOf(link))
            .filter(candidate -> from == null || from.equals(topology.from(candidate)))
            .findFirst()
            .orElseThrow(
                () ->
                    new InvalidScenarioException(
                        "link '" + link + "' does not leave '" + from + "'"));
    double[] loads = loadsOn(arc, routing, solvedIfClosed(outage));
    double total = Arrays.stream(loads).sum();
    return IntStream.range(0, loads.length)
        .filter(demand -> loads[demand] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(demand -> -loads[demand]))
        .limit(limit)
        .map(
            index -> {
              Demand demand = routing.rows().demand(index);
              return new Contribution(
                  demand.id(), demand.from(), demand.to(), loads[index], loads[index] / total);
            })
        .toList();
  }

  private static double[] loadsOn(int arc, Routing routing, @Nullable SolvedCase solved) {
    DemandRows rows = routing.rows();
    double[] marked = new double[routing.topology().arcs()];
    marked[arc] = 1;
    double[] crossing = routing.newValuesByStop();
    double[] loads = new double[rows.demands()];
    for (int c = 0; c < routing.commodities().size(); c++) {
      Commodity commodity = routing.commodities().get(c);
      PathGraph graph = routing.graph(c);
      graph.meanSum(marked, crossing);
      for (int member = 0; member < commodity.size(); member++) {
        int demand = commodity.demand(member);
        if (graph.source(member) != PathGraph.UNREACHABLE) {
          double load =
              solved == null
                  ? commodity.load(member)
                  : Arrays.stream(
                          solved.figures().load(),
                          rows.row(demand, 0),
                          rows.row(demand, rows.parts(commodity.mix())))
                      .sum();
          loads[demand] = load * crossing[graph.source(member)];
        }
      }
    }
    return loads;
  }

  private static List<PathShare> shares(Topology topology, PathGraph graph, int source) {
    if (source == PathGraph.UNREACHABLE) {
      return List.of();
    }
    List<PathShare> shares = new ArrayList<>();
    double[] arriving = new double[graph.stops()];
    arriving[source] = 1;
    for (int stop = source; stop < graph.stops(); stop++) {
      int hops = graph.firstHop(stop + 1) - graph.firstHop(stop);
      for (int hop = graph.firstHop(stop);
          hop < graph.firstHop(stop + 1) && arriving[stop] > 0;
          hop++) {
        int arc = graph.arc(hop);
        arriving[graph.next(hop)] += arriving[stop] / hops;
        shares.add(
            new PathShare(
                topology.link(arc).id(),
                topology.from(arc),
                topology.to(arc),
                arriving[stop] / hops));
      }
    }
    return shares;
  }

  private Routing routing(@Nullable Outage outage) {
    Routing intact = solver.routing(Monitor.NONE);
    return outage == null
        ? intact
        : intact.without(FailureCase.of(intact.topology(), outage), Monitor.NONE);
  }

  /** Users' and fixed flows' loads come only out of a solution; open loads need none. */
  private @Nullable SolvedCase solvedIfClosed(@Nullable Outage outage) {
    if (open) {
      return null;
    }
    return outage == null
        ? solver.intact(Monitor.NONE)
        : solver.under(FailureCase.of(routing(null).topology(), outage), Monitor.NONE);
  }
}
