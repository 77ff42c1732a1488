package io.headroom.engine.exact;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;

/**
 * Bounds on throughput that hold in any network with open traffic. With p the least of a flow's
 * peak and its route's capacities:
 *
 * <pre>1 / (1/p + Σ_l (A_l / C_l) / (C_l − A_l))  ≤  γ  ≤  min(p, min_l (C_l − A_l))</pre>
 */
final class ThroughputBounds {
  private final double[] capacities;
  private final double[] loads;

  ThroughputBounds(FlowNetwork network) {
    capacities = network.capacities();
    loads = network.loads();
  }

  double lower(FlowClass flows) {
    double fastest = flows.peak();
    double delay = 0;
    for (int link : flows.links()) {
      fastest = Math.min(fastest, capacities[link]);
      delay += loads[link] / capacities[link] / (capacities[link] - loads[link]);
    }
    return 1 / (1 / fastest + delay);
  }

  double upper(FlowClass flows) {
    double upper = flows.peak();
    for (int link : flows.links()) {
      upper = Math.min(upper, capacities[link] - loads[link]);
    }
    return upper;
  }
}
