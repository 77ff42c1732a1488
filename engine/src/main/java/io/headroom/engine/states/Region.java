package io.headroom.engine.states;

import io.headroom.engine.budget.Cost;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The states that a sum covers: each class has a cap on its flows and a price for each, and a state
 * may spend an allowance. Its dearest flow is free, so that every class can add a flow to every
 * state within the allowance. A class priced above the allowance thus has one flow at most, and
 * never beside another such class. With any state, the region holds all those with fewer flows.
 */
final class Region {
  static final int UNCAPPED = Integer.MAX_VALUE - 1;

  private static final int BYTES_PER_STATE = Double.BYTES + Integer.BYTES;
  private static final int BYTES_PER_ROW = 72;
  private static final int OPERATIONS_PER_ROW = 100;

  /** The classes, the dearest first, and of equals the one with most flows. */
  final int[] order;

  final int allowance;
  private final int[] caps;
  private final int[] prices;

  /** A class has a price or a cap: one with a price is {@link #UNCAPPED}. */
  Region(int[] caps, int[] prices, int allowance) {
    this.caps = caps.clone();
    this.prices = prices.clone();
    this.allowance = allowance;
    order =
        IntStream.range(0, caps.length)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(i -> -prices[i]).thenComparingInt(i -> -caps[i]))
            .mapToInt(i -> i)
            .toArray();
  }

  int cap(int flowClass) {
    return caps[flowClass];
  }

  /** The most flows that a class can have with so much left to spend. */
  int most(int flowClass, int left, boolean hasFreeFlow) {
    int price = prices[flowClass];
    return price == 0 ? caps[flowClass] : left / price + (hasFreeFlow ? 1 : 0);
  }

  int spent(int flowClass, int flows, boolean hasFreeFlow) {
    return prices[flowClass] * (hasFreeFlow ? Math.max(0, flows - 1) : flows);
  }

  /** The walk holds two slices across the first class, made of rows along the last. */
  Cost cost(int operationsPerState) {
    int all = order.length;
    double slice =
        BYTES_PER_STATE * count(1, all) + BYTES_PER_ROW * count(Math.min(1, all - 1), all - 1);
    return new Cost(
        count(0, all) * operationsPerState + count(0, all - 1) * OPERATIONS_PER_ROW,
        all == 1 ? BYTES_PER_STATE * count(0, 1) : 2 * slice);
  }

  /** The number of states in which only the classes at these places of the order have flows. */
  private double count(int from, int to) {
    // ways[s] counts the states of the classes after this one that spend at most s.
    double[] ways = new double[allowance + 1];
    Arrays.fill(ways, 1);
    double states = 1;
    for (int place = to - 1; place >= from; place--) {
      int price = prices[order[place]];
      int cap = caps[order[place]];
      if (price == 0) {
        states += cap * ways[allowance];
        Arrays.setAll(ways, s -> ways[s] * (cap + 1.0));
      } else {
        for (int s = price; s <= allowance; s++) {
          ways[s] += ways[s - price];
        }
        states += ways[allowance];
      }
    }
    return states;
  }
}
