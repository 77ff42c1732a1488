package io.headroom.engine.sharing;

import io.headroom.engine.allocation.Allocator;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.markov.BirthDeathChain;
import io.headroom.engine.simulation.FlowRates;

/** With exponential sizes, a class's flows end at its whole rate over their mean size. */
public final class FlowDynamics implements BirthDeathChain.Dynamics {
  private final FlowClass[] classes;
  private final Allocator allocator;

  public FlowDynamics(FlowNetwork network, Allocator allocator) {
    classes = network.classes().toArray(FlowClass[]::new);
    this.allocator = allocator;
  }

  @Override
  public void rates(int[] counts, double[] births, double[] deaths) {
    allocator.set(counts);
    for (int kind = 0; kind < classes.length; kind++) {
      births[kind] = FlowRates.arrivals(classes[kind], counts[kind]);
      deaths[kind] = counts[kind] * allocator.rate(kind) / classes[kind].flowSize();
    }
  }
}
