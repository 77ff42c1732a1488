package io.headroom.engine.allocation;

import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.states.BalanceFunction;
import java.util.function.Supplier;

/**
 * The rate of each flow in progress under a sharing rule, kept up as flows come and go. A flow
 * whose links all have room gets its peak under every rule, so only the contended part of the
 * network that a change touches is shared out again. One instance serves one thread.
 *
 * <p>Setting or changing the flows may throw {@link AllocationLimitException}.
 */
public final class Allocator {
  private final Routes routes;
  private final Rule rule;
  private final Contention contention;
  private final LinkPressure pressure;
  private final int[] counts;
  private final double[] rates;
  private final boolean[] approximate;
  private long work;

  private Allocator(Routes routes, Rule rule) {
    this.routes = routes;
    this.rule = rule;
    contention = new Contention(routes);
    pressure = new LinkPressure(routes.capacities);
    counts = new int[routes.limits.length];
    rates = routes.limits.clone();
    approximate = new boolean[counts.length];
  }

  /**
   * Makes allocators for one network, each with no flows at first.
   *
   * @param tolerance the relative error allowed in a link's load, where a rule has to iterate
   */
  public static Supplier<Allocator> factory(
      FlowNetwork network, Sharing sharing, double tolerance) {
    Routes routes = new Routes(network);
    if (sharing instanceof Sharing.AlphaFair fair) {
      return () -> new Allocator(routes, new AlphaFairness(routes, fair.alpha(), tolerance));
    }
    if (sharing instanceof Sharing.MaxMin) {
      return () -> new Allocator(routes, new WaterFilling(routes));
    }
    throw new IllegalArgumentException("balanced fairness needs a table of its balance function");
  }

  /** Makes allocators of balanced fairness, for a network whose weights are all equal. */
  public static Supplier<Allocator> balancedFactory(
      FlowNetwork network, BalanceFunction table, double tolerance) {
    Routes routes = new Routes(network);
    return () ->
        new Allocator(
            routes, new BalancedFairness(routes, table, new AlphaFairness(routes, 1, tolerance)));
  }

  /** Replaces the number of flows of every class. */
  public void set(int[] flows) {
    pressure.clear();
    for (int kind = 0; kind < counts.length; kind++) {
      counts[kind] = flows[kind];
      rates[kind] = routes.limits[kind];
      approximate[kind] = false;
      pressure.add(routes.linksOf[kind], flows[kind], routes.limits[kind]);
    }
    contention.clear();
    for (int link = 0; link < routes.capacities.length; link++) {
      if (pressure.exceeds(link)) {
        contention.include(link);
      }
    }
    work += routes.hops;
    shareOut();
  }

  /** Starts a flow of a class. */
  public void add(int kind) {
    counts[kind]++;
    pressure.add(routes.linksOf[kind], 1, routes.limits[kind]);
    gatherAround(kind);
    shareOut();
  }

  /** Ends a flow of a class. */
  public void remove(int kind) {
    gatherAround(kind);
    counts[kind]--;
    pressure.add(routes.linksOf[kind], -1, routes.limits[kind]);
    shareOut();
  }

  private void gatherAround(int kind) {
    contention.clear();
    for (int link : routes.linksOf[kind]) {
      if (pressure.exceeds(link)) {
        contention.include(link);
      }
    }
    rates[kind] = routes.limits[kind];
    approximate[kind] = false;
    work += 2L * routes.linksOf[kind].length;
  }

  private void shareOut() {
    if (contention.links > 0) {
      work += contention.spread(counts, pressure);
      work += rule.share(contention);
      for (int member = 0; member < contention.members; member++) {
        rates[contention.classIds[member]] = contention.rates[member];
        approximate[contention.classIds[member]] = contention.approximate;
      }
    }
  }

  /** The number of classes that the last change shared out again; no other class's rate moved. */
  public int affected() {
    return contention.members;
  }

  public int affectedClass(int index) {
    return contention.classIds[index];
  }

  public int flows(int kind) {
    return counts[kind];
  }

  /** The rate of one flow, in bit/s, for a class that has any. */
  public double rate(int kind) {
    return rates[kind];
  }

  /** Whether a class's flows get less than their peak, by more than rounding. */
  public boolean isSlowed(int kind) {
    return rates[kind] < routes.peaks[kind] * (1 - 1e-9);
  }

  /** Whether a class's rate is proportionally fair because the balance function's table ends. */
  public boolean isApproximate(int kind) {
    return approximate[kind];
  }

  /** What one flow of a class gets when alone: its peak, or its narrowest link. */
  public double limit(int kind) {
    return routes.limits[kind];
  }

  /** The operations spent so far, for budgets that must not depend on the clock. */
  public long work() {
    return work;
  }
}
