package io.headroom.engine.routing;

import io.headroom.engine.model.Demand;
import io.headroom.engine.validation.RouteDirections;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Demands that are routed together: those of one mix to one destination, or one with its own route.
 */
public final class Commodity {
  private final int mix;
  private final int[] demands;
  final int destination;
  final int[] sources;
  final double[] loads;
  final int[] route;

  private Commodity(Topology topology, DemandRows rows, int[] demands) {
    Demand first = rows.demand(demands[0]);
    this.mix = rows.mixOf(demands[0]);
    this.demands = demands;
    this.route = ownRoute(topology, first);
    this.destination = route.length > 0 ? Topology.NO_NODE : node(topology, first.to());
    this.sources = new int[demands.length];
    this.loads = new double[demands.length];
    for (int i = 0; i < demands.length; i++) {
      sources[i] = node(topology, rows.demand(demands[i]).from());
      loads[i] = rows.openLoad(demands[i]);
    }
  }

  /** Explicit routes first, then in order of destination. */
  static List<Commodity> group(Topology topology, DemandRows rows) {
    List<Commodity> commodities = new ArrayList<>();
    Map<Long, IntStream.Builder> groups = new HashMap<>();
    for (int demand = 0; demand < rows.demands(); demand++) {
      if (rows.demand(demand).route().isEmpty()) {
        long key =
            (long) node(topology, rows.demand(demand).to()) * rows.mixes() + rows.mixOf(demand);
        groups.computeIfAbsent(key, unused -> IntStream.builder()).add(demand);
      } else {
        commodities.add(new Commodity(topology, rows, new int[] {demand}));
      }
    }
    new TreeMap<>(groups)
        .forEach(
            (key, group) ->
                commodities.add(new Commodity(topology, rows, group.build().toArray())));
    return commodities;
  }

  private static int[] ownRoute(Topology topology, Demand demand) {
    List<int[]> arcs = demand.route().stream().map(topology::arcsOf).toList();
    boolean[] reversed =
        RouteDirections.reversed(
            demand, arcs.stream().map(both -> topology.link(both[0])).toList());
    return IntStream.range(0, arcs.size()).map(i -> arcs.get(i)[reversed[i] ? 1 : 0]).toArray();
  }

  private static int node(Topology topology, @Nullable String id) {
    return id == null ? Topology.NO_NODE : topology.node(id);
  }

  public int mix() {
    return mix;
  }

  public int size() {
    return demands.length;
  }

  /** The place in the scenario of one of its demands. */
  public int demand(int member) {
    return demands[member];
  }

  public double load(int member) {
    return loads[member];
  }
}
