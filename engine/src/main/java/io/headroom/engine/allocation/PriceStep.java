package io.headroom.engine.allocation;

import static io.headroom.engine.allocation.LinkPrices.FREE;

import java.util.Arrays;

/**
 * One step of Newton's method on the prices of all priced links, from those last responded to. It
 * stops short where a price reaches zero, and frees that link. O(priced links³).
 */
final class PriceStep {
  /** Keeps the equations solvable when two links carry the same flows. */
  private static final double REGULARISATION = 1e-11;

  private static final int MAX_HALVINGS = 60;

  private final LinkPrices prices;
  private final int[] places;
  private final double[] startLogPrices;

  /** By link: the relative change of its price in a full step. */
  private final double[] changes;

  private double[][] equations = {};

  PriceStep(LinkPrices prices) {
    this.prices = prices;
    places = new int[prices.logPrices.length];
    startLogPrices = new double[places.length];
    changes = new double[places.length];
  }

  /** Takes the full step. Returns false if there is none. */
  boolean take(Contention contention) {
    boolean found = findDirection(contention);
    if (found) {
      move(contention, 1);
    }
    return found;
  }

  /** Goes only as far as the dual objective, which is convex in the prices, keeps falling. */
  void takeDownhill(Contention contention) {
    if (!findDirection(contention)) {
      return;
    }
    double firstSlope = slope(contention);
    double low = 0;
    double high = 1;
    double length = 1;
    for (int halving = 0; halving < MAX_HALVINGS && low < high; halving++) {
      move(contention, length);
      prices.respond(contention);
      double slope = slope(contention);
      if (slope > 0) {
        high = length;
      } else if (slope > firstSlope / 4) {
        return;
      } else {
        low = length;
      }
      length = (low + high) / 2;
    }
    move(contention, low);
  }

  private double slope(Contention contention) {
    double slope = 0;
    for (int link = 0; link < contention.links; link++) {
      double spare = contention.capacity(link) - prices.loads[link];
      slope += Math.exp(startLogPrices[link]) * changes[link] * spare;
    }
    return slope;
  }

  private void move(Contention contention, double length) {
    for (int link = 0; link < contention.links; link++) {
      prices.logPrices[link] = startLogPrices[link] + Math.log1p(length * changes[link]);
    }
    prices.work += 30L * contention.links;
  }

  private boolean findDirection(Contention contention) {
    int priced = 0;
    for (int link = 0; link < contention.links; link++) {
      startLogPrices[link] = prices.logPrices[link];
      places[link] = prices.logPrices[link] == FREE ? -1 : priced++;
    }
    linearise(contention, priced);
    eliminate(priced);
    prices.work += (long) priced * priced * priced / 3;
    double steepestFall = 1;
    for (int row = 0; row < priced; row++) {
      if (!Double.isFinite(equations[row][priced])) {
        return false;
      }
      steepestFall = Math.max(steepestFall, -equations[row][priced]);
    }
    for (int link = 0; link < contention.links; link++) {
      changes[link] = places[link] < 0 ? 0 : equations[places[link]][priced] / steepestFall;
    }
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
      double capacity = contention.capacity(link);
      Arrays.fill(equation, 0, priced, 0);
      equation[places[link]] = REGULARISATION;
      equation[priced] = prices.alpha * (prices.loads[link] / capacity - 1);
      for (int at = contention.crossingStart[link]; at < contention.crossingStart[link + 1]; at++) {
        int member = contention.crossing[at];
        double part = contention.flows[member] * contention.rates[member] / capacity;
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
