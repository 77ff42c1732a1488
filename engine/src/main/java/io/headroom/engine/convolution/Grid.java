package io.headroom.engine.convolution;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * The demands, in ticks, that some flows can add up to: a few evenly spaced strands of one stride.
 *
 * <p>Rates on one lattice need one strand. But peaks of 50 and 100 under links of 2488.32 share
 * only a step of 0.08, nearly all of whose multiples never occur. With a stride of 50, there is
 * instead one short strand for each number of full links.
 */
public final class Grid {
  /** A stride so long that each strand is a single point. */
  public static final long UNSPACED = 1L << 60;

  private static final long[] NONE = {};

  final long stride;

  /** Each strand's first and last point, in order of their remainder by the stride. */
  private final long[] firsts;

  private final long[] lasts;

  private Grid(long stride, long[] firsts, long[] lasts) {
    this.stride = stride;
    this.firsts = firsts;
    this.lasts = lasts;
  }

  static Grid empty(long stride) {
    return new Grid(stride, NONE, NONE);
  }

  /** The multiples of the stride from low to high. */
  static Grid multiples(long stride, long low, long high) {
    return clipped(stride, 0, high / stride * stride, low, high);
  }

  /** The sums of a point of each grid, from low to high. */
  static Grid sum(Grid a, Grid b, long low, long high) {
    long stride = a.stride;
    if (a.strands() == 1 && b.strands() == 1) {
      return clipped(stride, a.firsts[0] + b.firsts[0], a.lasts[0] + b.lasts[0], low, high);
    }
    Map<Long, long[]> ends = new TreeMap<>();
    for (int i = 0; i < a.strands(); i++) {
      for (int j = 0; j < b.strands(); j++) {
        long first = raised(a.firsts[i] + b.firsts[j], low, stride);
        long last = lowered(a.lasts[i] + b.lasts[j], high, stride);
        if (first <= last) {
          long[] strand = ends.computeIfAbsent(first % stride, key -> new long[] {first, last});
          strand[0] = Math.min(strand[0], first);
          strand[1] = Math.max(strand[1], last);
        }
      }
    }
    return new Grid(
        stride,
        ends.values().stream().mapToLong(strand -> strand[0]).toArray(),
        ends.values().stream().mapToLong(strand -> strand[1]).toArray());
  }

  /** This grid and one more point, which is at or above all of its own. */
  Grid with(long point) {
    int strand = search(point);
    if (strand >= 0) {
      long[] extended = lasts.clone();
      extended[strand] = point;
      return new Grid(stride, firsts, extended);
    }
    return new Grid(
        stride, inserted(firsts, -strand - 1, point), inserted(lasts, -strand - 1, point));
  }

  int strands() {
    return firsts.length;
  }

  long first(int strand) {
    return firsts[strand];
  }

  long last(int strand) {
    return lasts[strand];
  }

  long length(int strand) {
    return (lasts[strand] - firsts[strand]) / stride + 1;
  }

  double points() {
    double points = 0;
    for (int strand = 0; strand < strands(); strand++) {
      points += (double) length(strand);
    }
    return points;
  }

  /** The strand in line with this point, though it may stop short of it; negative for none. */
  int search(long point) {
    long remainder = point % stride;
    int low = 0;
    int high = firsts.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      long found = firsts[middle] % stride;
      if (found == remainder) {
        return middle;
      } else if (found < remainder) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -low - 1;
  }

  /** The place of a point in line with the strand; negative before its first. */
  int index(int strand, long point) {
    return Math.toIntExact((point - firsts[strand]) / stride);
  }

  double[][] zeros() {
    double[][] values = new double[strands()][];
    for (int strand = 0; strand < values.length; strand++) {
      values[strand] = new double[Math.toIntExact(length(strand))];
    }
    return values;
  }

  private static Grid clipped(long stride, long first, long last, long low, long high) {
    long from = raised(first, low, stride);
    long to = lowered(last, high, stride);
    return from <= to ? new Grid(stride, new long[] {from}, new long[] {to}) : empty(stride);
  }

  private static long raised(long point, long low, long stride) {
    return point >= low ? point : low + Math.floorMod(point - low, stride);
  }

  private static long lowered(long point, long high, long stride) {
    return point <= high ? point : high - Math.floorMod(high - point, stride);
  }

  private static long[] inserted(long[] values, int at, long value) {
    long[] longer = Arrays.copyOf(values, values.length + 1);
    System.arraycopy(values, at, longer, at + 1, values.length - at);
    longer[at] = value;
    return longer;
  }
}
