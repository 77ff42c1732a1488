package io.headroom.engine.routing;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The routing under one failure at a time. Only the commodities that the failure touches are routed
 * again, and each case starts from the intact network, so the order of cases changes nothing. Not
 * thread-safe.
 */
public final class Rerouting {
  private final ReroutingIndex index;
  private final Routing intact;
  private final long[] metric;
  private final Dijkstra dijkstra;
  private final EqualCostSplit split;
  private final Distances repaired;
  private final PathGraph[] graphs;
  private final boolean[] rerouted;
  private final ArcLoads loads;

  public Rerouting(ReroutingIndex index) {
    this.index = index;
    intact = index.intact;
    Topology topology = intact.topology();
    metric = intact.metric.clone();
    dijkstra = new Dijkstra(topology, metric);
    split = new EqualCostSplit(topology, metric);
    repaired = new Distances(topology.nodes());
    graphs = new PathGraph[intact.commodities().size()];
    rerouted = new boolean[graphs.length];
    loads = new ArcLoads(intact.rows(), topology.arcs());
  }

  /** Moves to this failure, and returns the arcs whose load differs from the intact network's. */
  public int[] fail(FailureCase failure) {
    System.arraycopy(intact.metric, 0, metric, 0, metric.length);
    Routing.takeDown(failure, metric);
    Arrays.fill(rerouted, false);
    for (int arc : failure.arcs()) {
      index.markUsers(arc, rerouted);
    }
    loads.copy(intact.loads());
    int repairedFor = Topology.NO_NODE;
    for (int c = 0; c < graphs.length; c++) {
      if (!rerouted[c]) {
        continue;
      }
      Commodity commodity = intact.commodities().get(c);
      if (commodity.destination != repairedFor) {
        repairedFor = commodity.destination;
        dijkstra.repair(index.distancesTo(repairedFor), failure.arcs(), repaired);
      }
      graphs[c] =
          repairedFor == Topology.NO_NODE ? PathGraph.cutOff() : split.split(commodity, repaired);
      loads.add(commodity.mix(), intact.graph(c), -1);
      loads.add(commodity.mix(), graphs[c], 1);
    }
    return IntStream.range(0, metric.length)
        .filter(arc -> loads.settle(arc, intact.loads()))
        .toArray();
  }

  public boolean isRerouted(int commodity) {
    return rerouted[commodity];
  }

  public PathGraph graph(int commodity) {
    return rerouted[commodity] ? graphs[commodity] : intact.graph(commodity);
  }

  public ArcLoads loads() {
    return loads;
  }
}
