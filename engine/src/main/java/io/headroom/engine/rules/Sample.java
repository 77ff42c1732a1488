package io.headroom.engine.rules;

import io.headroom.engine.result.Method;
import java.util.Comparator;
import java.util.List;

/**
 * The throughput of some traffic at one load.
 *
 * @param flows the mean number in progress, which is its weight when traffic is taken together
 */
record Sample(double throughput, double lower, double upper, double flows, Method method) {
  /** By Little's law. Flows that are starved pile up without end. */
  static Sample carrying(
      double carried, double throughput, double lower, double upper, Method method) {
    return new Sample(throughput, lower, upper, carried == 0 ? 0 : carried / throughput, method);
  }

  /** Traffic over flows in progress, which for equal sizes is size over mean transfer time. */
  static Sample together(List<Sample> samples) {
    Method method =
        samples.stream()
            .map(Sample::method)
            .max(Comparator.comparing(Method::accuracy))
            .orElseThrow();
    boolean idle = samples.stream().allMatch(sample -> sample.flows == 0);
    double carried = 0;
    double flows = 0;
    double most = 0;
    double fewest = 0;
    for (Sample sample : samples) {
      double count = idle ? 1 : sample.flows;
      if (Double.isInfinite(count)) {
        return new Sample(0, 0, 0, count, method);
      }
      double traffic = count * sample.throughput;
      carried += traffic;
      flows += count;
      most += traffic == 0 ? count : traffic / sample.lower;
      fewest += traffic == 0 ? count : traffic / sample.upper;
    }
    return new Sample(carried / flows, carried / most, carried / fewest, idle ? 0 : flows, method);
  }
}
