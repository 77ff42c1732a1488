package io.headroom.engine.allocation;

import java.util.Arrays;

/** What the flows in progress would send over each link if it did not hold them back. */
public final class LinkPressure {
  /** Sums of rates that should equal a capacity may pass it by rounding. */
  private static final double ROUNDING = 1 + 1e-11;

  private final double[] capacities;
  private final double[] wanted;

  public LinkPressure(double[] capacities) {
    this.capacities = capacities;
    wanted = new double[capacities.length];
  }

  /** Adds flows, or removes them if negative, on every link of a route. A peak may be infinite. */
  public void add(int[] route, int flows, double peak) {
    for (int link : route) {
      double most = 2 * capacities[link];
      wanted[link] += flows * (peak < most ? peak : most);
    }
  }

  public void clear() {
    Arrays.fill(wanted, 0);
  }

  public boolean exceeds(int link) {
    return wanted[link] > capacities[link] * ROUNDING;
  }
}
