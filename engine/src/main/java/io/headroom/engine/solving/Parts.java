package io.headroom.engine.solving;

import io.headroom.engine.routing.Commodity;
import io.headroom.engine.routing.PathGraph;
import io.headroom.engine.routing.Routing;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Splits a routed network into its independent parts, by union-find over the arcs. */
final class Parts {
  private final Routing routing;
  private final IntPredicate included;
  private final int[] parent;
  private final double[] pathsOnArc;
  private final double[] onward;
  private final double[] inward;
  private final Map<Integer, Part> parts = new LinkedHashMap<>();

  private Parts(Routing routing, IntPredicate included) {
    this.routing = routing;
    this.included = included;
    parent = IntStream.range(0, routing.topology().arcs()).toArray();
    pathsOnArc = new double[parent.length];
    onward = routing.newValuesByStop();
    inward = routing.newValuesByStop();
  }

  /** Demands with no path, and arcs with no demand, are in no part. */
  static List<Part> of(Routing routing) {
    return of(routing, demand -> true);
  }

  /** The parts that some of the demands make by themselves. */
  static List<Part> of(Routing routing, IntPredicate included) {
    return new Parts(routing, included).split();
  }

  /** Everything that is routed, as one part. */
  static Part whole(Routing routing) {
    Part whole = new Part();
    for (Part part : of(routing)) {
      whole.arcs.addAll(part.arcs);
      whole.members.addAll(part.members);
      whole.paths += part.paths;
      whole.crossings += part.crossings;
    }
    return whole;
  }

  private List<Part> split() {
    int commodities = routing.commodities().size();
    for (int commodity = 0; commodity < commodities; commodity++) {
      join(commodity);
    }
    for (int commodity = 0; commodity < commodities; commodity++) {
      count(commodity);
    }
    for (int arc = 0; arc < parent.length; arc++) {
      if (pathsOnArc[arc] > 0) {
        Part part = partOf(arc);
        part.arcs.add(arc);
        part.crossings += pathsOnArc[arc];
        part.mostOnOneArc = Math.max(part.mostOnOneArc, pathsOnArc[arc]);
      }
    }
    return List.copyOf(parts.values());
  }

  private void join(int commodity) {
    PathGraph graph = routing.graph(commodity);
    countInward(commodity);
    for (int stop = 0; stop < graph.stops(); stop++) {
      for (int hop = graph.firstHop(stop);
          hop < graph.firstHop(stop + 1) && inward[stop] > 0;
          hop++) {
        union(graph.arc(hop), graph.arc(graph.firstHop(stop)));
        if (graph.next(hop) < graph.stops() - 1) {
          union(graph.arc(hop), graph.arc(graph.firstHop(graph.next(hop))));
        }
      }
    }
  }

  private void count(int commodity) {
    PathGraph graph = routing.graph(commodity);
    countInward(commodity);
    for (int stop = graph.stops() - 1; stop >= 0; stop--) {
      onward[stop] = stop == graph.stops() - 1 ? 1 : 0;
      for (int hop = graph.firstHop(stop); hop < graph.firstHop(stop + 1); hop++) {
        onward[stop] += onward[graph.next(hop)];
        pathsOnArc[graph.arc(hop)] += inward[stop] > 0 ? inward[stop] * onward[graph.next(hop)] : 0;
      }
    }
    Commodity demands = routing.commodities().get(commodity);
    for (int member = 0; member < demands.size(); member++) {
      if (counts(demands, graph, member)) {
        Part part = partOf(graph.arc(graph.firstHop(graph.source(member))));
        part.members.add(new Part.Member(commodity, member, demands.demand(member)));
        part.paths += onward[graph.source(member)];
      }
    }
  }

  /** For each stop, the number of paths that reach it from the included demands' sources. */
  private void countInward(int commodity) {
    PathGraph graph = routing.graph(commodity);
    Commodity demands = routing.commodities().get(commodity);
    Arrays.fill(inward, 0, graph.stops(), 0);
    for (int member = 0; member < demands.size(); member++) {
      if (counts(demands, graph, member)) {
        inward[graph.source(member)]++;
      }
    }
    for (int stop = 0; stop < graph.stops(); stop++) {
      for (int hop = graph.firstHop(stop); hop < graph.firstHop(stop + 1); hop++) {
        inward[graph.next(hop)] += inward[stop];
      }
    }
  }

  private boolean counts(Commodity demands, PathGraph graph, int member) {
    return graph.source(member) != PathGraph.UNREACHABLE && included.test(demands.demand(member));
  }

  private Part partOf(int arc) {
    return parts.computeIfAbsent(root(arc), root -> new Part());
  }

  private void union(int a, int b) {
    parent[root(a)] = root(b);
  }

  private int root(int arc) {
    int at = arc;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
