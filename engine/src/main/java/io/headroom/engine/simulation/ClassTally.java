package io.headroom.engine.simulation;

/** What one replication has seen of one class since its warm-up. */
final class ClassTally {
  /** Integrals over time of the flows in progress: all, those below their peak, and so on. */
  double flowTime;

  double slowedFlowTime;
  double approximateFlowTime;
  double bits;
  long arrivals;
  long slowedArrivals;
  long departures;
}
