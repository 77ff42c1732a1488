package io.headroom.engine.convolution;

/**
 * A non-negative function of the demand n of some flows: what the rest of the network multiplies
 * their weight by. It is what the reverse pass carries. Above the link's capacity C it is the line
 * base + slope (n − C).
 */
public final class Worth {
  final double[][] values;
  final double base;
  final double slope;
  private final Grid grid;
  private final long capacity;

  private Worth(Grid grid, double[][] values, long capacity, double base, double slope) {
    this.grid = grid;
    this.values = values;
    this.capacity = capacity;
    this.base = base;
    this.slope = slope;
  }

  /** Zero up to the capacity, and the line above it. */
  public static Worth above(Frame frame, Shape shape, double base, double slope) {
    return new Worth(shape.grid, shape.grid.zeros(), frame.capacity(), base, slope);
  }

  /** For each n of the grid, the mean of the line at n + N, over those N that overflow with n. */
  static Worth ofOverflow(Frame frame, Grid grid, Occupancy other, double base, double slope) {
    double[][] values = grid.zeros();
    double ofTail = base * other.overflow() + slope * other.excess();
    double perTick = slope * other.overflow();
    for (int i = 0; i < values.length; i++) {
      for (int k = 0; other.overflow() > 0 && k < values[i].length; k++) {
        values[i][k] = ofTail + perTick * (double) (grid.first(i) + k * grid.stride);
      }
      for (int j = 0; j < other.values.length; j++) {
        long room = frame.capacity() - grid.first(i) - other.grid.last(j);
        addOverflow(values[i], other.values[j], room, grid.stride, base, slope);
      }
    }
    return new Worth(grid, values, frame.capacity(), base + slope * other.mean, slope);
  }

  /**
   * With each step up the strand one more of the weights overflows, so running sums do it.
   *
   * @param room what the strand's first point and the last weight's leave of the capacity
   */
  private static void addOverflow(
      double[] into, double[] weights, long room, long stride, double base, double slope) {
    long start = Math.floorDiv(room, stride) + 1;
    if (start >= into.length) {
      return;
    }
    double entering = (double) (start * stride - room);
    double mass = 0;
    double excess = 0;
    int next = weights.length - 1;
    for (long k = start; k < into.length; k++) {
      excess += mass * (double) stride;
      if (next >= 0) {
        mass += weights[next];
        excess += weights[next--] * entering;
      }
      if (k >= 0) {
        into[(int) k] += base * mass + slope * excess;
      }
    }
  }

  /** This is the worth of a sum; returns that of one term, E worth(n + N) over the other's N. */
  Worth ofTerm(Frame frame, Grid term, Occupancy other, Runnable checkpoint) {
    Worth worth = ofOverflow(frame, term, other, base, slope);
    for (int j = 0; j < other.values.length; j++) {
      checkpoint.run();
      double[] backwards = reversed(other.values[j]);
      for (int i = 0; i < term.strands(); i++) {
        long first = term.first(i) + other.grid.first(j);
        int strand = grid.search(first);
        if (strand >= 0 && first <= grid.last(strand)) {
          int shift = 1 - backwards.length - grid.index(strand, first);
          Convolution.accumulate(backwards, values[strand], worth.values[i], shift);
        }
      }
    }
    frame.flush(worth.values);
    return worth;
  }

  /**
   * This is the worth of what a link passes on; returns that of what it is offered: scale × this +
   * offset up to its capacity, and the given line above.
   */
  public Worth behind(
      Frame frame, Shape offered, double scale, double offset, double newBase, double newSlope) {
    Worth worth = above(frame, offered, newBase, newSlope);
    for (int strand = 0; strand < worth.values.length; strand++) {
      double[] from = values[grid.search(offered.grid.first(strand))];
      double[] into = worth.values[strand];
      for (int k = 0; k < into.length; k++) {
        into[k] = scale * from[k] + offset;
      }
    }
    return worth;
  }

  /** The value at a point of the grid. */
  public double at(long point) {
    int strand = grid.search(point);
    return values[strand][grid.index(strand, point)];
  }

  /** The value past the end of a strand, where a point within the capacity is negligibly rare. */
  double beyond(long point) {
    return point > capacity ? base + slope * (double) (point - capacity) : 0;
  }

  private static double[] reversed(double[] values) {
    double[] backwards = new double[values.length];
    for (int k = 0; k < values.length; k++) {
      backwards[k] = values[values.length - 1 - k];
    }
    return backwards;
  }
}
