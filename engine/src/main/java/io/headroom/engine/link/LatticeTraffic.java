package io.headroom.engine.link;

import java.util.Arrays;

/**
 * The classes whose flows can get their peak on a link, measured in steps of their peaks' greatest
 * common divisor. Only these make up the occupancy of the uncongested link.
 */
final class LatticeTraffic {
  final double step;
  final double[] peaks;
  final double[] loads;

  private LatticeTraffic(double step, double[] peaks, double[] loads) {
    this.step = step;
    this.peaks = peaks;
    this.loads = loads;
  }

  static LatticeTraffic of(LinkTraffic traffic, double capacity) {
    double[] peaks = new double[traffic.classes()];
    double[] loads = new double[peaks.length];
    int count = 0;
    for (int i = 0; i < peaks.length; i++) {
      if (traffic.loads[i] > 0 && traffic.peaks[i] <= capacity) {
        peaks[count] = traffic.peaks[i];
        loads[count++] = traffic.loads[i];
      }
    }
    if (count < peaks.length) {
      peaks = Arrays.copyOf(peaks, count);
      loads = Arrays.copyOf(loads, count);
    }
    double step = count == 0 ? capacity : Lattice.step(peaks);
    for (int i = 0; i < count; i++) {
      peaks[i] = Math.rint(peaks[i] / step);
      loads[i] /= step;
    }
    return new LatticeTraffic(step, peaks, loads);
  }

  boolean isEmpty() {
    return peaks.length == 0;
  }

  double largestPeak() {
    double largest = 0;
    for (double peak : peaks) {
      largest = Math.max(largest, peak);
    }
    return largest;
  }

  /** The derivative of the given order, from 1, of K(t) = Σ (α/r)(e^(t r) − 1). */
  double cumulant(int order, double t) {
    double sum = 0;
    for (int i = 0; i < peaks.length; i++) {
      double term = loads[i] * Math.exp(t * peaks[i]);
      for (int k = 1; k < order; k++) {
        term *= peaks[i];
      }
      sum += term;
    }
    return sum;
  }

  /** t K'(t) − K(t), summed from positive terms so that it keeps its digits near t = 0. */
  double rateFunction(double t) {
    double sum = 0;
    for (int i = 0; i < peaks.length; i++) {
      double y = t * peaks[i];
      double term =
          Math.abs(y) < 0.01
              ? y
                  * y
                  * (1.0 / 2
                      + y * (1.0 / 3 + y * (1.0 / 8 + y * (1.0 / 30 + y * (1.0 / 144 + y / 840)))))
              : y * Math.exp(y) - Math.expm1(y);
      sum += loads[i] / peaks[i] * term;
    }
    return sum;
  }

  /** The t at which K'(t) is the given occupancy, by Newton's method on the convex log K'. */
  double tiltTo(double occupancy) {
    // No single class may exceed the occupancy, so this start is at or above the root.
    double t = Double.POSITIVE_INFINITY;
    for (int i = 0; i < peaks.length; i++) {
      t = Math.min(t, Math.log(occupancy / loads[i]) / peaks[i]);
    }
    for (int iteration = 0; iteration < 200; iteration++) {
      double mean = 0;
      double variance = 0;
      for (int i = 0; i < peaks.length; i++) {
        double term = loads[i] * Math.exp(t * peaks[i]);
        mean += term;
        variance += term * peaks[i];
      }
      double excess = Math.log(mean / occupancy);
      t -= excess * mean / variance;
      if (Math.abs(excess) < 1e-11) {
        break;
      }
    }
    return t;
  }
}
