package io.headroom.engine.model;

/** The rule by which flows in progress share the links. */
public sealed interface Sharing {
  Sharing BALANCED = new Balanced();
  Sharing MAX_MIN = new MaxMin();
  Sharing PROPORTIONAL = new AlphaFair(1);

  /** Balanced fairness, whose figures do not depend on how flow sizes are distributed. */
  record Balanced() implements Sharing {}

  /** Max-min fairness. */
  record MaxMin() implements Sharing {}

  /** Alpha-fairness: proportional fairness at 1, and max-min in the limit. */
  record AlphaFair(double alpha) implements Sharing {
    public AlphaFair {
      Require.notNegative("alpha", alpha);
    }
  }
}
