package io.headroom.engine.routing;

import java.util.Arrays;

/**
 * Spreads a commodity over its shortest paths as routers do: evenly among the next hops at each
 * node, not among whole paths. One pass from the farthest node to the destination. Not thread-safe.
 */
final class EqualCostSplit {
  private final Topology topology;
  private final long[] metric;
  private final boolean[] used;
  private final double[] inflow;
  private final int[] stopOf;
  private final int[] firstHop;
  private final int[] arcs;
  private final double[] loads;

  EqualCostSplit(Topology topology, long[] metric) {
    this.topology = topology;
    this.metric = metric;
    used = new boolean[topology.nodes()];
    inflow = new double[topology.nodes()];
    stopOf = new int[topology.nodes()];
    firstHop = new int[topology.nodes() + 1];
    arcs = new int[topology.arcs()];
    loads = new double[topology.arcs()];
  }

  PathGraph alongItsRoute(Commodity commodity) {
    for (int arc : commodity.route) {
      if (metric[arc] == Distances.NONE) {
        return PathGraph.cutOff();
      }
    }
    return PathGraph.along(commodity.route, commodity.loads[0]);
  }

  PathGraph split(Commodity commodity, Distances distances) {
    long[] distance = distances.to;
    int[] sources = commodity.sources;
    for (int member = 0; member < sources.length; member++) {
      if (distance[sources[member]] != Distances.NONE) {
        used[sources[member]] = true;
        inflow[sources[member]] += commodity.loads[member];
      }
    }
    int stops = 0;
    int hops = 0;
    for (int i = distances.reached - 1; i >= 0; i--) {
      int node = distances.order[i];
      if (used[node]) {
        stopOf[node] = stops;
        firstHop[stops++] = hops;
        hops = forward(node, distance, hops);
      }
    }
    firstHop[stops] = hops;
    int[] next = new int[hops];
    for (int hop = 0; hop < hops; hop++) {
      next[hop] = stopOf[topology.head[arcs[hop]]];
    }
    int[] sourceStops = new int[sources.length];
    for (int member = 0; member < sources.length; member++) {
      boolean reaches = distance[sources[member]] != Distances.NONE;
      sourceStops[member] = reaches ? stopOf[sources[member]] : PathGraph.UNREACHABLE;
    }
    return new PathGraph(
        Arrays.copyOf(firstHop, stops + 1),
        Arrays.copyOf(arcs, hops),
        next,
        Arrays.copyOf(loads, hops),
        sourceStops);
  }

  private int forward(int node, long[] distance, int first) {
    Adjacency leaving = topology.leaving;
    int end = first;
    for (int i = leaving.start[node]; i < leaving.start[node + 1]; i++) {
      int arc = leaving.items[i];
      // Written always and kept only on a match: the branch would be unpredictable.
      arcs[end] = arc;
      end += distance[node] == distance[topology.head[arc]] + metric[arc] ? 1 : 0;
    }
    double each = end - first > 1 ? inflow[node] / (end - first) : inflow[node];
    for (int hop = first; hop < end; hop++) {
      int head = topology.head[arcs[hop]];
      loads[hop] = each;
      inflow[head] += each;
      used[head] = true;
    }
    used[node] = false;
    inflow[node] = 0;
    return end;
  }
}
