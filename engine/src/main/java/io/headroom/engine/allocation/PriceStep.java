package io.headroom.engine.allocation;

import static io.headroom.engine.allocation.LinkPrices.FREE;

import java.util.Arrays;

/**
 * One step of Newton's method on the prices of all priced links. It stops short where a price
 * reaches zero, and frees that link. O(priced links³).
 */
final class PriceStep {
  /** Keeps the equations solvable when two links carry the same flows. */
  private static final double REGULARISATION = 1e-11;

  private final LinkPrices prices;
  private final int[] places;
  private double[][] equations = {};

  PriceStep(LinkPrices prices) {
    this.prices = prices;
    places = new int[prices.logPrices.length];
  }

  /** Moves the prices from those last responded to. Returns false if there is no such step. */
  boolean take(Contention contention) {
    int priced = 0;
    for (int link = 0; link < contention.links; link++) {
      places[link] = prices.logPrices[link] == FREE ? -1 : priced++;
    }
    linearise(contention, priced);
    eliminate(priced);
    double steepestFall = 1;
    for (int row = 0; row < priced; row++) {
      if (!Double.isFinite(equations[row][priced])) {
        return false;
      }
      steepestFall = Math.max(steepestFall, -equations[row][priced]);
    }
    for (int link = 0; link < contention.links; link++) {
      if (places[link] >= 0) {
        prices.logPrices[link] += Math.log1p(equations[places[link]][priced] / steepestFall);
      }
    }
    prices.work += (long) priced * priced * priced / 3 + 30L * priced;
    return true;
  }

  /** The unknowns are the prices' relative changes; the last column is the right-hand side. */
  private void linearise(Contention contention, int priced) {
    if (equations.length < priced) {
      equations = new double[priced][priced + 1];
    }
    for (int link = 0; link < contention.links; link++) {
      if (places[link] < 0) {
        continue;
      }
      double[] equation = equations[places[link]];
      double load = prices.loads[link];
      Arrays.fill(equation, 0, priced, 0);
      equation[places[link]] = REGULARISATION;
      equation[priced] = prices.alpha * Math.log(load / contention.capacity(link));
      for (int at = contention.crossingStart[link]; at < contention.crossingStart[link + 1]; at++) {
        int member = contention.crossing[at];
        double part = contention.flows[member] * contention.rates[member] / load;
        for (int hop = contention.routeStart[member];
            hop < contention.routeStart[member + 1];
            hop++) {
          if (prices.shares[hop] > 0) {
            equation[places[contention.route[hop]]] += part * prices.shares[hop];
          }
          prices.work++;
        }
      }
    }
  }

  /** The matrix is a positive definite one with its rows and columns scaled: no pivoting. */
  private void eliminate(int size) {
    for (int pivot = 0; pivot < size; pivot++) {
      double[] pivotRow = equations[pivot];
      for (int row = pivot + 1; row < size; row++) {
        double[] equation = equations[row];
        double factor = equation[pivot] / pivotRow[pivot];
        for (int column = pivot + 1; factor != 0 && column <= size; column++) {
          equation[column] -= factor * pivotRow[column];
        }
      }
    }
    for (int row = size - 1; row >= 0; row--) {
      double[] equation = equations[row];
      for (int column = row + 1; column < size; column++) {
        equation[size] -= equation[column] * equations[column][size];
      }
      equation[size] /= equation[row];
    }
  }
}
