package io.headroom.engine.convolution;

import java.util.Arrays;

/**
 * Direct convolution of non-negative arrays. Unlike a Fourier transform it keeps the relative
 * accuracy of small terms, which the congestion probabilities are made of.
 *
 * <p>The JIT vectorises neither a dot product, whose additions it may not reorder, nor a loop that
 * reads and writes arrays at different offsets. So one operand is copied, a tile at a time, into
 * eight shifted arrays, and the inner loop uses the same index in all of them.
 */
public final class Convolution {
  private static final int TAPS = 8;

  /** Nine arrays of this length fit a first-level cache. */
  private static final int TILE = 440;

  /** How many vectorised products take the time of one scalar product. */
  static final int SPEED_UP = 6;

  private static final int SHORT = 32;

  private Convolution() {}

  /** Adds a[i] b[j] to out[i + j + shift], for every pair that lands inside {@code out}. */
  public static void accumulate(double[] a, double[] b, double[] out, int shift) {
    Span first = Span.of(a, -shift - b.length + 1, out.length - shift);
    if (first.nonZero == 0) {
      return;
    }
    Span second = Span.of(b, -shift - first.to + 1, out.length - shift - first.from);
    long byFirst = (long) first.nonZero * second.length();
    long bySecond = (long) second.nonZero * first.length();
    boolean sparse =
        Math.min(byFirst, bySecond) * SPEED_UP < (long) first.length() * second.length();
    if (sparse || Math.min(first.length(), second.length()) < SHORT) {
      if (byFirst < bySecond || (byFirst == bySecond && first.length() < second.length())) {
        tapByTap(first, second, out, shift);
      } else {
        tapByTap(second, first, out, shift);
      }
    } else {
      for (int from = second.from; from < second.to; from += TILE) {
        tile(first, b, from, Math.min(TILE, second.to - from), out, shift + from);
      }
    }
  }

  private static void tapByTap(Span taps, Span other, double[] out, int shift) {
    double[] values = other.values;
    for (int i = taps.from; i < taps.to; i++) {
      double tap = taps.values[i];
      if (tap != 0) {
        int offset = i + shift;
        int to = Math.min(other.to, out.length - offset);
        for (int j = Math.max(other.from, -offset); j < to; j++) {
          out[j + offset] += tap * values[j];
        }
      }
    }
  }

  private static void tile(Span taps, double[] b, int from, int length, double[] out, int shift) {
    int first = Math.max(taps.from, -shift - length + 1);
    int end = Math.min(taps.to, out.length - shift);
    if (first >= end) {
      return;
    }
    double[][] shifted = new double[TAPS][length + TAPS];
    for (int tap = 0; tap < TAPS; tap++) {
      System.arraycopy(b, from, shifted[tap], tap, length);
    }
    double[] window = new double[length + TAPS];
    int i = first;
    for (; i < end; i += TAPS) {
      addFour(window, shifted, 0, taps, i);
      addFour(window, shifted, 4, taps, i + 4);
      emit(window, TAPS, out, i + shift);
      System.arraycopy(window, TAPS, window, 0, length);
      Arrays.fill(window, length, window.length, 0);
    }
    emit(window, length, out, i + shift);
  }

  /** Four taps a pass: with more, the loop's body is too large for the JIT to unroll. */
  private static void addFour(double[] window, double[][] shifted, int row, Span taps, int i) {
    double t0 = taps.at(i);
    double t1 = taps.at(i + 1);
    double t2 = taps.at(i + 2);
    double t3 = taps.at(i + 3);
    double[] s0 = shifted[row];
    double[] s1 = shifted[row + 1];
    double[] s2 = shifted[row + 2];
    double[] s3 = shifted[row + 3];
    for (int k = 0; k < window.length; k++) {
      window[k] += t0 * s0[k] + t1 * s1[k] + t2 * s2[k] + t3 * s3[k];
    }
  }

  private static void emit(double[] window, int count, double[] out, int at) {
    int to = Math.min(count, out.length - at);
    for (int k = Math.max(0, -at); k < to; k++) {
      out[at + k] += window[k];
    }
  }

  /** The part of an array that can contribute, without its leading and trailing zeros. */
  @SuppressWarnings("ArrayRecordComponent") // A view for hot loops; never compared.
  private record Span(double[] values, int from, int to, int nonZero) {
    static Span of(double[] values, int least, int bound) {
      int from = Math.max(0, least);
      int to = Math.max(from, Math.min(values.length, bound));
      while (from < to && values[from] == 0) {
        from++;
      }
      while (from < to && values[to - 1] == 0) {
        to--;
      }
      int nonZero = 0;
      for (int i = from; i < to; i++) {
        nonZero += values[i] == 0 ? 0 : 1;
      }
      return new Span(values, from, to, nonZero);
    }

    int length() {
      return to - from;
    }

    double at(int i) {
      return i < to ? values[i] : 0;
    }
  }
}
