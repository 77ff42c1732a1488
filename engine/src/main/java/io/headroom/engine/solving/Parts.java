package io.headroom.engine.solving;

import io.headroom.engine.routing.PathGraph;
import io.headroom.engine.routing.Routing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Splits a routed network into its independent parts, by union-find over the arcs. */
final class Parts {
  private final Routing routing;
  private final int[] parent;
  private final double[] pathsOnArc;
  private final double[] onward;
  private final double[] inward;
  private final Map<Integer, Part> parts = new LinkedHashMap<>();

  private Parts(Routing routing) {
    this.routing = routing;
    parent = IntStream.range(0, routing.topology().arcs()).toArray();
    pathsOnArc = new double[parent.length];
    onward = routing.newValuesByStop();
    inward = routing.newValuesByStop();
  }

  /** Demands with no path, and arcs with no demand, are in no part. */
  static List<Part> of(Routing routing) {
    return new Parts(routing).split();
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
      join(routing.graph(commodity));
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

  private void join(PathGraph graph) {
    for (int stop = 0; stop < graph.stops(); stop++) {
      for (int hop = graph.firstHop(stop); hop < graph.firstHop(stop + 1); hop++) {
        union(graph.arc(hop), graph.arc(graph.firstHop(stop)));
        if (graph.next(hop) < graph.stops() - 1) {
          union(graph.arc(hop), graph.arc(graph.firstHop(graph.next(hop))));
        }
      }
    }
  }

  private void count(int commodity) {
    PathGraph graph = routing.graph(commodity);
    for (int stop = graph.stops() - 1; stop >= 0; stop--) {
      inward[stop] = 0;
      onward[stop] = stop == graph.stops() - 1 ? 1 : 0;
      for (int hop = graph.firstHop(stop); hop < graph.firstHop(stop + 1); hop++) {
        onward[stop] += onward[graph.next(hop)];
      }
    }
    for (int member = 0; member < routing.commodities().get(commodity).size(); member++) {
      int source = graph.source(member);
      if (source != PathGraph.UNREACHABLE) {
        Part part = partOf(graph.arc(graph.firstHop(source)));
        part.members.add(new Part.Member(commodity, member));
        part.paths += onward[source];
        inward[source]++;
      }
    }
    for (int stop = 0; stop < graph.stops(); stop++) {
      for (int hop = graph.firstHop(stop); hop < graph.firstHop(stop + 1); hop++) {
        inward[graph.next(hop)] += inward[stop];
        pathsOnArc[graph.arc(hop)] += inward[stop] * onward[graph.next(hop)];
      }
    }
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
