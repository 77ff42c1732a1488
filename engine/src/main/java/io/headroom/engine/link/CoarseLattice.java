package io.headroom.engine.link;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.result.Method;
import java.util.Arrays;
import java.util.TreeMap;

/** The exact recursion on peaks rounded to a step that makes it affordable: an estimate. */
final class CoarseLattice {
  private static final double OPERATIONS = 2e6;
  private static final double LEAST_STEPS = 20_000;

  private CoarseLattice() {}

  static LinkSolution solve(double capacity, LinkTraffic traffic, Monitor monitor) {
    // The step divides the largest peak, since the largest flows decide the congestion.
    double largest = traffic.largestPeakUpTo(capacity);
    double wanted = capacity / Math.max(LEAST_STEPS, OPERATIONS / traffic.classes());
    double step = Math.rint(Math.max(1, largest / Math.max(1, Math.floor(largest / wanted))));
    step = Math.max(step, Math.rint(wanted / 50));
    double[] rounded = new double[traffic.classes()];
    TreeMap<Double, Double> merged = new TreeMap<>();
    for (int i = 0; i < rounded.length; i++) {
      double peak = traffic.peaks[i];
      rounded[i] = peak > capacity ? Double.POSITIVE_INFINITY : round(peak, step, capacity);
      merged.merge(rounded[i], traffic.loads[i], Double::sum);
    }
    LinkTraffic coarse = LinkTraffic.of(merged);
    Occupancy occupancy =
        new KaufmanRoberts(
            capacity,
            LatticeTraffic.of(coarse, capacity),
            coarse.largestPeakUpTo(capacity),
            monitor);
    LinkSolution near =
        new CongestionFormulas(capacity, coarse, occupancy).solve(Method.COARSE_LATTICE);

    LinkSolution solution = new LinkSolution(near.method(), near.congestion(), rounded.length);
    for (int i = 0; i < rounded.length; i++) {
      int twin = Arrays.binarySearch(coarse.peaks, rounded[i]);
      double peak = traffic.peaks[i];
      solution.arrivalCongestion[i] = near.arrivalCongestion[twin];
      solution.timeCongestion[i] = near.timeCongestion[twin];
      // A flow is slowed by the same factor as its rounded twin.
      double delay = peak > capacity ? 0 : near.delay[twin] * rounded[i] / peak;
      solution.setDelay(i, delay, peak, capacity, traffic.total());
    }
    return solution;
  }

  private static double round(double peak, double step, double capacity) {
    return step * Math.max(1, Math.min(Math.rint(peak / step), Math.floor(capacity / step)));
  }
}
