package io.headroom.dashboard.runs;

import java.util.UUID;

/** A run whose result is stored under this key, and never changes. */
public record CompleteRun(long key, RunState state) {
  public UUID id() {
    return state.id();
  }
}
