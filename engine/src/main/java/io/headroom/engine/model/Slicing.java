package io.headroom.engine.model;

import java.util.List;

/**
 * The slices of a scenario and how their sessions are admitted.
 *
 * @param blockingTarget the blocking that the recommended reservation keeps a slice under
 */
public record Slicing(List<Slice> slices, Admission admission, double blockingTarget) {
  public static final Slicing NONE = new Slicing(List.of(), Admission.STATIC, 0.01);

  /** Whether a slice's reservation is fixed, or shrinks as the slice nears its fair share. */
  public enum Admission implements Labelled {
    STATIC,
    FAIR_SHARE
  }

  public Slicing {
    slices = List.copyOf(slices);
    Require.properFraction("blocking", blockingTarget);
  }
}
