package io.headroom.engine.mesh;

import io.headroom.engine.routing.PathGraph;
import java.util.Arrays;

/**
 * For each stop of a path graph, the distribution over its paths of the largest value on the path:
 * the narrowest link, when the values are inverse rates. Paths are never listed. Not thread-safe.
 */
final class PathMaxima {
  /** Past this many distinct maxima at one stop the closest are merged, on the safe side. */
  private static final int MOST_LEVELS = 32;

  /** Which way merging levels may move a mean, so that a bound stays a bound. */
  enum Rounding {
    UP,
    DOWN
  }

  private final double[] byArc;
  private final Rounding rounding;
  private int[] end = new int[2];
  private double[] level = new double[4 * MOST_LEVELS];
  private double[] chance = new double[level.length];
  private boolean allAtFloor;

  PathMaxima(double[] byArc, Rounding rounding) {
    this.byArc = byArc;
    this.rounding = rounding;
  }

  /** Prepares {@link #meanAbove} for thresholds of {@code floor} or more. */
  void compute(PathGraph graph, double floor) {
    allAtFloor = true;
    for (int hop = 0; hop < graph.hops() && allAtFloor; hop++) {
      allAtFloor = byArc[graph.arc(hop)] <= floor;
    }
    if (allAtFloor) {
      return;
    }
    if (end.length <= graph.stops()) {
      end = new int[graph.stops() + 1];
    }
    end[graph.stops()] = 0;
    for (int stop = graph.stops() - 1; stop >= 0; stop--) {
      int start = end[stop + 1];
      if (start + MOST_LEVELS + 1 >= level.length) {
        level = Arrays.copyOf(level, 2 * level.length);
        chance = Arrays.copyOf(chance, level.length);
      }
      int hops = graph.firstHop(stop + 1) - graph.firstHop(stop);
      int filled = hops == 0 ? insert(start, start, floor, 1) : start;
      for (int hop = graph.firstHop(stop); hop < graph.firstHop(stop + 1); hop++) {
        int next = graph.next(hop);
        for (int i = end[next + 1]; i < end[next]; i++) {
          filled =
              insert(start, filled, Math.max(level[i], byArc[graph.arc(hop)]), chance[i] / hops);
        }
      }
      end[stop] = filled;
    }
  }

  /** The mean over a stop's paths of the amount by which the path's maximum exceeds a threshold. */
  double meanAbove(int stop, double threshold) {
    if (allAtFloor) {
      return 0;
    }
    double sum = 0;
    for (int i = end[stop + 1]; i < end[stop]; i++) {
      sum += level[i] > threshold ? chance[i] * (level[i] - threshold) : 0;
    }
    return sum;
  }

  private int insert(int start, int filled, double value, double weight) {
    int at = filled;
    while (at > start && level[at - 1] > value) {
      at--;
    }
    if (at > start && level[at - 1] == value) {
      chance[at - 1] += weight;
      return filled;
    }
    for (int i = filled; i > at; i--) {
      level[i] = level[i - 1];
      chance[i] = chance[i - 1];
    }
    level[at] = value;
    chance[at] = weight;
    return filled - start < MOST_LEVELS ? filled + 1 : mergeClosest(start, filled + 1);
  }

  private int mergeClosest(int start, int filled) {
    int closest = start;
    for (int i = start + 1; i < filled - 1; i++) {
      if (level[i + 1] - level[i] < level[closest + 1] - level[closest]) {
        closest = i;
      }
    }
    level[closest] = level[rounding == Rounding.UP ? closest + 1 : closest];
    chance[closest] += chance[closest + 1];
    System.arraycopy(level, closest + 2, level, closest + 1, filled - closest - 2);
    System.arraycopy(chance, closest + 2, chance, closest + 1, filled - closest - 2);
    return filled - 1;
  }
}
