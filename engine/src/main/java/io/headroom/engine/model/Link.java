package io.headroom.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A link between two nodes, or a plain shared resource when it has no ends.
 *
 * @param capacity bit/s in each direction; zero when nothing is installed yet
 * @param circuit a name shared by one-way links that fail and are upgraded together
 * @param srlgs the shared-risk groups that it belongs to
 * @param modules what can be bought for it; empty for the scenario's default
 */
public record Link(
    String id,
    @Nullable String from,
    @Nullable String to,
    double capacity,
    double metric,
    boolean oneWay,
    @Nullable String circuit,
    List<String> srlgs,
    List<CapacityModule> modules) {
  public Link {
    Require.name("id", id);
    Require.that((from == null) == (to == null), "from and to must be given together");
    Require.that(from == null || !from.equals(to), "from and to must be different nodes");
    Require.notNegative("capacity", capacity);
    Require.positive("metric", metric);
    srlgs = List.copyOf(srlgs);
    modules = List.copyOf(modules);
  }

  public static Link duplex(String id, String from, String to, double capacity) {
    return new Link(id, from, to, capacity, 1, false, null, List.of(), List.of());
  }

  public static Link resource(String id, double capacity) {
    return new Link(id, null, null, capacity, 1, false, null, List.of(), List.of());
  }

  public Link withCapacity(double newCapacity) {
    return new Link(id, from, to, newCapacity, metric, oneWay, circuit, srlgs, modules);
  }

  public Link withMetric(double newMetric) {
    return new Link(id, from, to, capacity, newMetric, oneWay, circuit, srlgs, modules);
  }
}
