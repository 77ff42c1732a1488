package io.headroom.service.worker;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.result.Method;
import java.util.concurrent.CancellationException;

/** Follows one piece of work for the engine, and stops it at its next checkpoint when told to. */
final class WorkMonitor implements Monitor {
  private final SolveMetrics metrics;
  private volatile boolean stopped;

  WorkMonitor(SolveMetrics metrics) {
    this.metrics = metrics;
  }

  void stop() {
    stopped = true;
  }

  @Override
  public void checkpoint() {
    if (stopped) {
      throw new CancellationException();
    }
  }

  @Override
  public void solved(Method method, long nanos) {
    metrics.solved(method, nanos);
  }

  @Override
  public void fellBack(Method used) {
    metrics.fellBack(used);
  }
}
