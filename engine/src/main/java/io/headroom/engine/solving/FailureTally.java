package io.headroom.engine.solving;

import io.headroom.engine.result.FailureResult;
import io.headroom.engine.routing.FailureCase;
import io.headroom.engine.routing.Topology;
import org.jspecify.annotations.Nullable;

/** Adds up one failure case's row. */
final class FailureTally {
  private final Topology topology;
  private final TargetCheck check;
  private double maxUtilization;
  private int busiest = -1;
  private int linksMissing;
  double unreachableLoad;
  int demandsMissing;

  FailureTally(Topology topology, TargetCheck check) {
    this.topology = topology;
    this.check = check;
  }

  void count(ArcCase state) {
    double capacity = topology.capacity(state.arc());
    double utilization = state.traffic().total() / capacity;
    if (utilization > maxUtilization * (1 + WorstCases.TIE)) {
      maxUtilization = utilization;
      busiest = state.arc();
    }
    linksMissing += state.misses(check, capacity) ? 1 : 0;
  }

  FailureResult result(@Nullable String period, FailureCase failure) {
    return new FailureResult(
        period,
        failure.outage().id(),
        failure.outage().kind(),
        Double.isFinite(maxUtilization) ? maxUtilization : null,
        busiest < 0 ? null : topology.link(busiest).id(),
        unreachableLoad,
        linksMissing,
        demandsMissing);
  }
}
