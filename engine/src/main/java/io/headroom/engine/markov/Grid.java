package io.headroom.engine.markov;

import static io.headroom.engine.markov.BirthDeathChain.FLOOR;
import static io.headroom.engine.markov.BirthDeathChain.NONE;

import java.util.Arrays;

/**
 * The states, rates and weights of a birth-death chain, at full or at reduced resolution. All
 * arrays but the weights hold one entry for each state and class, state by state.
 */
final class Grid {
  final int classes;
  int size;
  int[] counts = {};
  int[] above = {};
  int[] below = {};
  double[] births = {};
  double[] deaths = {};
  double[] weights = {};
  private double[] meanStays = {};

  Grid(int classes) {
    this.classes = classes;
  }

  /** Adds a state with no neighbours yet, and returns its number. */
  int append() {
    if (size == weights.length) {
      int room = size + size / 2 + 8;
      counts = Arrays.copyOf(counts, room * classes);
      above = Arrays.copyOf(above, room * classes);
      below = Arrays.copyOf(below, room * classes);
      births = Arrays.copyOf(births, room * classes);
      deaths = Arrays.copyOf(deaths, room * classes);
      weights = Arrays.copyOf(weights, room);
    }
    Arrays.fill(above, size * classes, (size + 1) * classes, NONE);
    Arrays.fill(below, size * classes, (size + 1) * classes, NONE);
    return size++;
  }

  void join(int lower, int kind, int upper) {
    above[lower * classes + kind] = upper;
    below[upper * classes + kind] = lower;
  }

  /** Must be called after the rates change and before the next sweep. */
  void ratesChanged() {
    if (meanStays.length != size) {
      meanStays = new double[size];
    }
    for (int state = 0, at = 0; state < size; state++) {
      double out = 0;
      for (int kind = 0; kind < classes; kind++, at++) {
        out += above[at] == NONE ? deaths[at] : deaths[at] + births[at];
      }
      meanStays[state] = 1 / out;
    }
  }

  /** One Gauss-Seidel sweep in the direction of births. */
  void sweepUp() {
    for (int state = 0; state < size; state++) {
      balance(state);
    }
  }

  /** One Gauss-Seidel sweep in the direction of deaths. */
  void sweepDown() {
    for (int state = size - 1; state >= 0; state--) {
      balance(state);
    }
  }

  private void balance(int state) {
    double inflow = 0;
    for (int kind = 0, at = state * classes; kind < classes; kind++, at++) {
      int lower = below[at];
      int upper = above[at];
      if (lower != NONE) {
        inflow += weights[lower] * births[lower * classes + kind];
      }
      if (upper != NONE) {
        inflow += weights[upper] * deaths[upper * classes + kind];
      }
    }
    weights[state] = inflow * meanStays[state] + FLOOR;
  }

  void scaleTo(double total) {
    double sum = 0;
    for (int state = 0; state < size; state++) {
      sum += weights[state];
    }
    double factor = total / sum;
    for (int state = 0; state < size; state++) {
      weights[state] = weights[state] * factor + FLOOR;
    }
  }

  /** The weighted rate of steps down, by class. */
  double[] traffic() {
    double[] traffic = new double[classes];
    for (int state = 0, at = 0; state < size; state++) {
      for (int kind = 0; kind < classes; kind++, at++) {
        if (below[at] != NONE) {
          traffic[kind] += weights[state] * deaths[at] + FLOOR;
        }
      }
    }
    return traffic;
  }
}
