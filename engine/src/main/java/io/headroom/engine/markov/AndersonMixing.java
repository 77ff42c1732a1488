package io.headroom.engine.markov;

import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * Anderson's acceleration of a fixed-point iteration on positive weights: it replaces the newest
 * iterate by the mix of the last few whose relative change is least.
 */
final class AndersonMixing {
  private static final int DEPTH = 5;

  /** No weight is moved by more than this factor, so none turns negative. */
  private static final double TRUST = 2;

  private final int size;
  private final double negligible;
  private final double[][] results;
  private final float[][] changes;
  private final double[][] products = new double[DEPTH][DEPTH];
  private int seen;

  AndersonMixing(int size, double negligible) {
    this.size = size;
    this.negligible = negligible;
    results = new double[DEPTH][size];
    changes = new float[DEPTH][size];
  }

  /** Records one step of the iteration, and returns the largest relative change that it made. */
  double record(double[] before, double[] after) {
    int slot = seen++ % DEPTH;
    float[] change = changes[slot];
    System.arraycopy(after, 0, results[slot], 0, size);
    double largest = 0;
    for (int i = 0; i < size; i++) {
      double relative = (after[i] - before[i]) / (0.5 * (after[i] + before[i]) + negligible);
      change[i] = (float) relative;
      largest = Math.max(largest, Math.abs(relative));
    }
    for (int other = 0; other < Math.min(seen, DEPTH); other++) {
      float[] otherChange = changes[other];
      double product = 0;
      for (int i = 0; i < size; i++) {
        product += (double) change[i] * otherChange[i];
      }
      products[slot][other] = product;
      products[other][slot] = product;
    }
    return largest;
  }

  /** Drops the steps so far, which were too large to tell anything about the next. */
  void forget() {
    seen = 0;
  }

  /** Improves the result of the step last recorded, in place. */
  void mix(double[] weights) {
    if (seen < 2) {
      return;
    }
    double[] shares = shares(Math.min(seen, DEPTH));
    for (int i = 0; i < size; i++) {
      double mixed = 0;
      for (int step = 0; step < shares.length; step++) {
        mixed += shares[step] * results[step][i];
      }
      if (mixed > weights[i] / TRUST && mixed < weights[i] * TRUST) {
        weights[i] = mixed;
      }
    }
  }

  /** The shares, adding up to 1, that make the mixed change shortest. */
  private double[] shares(int steps) {
    double[] inverseLengths = new double[steps];
    for (int step = 0; step < steps; step++) {
      inverseLengths[step] = 1 / Math.sqrt(products[step][step]);
    }
    double[][] cosines = new double[steps][steps];
    for (int row = 0; row < steps; row++) {
      for (int column = 0; column < steps; column++) {
        cosines[row][column] = products[row][column] * inverseLengths[row] * inverseLengths[column];
      }
      cosines[row][row] += 1e-10;
    }
    double[] shares =
        new SingularValueDecomposition(new Array2DRowRealMatrix(cosines, false))
            .getSolver()
            .solve(new ArrayRealVector(inverseLengths))
            .toArray();
    double sum = 0;
    for (int step = 0; step < steps; step++) {
      shares[step] *= inverseLengths[step];
      sum += shares[step];
    }
    for (int step = 0; step < steps; step++) {
      shares[step] /= sum;
    }
    return shares;
  }
}
