package io.headroom.engine.result;

import io.headroom.engine.model.Labelled;

/** How far a figure can be trusted. */
public enum Accuracy implements Labelled {
  EXACT,
  ASYMPTOTIC,
  ESTIMATE,
  SIMULATED
}
