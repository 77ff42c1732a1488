package io.headroom.engine.solving;

import io.headroom.engine.model.Targets;

/** The one definition of missing a target. Not being served misses it whether or not one is set. */
public record TargetCheck(Targets targets) {
  public boolean linkMisses(double congestion, boolean overloaded) {
    Double target = targets.congestion();
    return overloaded || (target != null && congestion > target);
  }

  public boolean demandMisses(double throughput, double peak) {
    return throughput == 0 || throughput < leastThroughput(peak);
  }

  /** Whether the throughput target says anything of flows with this peak. */
  public boolean appliesTo(double peak) {
    return leastThroughput(peak) > 0;
  }

  /** The largest 1/γ − 1/r that meets the target. */
  public double mostDelay(double peak) {
    return appliesTo(peak) ? 1 / leastThroughput(peak) - 1 / peak : Double.MAX_VALUE;
  }

  private double leastThroughput(double peak) {
    Double target = targets.throughput();
    return target == null || Double.isInfinite(peak) ? 0 : target * peak;
  }
}
