package io.headroom.service.fault;

import java.util.UUID;

/** The run was cancelled, has failed or is deleted, so work on it is simply dropped. */
public final class RunEndedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public RunEndedException(UUID runId) {
    super("run " + runId + " has ended");
  }
}
