package io.headroom.engine.result;

import io.headroom.engine.model.Labelled;

/** The method behind a figure. */
public enum Method implements Labelled {
  KAUFMAN_ROBERTS(Accuracy.EXACT),
  CLOSED_FORM(Accuracy.EXACT),
  TREE_CONVOLUTION(Accuracy.EXACT),
  SUBSET_RECURSION(Accuracy.EXACT),
  STATE_SUM(Accuracy.EXACT),
  FINITE_POPULATION(Accuracy.EXACT),
  ALLOCATION(Accuracy.EXACT),
  MARKOV_CHAIN(Accuracy.EXACT),
  SADDLEPOINT(Accuracy.ASYMPTOTIC),
  LARGE_DEVIATION(Accuracy.ASYMPTOTIC),
  COARSE_LATTICE(Accuracy.ESTIMATE),
  MESH_ESTIMATE(Accuracy.ESTIMATE),
  SIMULATION(Accuracy.SIMULATED),
  /** Overload, no path or no traffic: the answer follows from the loads alone. */
  LOAD_CHECK(Accuracy.EXACT);

  private final Accuracy accuracy;

  Method(Accuracy accuracy) {
    this.accuracy = accuracy;
  }

  public Accuracy accuracy() {
    return accuracy;
  }
}
