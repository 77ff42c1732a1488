package io.headroom.events;

import io.headroom.engine.model.Labelled;

/** Where a run stands. */
public enum RunStatus implements Labelled {
  QUEUED,
  RUNNING,
  COMPLETE,
  FAILED,
  CANCELLED;

  public boolean ended() {
    return this != QUEUED && this != RUNNING;
  }
}
