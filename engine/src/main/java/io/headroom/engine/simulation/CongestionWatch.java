package io.headroom.engine.simulation;

import io.headroom.engine.allocation.LinkPressure;
import io.headroom.engine.flow.FlowClass;
import java.util.Arrays;

/** Times how long the peaks of the flows on each link add up to more than its capacity. */
final class CongestionWatch {
  private final LinkPressure pressure;
  private final double[] congested;
  private final double[] changedAt;

  CongestionWatch(double[] capacities) {
    pressure = new LinkPressure(capacities);
    congested = new double[capacities.length];
    changedAt = new double[capacities.length];
  }

  void change(FlowClass spec, int flows, double now) {
    for (int link : spec.links()) {
      congested[link] = congestedFor(link, now);
      changedAt[link] = now;
    }
    pressure.add(spec.links(), flows, spec.peak());
  }

  void restart(double now) {
    Arrays.fill(congested, 0);
    Arrays.fill(changedAt, now);
  }

  double congestedFor(int link, double now) {
    return congested[link] + (pressure.exceeds(link) ? now - changedAt[link] : 0);
  }
}
