package io.headroom.engine.markov;

import static io.headroom.engine.markov.BirthDeathChain.FLOOR;
import static io.headroom.engine.markov.BirthDeathChain.NONE;

import java.util.Arrays;

/**
 * A chain at half the resolution in its busiest classes, which is again a birth-death chain. Sweeps
 * even out errors only along classes that move often, so only those may be halved.
 */
final class Coarsening {
  private static final double BUSY_SHARE = 0.25;
  private static final int MOST_HALVED = 3;

  final Grid coarse;
  private final Grid fine;
  private final int[] groups;
  private final double[] groupWeights;

  Coarsening(Grid fine) {
    this.fine = fine;
    int classes = fine.classes;
    boolean[] halved = busiest(fine.traffic());
    coarse = new Grid(classes);
    groups = new int[fine.size];
    for (int state = 0; state < fine.size; state++) {
      int partner = NONE;
      for (int kind = 0, at = state * classes; kind < classes; kind++, at++) {
        if (halved[kind] && fine.counts[at] % 2 == 1) {
          partner = fine.below[at];
        }
      }
      groups[state] = partner == NONE ? startGroup(state, halved) : groups[partner];
    }
    groupWeights = new double[coarse.size];
    restrict();
  }

  private static boolean[] busiest(double[] traffic) {
    double[] sorted = traffic.clone();
    Arrays.sort(sorted);
    double least =
        Math.max(
            BUSY_SHARE * sorted[sorted.length - 1],
            sorted[Math.max(0, sorted.length - MOST_HALVED)]);
    boolean[] halved = new boolean[traffic.length];
    for (int kind = 0; kind < traffic.length; kind++) {
      halved[kind] = traffic[kind] >= least;
    }
    return halved;
  }

  private int startGroup(int state, boolean[] halved) {
    int group = coarse.append();
    int classes = fine.classes;
    for (int kind = 0, at = state * classes; kind < classes; kind++, at++) {
      coarse.counts[group * classes + kind] = halved[kind] ? fine.counts[at] / 2 : fine.counts[at];
      if (fine.below[at] != NONE) {
        coarse.join(groups[fine.below[at]], kind, group);
      }
    }
    return group;
  }

  /** Gives each group its states' weight, and their rates to other groups averaged by weight. */
  void restrict() {
    int classes = fine.classes;
    Arrays.fill(groupWeights, 0);
    Arrays.fill(coarse.births, 0);
    Arrays.fill(coarse.deaths, 0);
    for (int state = 0, at = 0; state < fine.size; state++) {
      int group = groups[state];
      double weight = fine.weights[state];
      groupWeights[group] += weight;
      for (int kind = 0, to = group * classes; kind < classes; kind++, at++, to++) {
        if (fine.above[at] != NONE && groups[fine.above[at]] != group) {
          coarse.births[to] += weight * fine.births[at];
        }
        if (fine.below[at] != NONE && groups[fine.below[at]] != group) {
          coarse.deaths[to] += weight * fine.deaths[at];
        }
      }
    }
    for (int group = 0, at = 0; group < coarse.size; group++) {
      coarse.weights[group] = groupWeights[group];
      double perWeight = 1 / groupWeights[group];
      for (int kind = 0; kind < classes; kind++, at++) {
        coarse.births[at] *= perWeight;
        coarse.deaths[at] *= perWeight;
      }
    }
    coarse.ratesChanged();
  }

  /** Scales each group's states to the weight that the coarse chain has found for the group. */
  void correct() {
    for (int group = 0; group < coarse.size; group++) {
      groupWeights[group] = coarse.weights[group] / groupWeights[group];
    }
    for (int state = 0; state < fine.size; state++) {
      fine.weights[state] = fine.weights[state] * groupWeights[groups[state]] + FLOOR;
    }
  }
}
