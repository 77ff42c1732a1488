package io.headroom.engine.allocation;

import java.util.stream.IntStream;

/** The textbook simplex method with Bland's rule, as a reference that knows nothing of prices. */
final class Simplex {
  private static final double ZERO = 1e-11;

  private Simplex() {}

  /** The maximum of gains · x over x ≥ 0 with uses · x ≤ limits. It must be finite. */
  static double maximum(double[] gains, double[][] uses, double[] limits) {
    int rows = uses.length;
    int last = gains.length + rows;
    double[][] table = new double[rows + 1][last + 1];
    int[] basis = IntStream.range(gains.length, last).toArray();
    for (int row = 0; row < rows; row++) {
      System.arraycopy(uses[row], 0, table[row], 0, gains.length);
      table[row][basis[row]] = 1;
      table[row][last] = limits[row];
    }
    System.arraycopy(gains, 0, table[rows], 0, gains.length);
    while (true) {
      int entering =
          IntStream.range(0, last).filter(column -> table[rows][column] > ZERO).min().orElse(-1);
      if (entering < 0) {
        return -table[rows][last];
      }
      int leaving = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int row = 0; row < rows; row++) {
        double ratio = table[row][last] / table[row][entering];
        if (table[row][entering] > ZERO
            && (ratio < least || (ratio == least && basis[row] < basis[leaving]))) {
          leaving = row;
          least = ratio;
        }
      }
      pivot(table, leaving, entering);
      basis[leaving] = entering;
    }
  }

  private static void pivot(double[][] table, int row, int column) {
    double[] chosen = table[row];
    for (double[] other : table) {
      double factor = other == chosen ? 0 : other[column] / chosen[column];
      for (int at = 0; at < other.length; at++) {
        other[at] -= factor * chosen[at];
      }
    }
  }
}
