package io.headroom.engine.flow;

import io.headroom.engine.model.Traffic;

/**
 * Flows that share a route and a peak rate.
 *
 * @param links distinct positions in the network's capacities, in no particular order
 * @param peak bit/s, or infinity for no limit
 * @param flowSize the mean, in bits; every class has one, and only ratios matter without users
 */
@SuppressWarnings("ArrayRecordComponent") // Hot loops read the route; nothing compares classes.
public record FlowClass(int[] links, double peak, Traffic traffic, double weight, double flowSize) {
  public static FlowClass open(double load, double peak, int... links) {
    return new FlowClass(links, peak, new Traffic.Load(load), 1, 1);
  }

  /** The load offered whatever the state of the network: zero for users and for fixed flows. */
  public double openLoad() {
    return traffic instanceof Traffic.Load load ? load.rate() : 0;
  }
}
