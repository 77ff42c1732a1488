package io.headroom.engine.routing;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * All the paths of one commodity, as an acyclic graph. Its stops are numbered from the farthest to
 * the destination, so every hop leads to a higher stop. Traffic at a stop splits evenly among its
 * hops.
 */
public final class PathGraph {
  public static final int UNREACHABLE = -1;

  private final int[] firstHop;
  private final int[] arc;
  private final int[] next;
  private final double[] load;
  private final int[] source;

  PathGraph(int[] firstHop, int[] arc, int[] next, double[] load, int[] source) {
    this.firstHop = firstHop;
    this.arc = arc;
    this.next = next;
    this.load = load;
    this.source = source;
  }

  static PathGraph along(int[] route, double load) {
    double[] loads = new double[route.length];
    Arrays.fill(loads, load);
    int[] firstHop = new int[route.length + 2];
    Arrays.setAll(firstHop, stop -> Math.min(stop, route.length));
    return new PathGraph(
        firstHop, route, IntStream.rangeClosed(1, route.length).toArray(), loads, new int[] {0});
  }

  static PathGraph cutOff() {
    return new PathGraph(
        new int[] {0}, new int[0], new int[0], new double[0], new int[] {UNREACHABLE});
  }

  public int stops() {
    return firstHop.length - 1;
  }

  public int hops() {
    return arc.length;
  }

  /** A stop's hops run from its first up to the first of the stop after it. */
  public int firstHop(int stop) {
    return firstHop[stop];
  }

  public int arc(int hop) {
    return arc[hop];
  }

  public int next(int hop) {
    return next[hop];
  }

  double load(int hop) {
    return load[hop];
  }

  /** The stop at which a member of the commodity starts, or {@link #UNREACHABLE}. */
  public int source(int member) {
    return source[member];
  }

  /** For each stop, the mean over its paths of the sum of the arcs' values. */
  public void meanSum(double[] byArc, double[] byStop) {
    for (int stop = stops() - 1; stop >= 0; stop--) {
      int first = firstHop[stop];
      int end = firstHop[stop + 1];
      double sum = 0;
      for (int hop = first; hop < end; hop++) {
        sum += byArc[arc[hop]] + byStop[next[hop]];
      }
      byStop[stop] = end - first > 1 ? sum / (end - first) : sum;
    }
  }

  /** For each stop, the mean over its paths of 1 − Π(1 − p), without losing small probabilities. */
  public void meanChanceOfAny(double[] byArc, double[] byStop) {
    for (int stop = stops() - 1; stop >= 0; stop--) {
      double sum = 0;
      for (int hop = firstHop[stop]; hop < firstHop[stop + 1]; hop++) {
        sum += byArc[arc[hop]] + (1 - byArc[arc[hop]]) * byStop[next[hop]];
      }
      byStop[stop] = Math.min(1, sum / Math.max(1, firstHop[stop + 1] - firstHop[stop]));
    }
  }
}
