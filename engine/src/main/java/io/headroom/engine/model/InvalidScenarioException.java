package io.headroom.engine.model;

/** The input cannot be answered as asked. The message tells a planner what to change. */
public final class InvalidScenarioException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public InvalidScenarioException(String message) {
    super(message);
  }
}
