package io.headroom.engine.convolution;

/**
 * How the distributions on one link are held.
 *
 * @param stride the spacing of their grids, which divides every peak; in ticks
 * @param capacity demands above it are kept only as two moments; in ticks
 * @param depth tails with a probability below e^−depth are dropped
 */
public record Frame(long stride, long capacity, double depth) {
  long low(Envelope envelope) {
    return (long) Math.min(envelope.low(depth), capacity + 1.0);
  }

  long high(Envelope envelope) {
    return (long) Math.min(Math.ceil(envelope.high(depth)), (double) capacity);
  }

  /** Zeroes what cannot matter, since products of such values are subnormal, and slow. */
  void flush(double[][] values) {
    double floor = depth < 300 ? 1e-150 : Double.MIN_NORMAL;
    for (double[] strand : values) {
      for (int k = 0; k < strand.length; k++) {
        if (strand[k] < floor) {
          strand[k] = 0;
        }
      }
    }
  }
}
