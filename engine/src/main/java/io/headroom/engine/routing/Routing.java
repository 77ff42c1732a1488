package io.headroom.engine.routing;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.Scenario;
import java.util.List;

/** One period's demands routed over a network, from scratch. Immutable once built. */
public final class Routing {
  private final Topology topology;
  private final DemandRows rows;
  private final List<Commodity> commodities;
  private final PathGraph[] graphs;
  private final ArcLoads loads;
  final long[] metric;

  private Routing(
      Topology topology,
      DemandRows rows,
      List<Commodity> commodities,
      long[] metric,
      Monitor monitor) {
    this.topology = topology;
    this.rows = rows;
    this.commodities = commodities;
    this.metric = metric;
    graphs = new PathGraph[commodities.size()];
    loads = new ArcLoads(rows, topology.arcs());
    Dijkstra dijkstra = new Dijkstra(topology, metric);
    EqualCostSplit split = new EqualCostSplit(topology, metric);
    Distances distances = new Distances(topology.nodes());
    int searched = Topology.NO_NODE;
    for (int index = 0; index < graphs.length; index++) {
      Commodity commodity = commodities.get(index);
      if (commodity.destination != searched) {
        monitor.checkpoint();
        dijkstra.search(commodity.destination, distances);
        searched = commodity.destination;
      }
      graphs[index] =
          searched == Topology.NO_NODE
              ? split.alongItsRoute(commodity)
              : split.split(commodity, distances);
      loads.add(commodity.mix(), graphs[index], 1);
    }
  }

  /** Routes the scenario's demands as they stand, around its outages. */
  public static Routing of(Scenario scenario, Monitor monitor) {
    Topology topology = new Topology(scenario);
    DemandRows rows = new DemandRows(scenario);
    long[] metric = topology.metric.clone();
    scenario.outages().forEach(outage -> takeDown(FailureCase.of(topology, outage), metric));
    return new Routing(topology, rows, Commodity.group(topology, rows), metric, monitor);
  }

  /** The same demands routed from scratch with something more out of service. */
  public Routing without(FailureCase failure, Monitor monitor) {
    long[] remaining = metric.clone();
    takeDown(failure, remaining);
    return new Routing(topology, rows, commodities, remaining, monitor);
  }

  static void takeDown(FailureCase failure, long[] metric) {
    for (int arc : failure.arcs()) {
      metric[arc] = Distances.NONE;
    }
  }

  public Topology topology() {
    return topology;
  }

  public DemandRows rows() {
    return rows;
  }

  public List<Commodity> commodities() {
    return commodities;
  }

  public PathGraph graph(int commodity) {
    return graphs[commodity];
  }

  public ArcLoads loads() {
    return loads;
  }

  public boolean isDown(int arc) {
    return metric[arc] == Distances.NONE;
  }

  /** Enough room for a value at every stop of any path graph over this network. */
  public double[] newValuesByStop() {
    return new double[Math.max(topology.nodes(), topology.arcs() + 1)];
  }
}
