package io.headroom.engine.run;

import io.headroom.engine.model.Labelled;

/**
 * A piece of a run that any worker can do alone, and always with the same outcome.
 *
 * @param index its place among the run's units, from 0
 * @param period the place of its period; 0 for the plan
 * @param first the first failure case of a slice, or the replica of a simulated intact network
 * @param count the number of failure cases in a slice
 */
public record WorkUnit(int index, Kind kind, int period, int first, int count) {
  /** What a unit computes. */
  public enum Kind implements Labelled {
    INTACT,
    FAILURES,
    PLAN
  }
}
