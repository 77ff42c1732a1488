package io.headroom.engine.markov;

import static io.headroom.engine.markov.BirthDeathChain.FLOOR;
import static io.headroom.engine.markov.BirthDeathChain.NONE;

/**
 * Solves a small chain directly, by the elimination of Grassmann, Taksar and Heyman. It never
 * subtracts, so small probabilities keep their digits. O(states³) at worst.
 */
final class StateReduction {
  private StateReduction() {}

  static void solve(Grid grid) {
    int size = grid.size;
    double[][] rates = denseRates(grid);
    double[] downward = new double[size];
    for (int last = size - 1; last > 0; last--) {
      double[] fromLast = rates[last];
      downward[last] = FLOOR;
      for (int to = 0; to < last; to++) {
        downward[last] += fromLast[to];
      }
      for (int from = 0; from < last; from++) {
        double share = rates[from][last] / downward[last];
        for (int to = 0; share > 0 && to < last; to++) {
          rates[from][to] += share * fromLast[to];
        }
      }
    }
    double[] weights = grid.weights;
    weights[0] = 1;
    for (int state = 1; state < size; state++) {
      double inflow = 0;
      for (int from = 0; from < state; from++) {
        inflow += weights[from] * rates[from][state];
      }
      weights[state] = inflow / downward[state];
      // Keeps the largest weight at 1, since they may span more than a double does.
      for (int earlier = 0; weights[state] > 1 && earlier <= state; earlier++) {
        weights[earlier] /= weights[state];
      }
    }
    grid.scaleTo(1);
  }

  private static double[][] denseRates(Grid grid) {
    double[][] rates = new double[grid.size][grid.size];
    for (int state = 0, at = 0; state < grid.size; state++) {
      for (int kind = 0; kind < grid.classes; kind++, at++) {
        if (grid.above[at] != NONE) {
          rates[state][grid.above[at]] = grid.births[at];
        }
        if (grid.below[at] != NONE) {
          rates[state][grid.below[at]] = grid.deaths[at];
        }
      }
    }
    return rates;
  }
}
