package io.headroom.engine.convolution;

/**
 * The distribution of the demand N of some flows: point by point up to a link's capacity C, and
 * above it as P(N > C) and E(N − C)⁺. Every figure needs only those two moments of the tail, and
 * carrying them spares taking small probabilities as one minus something.
 */
public final class Occupancy {
  final Grid grid;
  final double[][] values;
  final double mean;
  private final double overflow;
  private final double excess;

  Occupancy(Grid grid, double[][] values, double mean, double overflow, double excess) {
    this.grid = grid;
    this.values = values;
    this.mean = mean;
    this.overflow = overflow;
    this.excess = excess;
  }

  /** Normalises weights that stand at (first + k) × spacing. */
  static Occupancy of(
      Frame frame, Grid grid, double[] weights, int first, long spacing, double mean) {
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    double[][] values = grid.zeros();
    long lastThatFits = frame.capacity() / spacing;
    double overflow = 0;
    double excess = 0;
    for (int k = 0; k < weights.length; k++) {
      double probability = weights[k] / total;
      long count = (long) first + k;
      if (count > lastThatFits) {
        overflow += probability;
        excess += probability * ((double) count * (double) spacing - (double) frame.capacity());
      } else if (values.length > 0) {
        long point = count * spacing;
        if (point >= grid.first(0) && point <= grid.last(0)) {
          values[0][grid.index(0, point)] = probability;
        }
      }
    }
    frame.flush(values);
    return new Occupancy(grid, values, mean, overflow, excess);
  }

  /** The distribution of the sum of two independent demands, on the given grid. */
  static Occupancy sum(Frame frame, Grid grid, Occupancy a, Occupancy b, Runnable checkpoint) {
    double[][] values = grid.zeros();
    for (int i = 0; i < a.values.length; i++) {
      checkpoint.run();
      for (int j = 0; j < b.values.length; j++) {
        long first = a.grid.first(i) + b.grid.first(j);
        int strand = grid.search(first);
        if (strand >= 0 && first <= grid.last(strand)) {
          Convolution.accumulate(
              a.values[i], b.values[j], values[strand], grid.index(strand, first));
        }
      }
    }
    frame.flush(values);
    return new Occupancy(
        grid,
        values,
        a.mean + b.mean,
        a.expect(Worth.ofOverflow(frame, a.grid, b, 1, 0)),
        a.expect(Worth.ofOverflow(frame, a.grid, b, 0, 1)));
  }

  /** P(N > C). */
  public double overflow() {
    return overflow;
  }

  /** E(N − C)⁺. */
  public double excess() {
    return excess;
  }

  /**
   * What the link passes on: the weight of its congested states stands at its capacity, and all is
   * multiplied by {@code scale} to make it a distribution again.
   */
  public Occupancy through(Frame frame, Shape passed, double congested, double scale) {
    double[][] capped = passed.grid.zeros();
    for (int strand = 0; strand < values.length; strand++) {
      double[] into = capped[passed.grid.search(grid.first(strand))];
      for (int k = 0; k < values[strand].length; k++) {
        into[k] = scale * values[strand][k];
      }
    }
    if (congested > 0) {
      double[] into = capped[passed.grid.search(frame.capacity())];
      into[into.length - 1] += scale * congested;
    }
    return new Occupancy(passed.grid, capped, passed.envelope.mean(), 0, 0);
  }

  /** E worth(N), for a worth on this distribution's own grid. */
  public double expect(Worth worth) {
    double sum = worth.base * overflow + worth.slope * excess;
    for (int strand = 0; strand < values.length; strand++) {
      double[] weights = values[strand];
      double[] worths = worth.values[strand];
      for (int k = 0; k < weights.length; k++) {
        sum += weights[k] * worths[k];
      }
    }
    return sum;
  }

  /** E worth(N + peak): the same, with one more flow. */
  public double expect(Worth worth, long peak) {
    double sum = (worth.base + worth.slope * (double) peak) * overflow + worth.slope * excess;
    long steps = peak / grid.stride;
    for (int strand = 0; strand < values.length; strand++) {
      double[] weights = values[strand];
      double[] worths = worth.values[strand];
      int onGrid = (int) Math.max(0, weights.length - steps);
      for (int k = 0; k < onGrid; k++) {
        sum += weights[k] * worths[k + (int) steps];
      }
      for (int k = onGrid; k < weights.length; k++) {
        sum += weights[k] * worth.beyond(grid.first(strand) + k * grid.stride + peak);
      }
    }
    return sum;
  }
}
