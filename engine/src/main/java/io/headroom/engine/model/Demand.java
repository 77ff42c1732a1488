package io.headroom.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Traffic between two nodes, or over a route of its own.
 *
 * @param route link ids in order of travel; empty for shortest paths
 * @param peak the most that one flow can use, in bit/s; null for the tiers, or no limit without any
 * @param weight its flows' weight under sharing rules other than balanced fairness
 * @param flowSize the mean size of a flow, in bits
 */
public record Demand(
    String id,
    @Nullable String from,
    @Nullable String to,
    List<String> route,
    Traffic traffic,
    @Nullable Double peak,
    double weight,
    @Nullable Double flowSize) {
  public Demand {
    Require.name("id", id);
    Require.that((from == null) == (to == null), "from and to must be given together");
    Require.that(from != null || !route.isEmpty(), "a demand needs from and to, or a route");
    Require.that(from == null || !from.equals(to), "from and to must be different nodes");
    Require.positive("peak", peak);
    Require.positive("weight", weight);
    Require.positive("flowSize", flowSize);
    Require.that(
        flowSize != null || !(traffic instanceof Traffic.Population), "users need a flowSize");
    route = List.copyOf(route);
  }

  public static Demand between(String id, String from, String to, double load) {
    return new Demand(id, from, to, List.of(), new Traffic.Load(load), null, 1, null);
  }

  public static Demand over(String id, List<String> route, double load) {
    return new Demand(id, null, null, route, new Traffic.Load(load), null, 1, null);
  }

  public Demand withPeak(double newPeak) {
    return new Demand(id, from, to, route, traffic, newPeak, weight, flowSize);
  }

  public Demand withTraffic(Traffic newTraffic) {
    return new Demand(id, from, to, route, newTraffic, peak, weight, flowSize);
  }

  /** Multiplies what it offers: the load, or how often each user transfers. Fixed flows stay. */
  public Demand scaled(double factor) {
    if (factor == 1) {
      return this;
    }
    if (traffic instanceof Traffic.Load load) {
      return withTraffic(new Traffic.Load(load.rate() * factor));
    }
    if (traffic instanceof Traffic.Population users) {
      return withTraffic(new Traffic.Population(users.users(), users.thinkTime() / factor));
    }
    return this;
  }
}
