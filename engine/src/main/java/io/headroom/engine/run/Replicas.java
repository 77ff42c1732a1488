package io.headroom.engine.run;

import io.headroom.engine.result.Method;
import io.headroom.engine.solving.Codes;
import io.headroom.engine.solving.UnitFigures;
import java.util.List;
import java.util.function.Function;

/**
 * Averages the independent simulations of one network. Rows that were not simulated are the same in
 * all.
 */
final class Replicas {
  private Replicas() {}

  static UnitFigures.Intact average(List<UnitFigures.Intact> replicas) {
    UnitFigures.Intact first = replicas.get(0);
    if (replicas.size() == 1) {
      return first;
    }
    UnitFigures.Intact mean =
        new UnitFigures.Intact(
            first.load().clone(),
            first.status(),
            first.method(),
            first.throughput().clone(),
            first.lower().clone(),
            first.upper().clone(),
            first.arrivalCongestion().clone(),
            first.timeCongestion().clone(),
            first.limitingArcs(),
            first.bottleneck(),
            first.congestion().clone(),
            first.linkMethod());
    for (int row = 0; row < first.load().length; row++) {
      if (Codes.method(first.method()[row]) == Method.SIMULATION) {
        averageRow(replicas, row, mean);
      }
    }
    for (int arc = 0; arc < first.congestion().length; arc++) {
      mean.congestion()[arc] = mean(replicas, UnitFigures.Intact::congestion, arc);
    }
    return mean;
  }

  /** The replicas' errors are independent, so their half-widths add in quadrature. */
  private static void averageRow(
      List<UnitFigures.Intact> replicas, int row, UnitFigures.Intact mean) {
    double time = 0;
    double longer = 0;
    double shorter = 0;
    double largestUpper = 0;
    for (UnitFigures.Intact replica : replicas) {
      double own = 1 / replica.throughput()[row];
      time += own / replicas.size();
      longer = Math.hypot(longer, (1 / replica.lower()[row] - own) / replicas.size());
      shorter = Math.hypot(shorter, (own - 1 / replica.upper()[row]) / replicas.size());
      largestUpper = Math.max(largestUpper, replica.upper()[row]);
    }
    boolean observed = Double.isFinite(longer);
    mean.throughput()[row] = 1 / time;
    mean.lower()[row] = observed ? 1 / (time + longer) : 0;
    mean.upper()[row] = observed ? Math.min(largestUpper, 1 / (time - shorter)) : largestUpper;
    mean.load()[row] = mean(replicas, UnitFigures.Intact::load, row);
    mean.arrivalCongestion()[row] = mean(replicas, UnitFigures.Intact::arrivalCongestion, row);
    mean.timeCongestion()[row] = mean(replicas, UnitFigures.Intact::timeCongestion, row);
  }

  private static double mean(
      List<UnitFigures.Intact> replicas, Function<UnitFigures.Intact, double[]> field, int index) {
    return replicas.stream()
        .mapToDouble(replica -> field.apply(replica)[index])
        .average()
        .orElseThrow();
  }
}
