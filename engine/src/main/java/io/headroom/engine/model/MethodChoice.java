package io.headroom.engine.model;

/** The kind of method that a run asks for. */
public enum MethodChoice implements Labelled {
  AUTO,
  EXACT,
  SADDLEPOINT,
  LARGE_DEVIATION,
  ESTIMATE,
  SIMULATION
}
