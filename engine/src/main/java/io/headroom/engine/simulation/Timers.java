package io.headroom.engine.simulation;

import java.util.Arrays;

/** A fixed set of timers in a tournament tree, which knows the earliest. O(log timers) to set. */
final class Timers {
  static final double NEVER = Double.POSITIVE_INFINITY;

  private final int count;

  /** By node, with the timers themselves from {@code count} on: the earliest below it. */
  private final double[] times;

  private final int[] winners;

  /** There must be at least two. */
  Timers(int count) {
    this.count = count;
    times = new double[2 * count];
    winners = new int[2 * count];
    Arrays.fill(times, NEVER);
    for (int node = 2 * count - 1; node > 0; node--) {
      winners[node] = node >= count ? node - count : winners[2 * node];
    }
  }

  void set(int timer, double time) {
    int node = count + timer;
    times[node] = time;
    for (; node > 1; node >>= 1) {
      int earlier = times[node ^ 1] < times[node] ? node ^ 1 : node;
      int parent = node >> 1;
      if (winners[parent] == winners[earlier] && winners[parent] != timer) {
        return;
      }
      times[parent] = times[earlier];
      winners[parent] = winners[earlier];
    }
  }

  int earliest() {
    return winners[1];
  }

  double earliestTime() {
    return times[1];
  }
}
