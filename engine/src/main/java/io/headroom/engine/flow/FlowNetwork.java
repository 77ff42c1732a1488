package io.headroom.engine.flow;

import java.util.List;

/**
 * A network as the mathematics sees it: capacities in bit/s, and classes with fixed routes. On
 * every link that a class crosses, the open load is below the capacity. A class may offer no load,
 * and its throughput is then what a first flow would get.
 */
@SuppressWarnings("ArrayRecordComponent") // Hot loops read the capacities.
public record FlowNetwork(double[] capacities, List<FlowClass> classes) {
  /** Each link's open load. */
  public double[] loads() {
    double[] loads = new double[capacities.length];
    for (FlowClass flows : classes) {
      for (int link : flows.links()) {
        loads[link] += flows.openLoad();
      }
    }
    return loads;
  }
}
