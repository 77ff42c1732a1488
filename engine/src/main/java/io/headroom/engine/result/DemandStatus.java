package io.headroom.engine.result;

import io.headroom.engine.model.Labelled;

/** Whether a demand is served at all. */
public enum DemandStatus implements Labelled {
  OK,
  OVERLOADED,
  UNREACHABLE
}
