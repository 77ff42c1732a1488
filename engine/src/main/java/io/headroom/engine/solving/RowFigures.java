package io.headroom.engine.solving;

import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.result.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Combines the figures of a row's classes, one for each path, into the row's own. */
final class RowFigures {
  private RowFigures() {}

  /** Transfer times average over flows, so it is the inverse throughputs that are averaged. */
  static ClassFigures combine(PartFlows.Row row, List<ClassFigures> all) {
    List<ClassFigures> classes = row.classes().stream().map(all::get).toList();
    if (classes.size() == 1) {
      return classes.get(0);
    }
    double carried = classes.stream().mapToDouble(ClassFigures::carried).sum();
    double[] byTraffic = new double[classes.size()];
    Arrays.setAll(
        byTraffic, i -> carried > 0 ? classes.get(i).carried() / carried : row.shares().get(i));
    double throughput = harmonicMean(classes, byTraffic, ClassFigures::throughput);
    double[] byTime = new double[classes.size()];
    Arrays.setAll(
        byTime,
        i ->
            throughput > 0 && byTraffic[i] > 0
                ? byTraffic[i] * throughput / classes.get(i).throughput()
                : byTraffic[i]);
    return new ClassFigures(
        throughput,
        harmonicMean(classes, byTraffic, ClassFigures::lower),
        harmonicMean(classes, byTraffic, ClassFigures::upper),
        mean(classes, byTraffic, ClassFigures::arrivalCongestion),
        mean(classes, byTime, ClassFigures::timeCongestion),
        carried,
        classes.stream()
            .map(ClassFigures::method)
            .max(Comparator.comparing(Method::accuracy))
            .orElseThrow());
  }

  private static double harmonicMean(
      List<ClassFigures> classes, double[] weights, ToDoubleFunction<ClassFigures> rate) {
    double inverse = 0;
    for (int i = 0; i < weights.length; i++) {
      inverse += weights[i] > 0 ? weights[i] / rate.applyAsDouble(classes.get(i)) : 0;
    }
    return 1 / inverse;
  }

  private static @Nullable Double mean(
      List<ClassFigures> classes,
      double[] weights,
      Function<ClassFigures, @Nullable Double> probability) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      Double value = weights[i] > 0 ? probability.apply(classes.get(i)) : Double.valueOf(0);
      if (value == null) {
        return null;
      }
      sum += weights[i] * value;
    }
    return Math.min(1, sum);
  }
}
