package io.headroom.engine.rules;

import io.headroom.engine.result.Accuracy;
import io.headroom.engine.rules.RuleComparison.Curve;
import io.headroom.engine.rules.RuleComparison.Point;
import io.headroom.engine.simulation.Percent;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/** Says in plain words what a comparison of rules shows. */
final class RuleVerdict {
  /** A simulated point whose interval spans more than this factor supports no conclusion. */
  private static final double SHARP = 1.25;

  /** One curve's throughput over another's at one load, and its half-width if simulated. */
  private record Ratio(Curve curve, double utilization, double value, double noise, boolean sharp) {
    double gap() {
      return Math.abs(value - 1);
    }

    /** Ranking by this keeps the noisiest point from winning by luck. */
    double certainGap() {
      return gap() - noise;
    }
  }

  private RuleVerdict() {}

  static String of(List<Curve> curves) {
    List<Curve> demands = curves.stream().filter(curve -> curve.id() != null).toList();
    List<Curve> maxMin = demands.stream().filter(curve -> curve.rule().equals("max-min")).toList();
    Curve heavy = maxMin.stream().max(Comparator.comparingDouble(Curve::weight)).orElseThrow();
    Curve light = maxMin.stream().min(Comparator.comparingDouble(Curve::weight)).orElseThrow();
    return (heavy.weight() > light.weight() ? onWeights(heavy, light) : onGap(demands))
        .orElse("Too few points could be measured to draw a conclusion.");
  }

  private static Optional<String> onWeights(Curve heavy, Curve light) {
    List<Ratio> ratios = ratios(heavy, light).stream().filter(Ratio::sharp).toList();
    if (ratios.isEmpty()) {
      return Optional.empty();
    }
    Ratio first = ratios.get(0);
    Ratio last = ratios.get(ratios.size() - 1);
    return Optional.of(
        String.format(
            Locale.ROOT,
            "%s has %s times the weight of %s. Under max-min sharing it gets %s times the"
                + " throughput%s%s.",
            name(heavy),
            times(heavy.weight() / light.weight()),
            name(light),
            times(first.value()),
            at(first),
            ratios.size() == 1 ? "" : ", and " + times(last.value()) + " times" + at(last)));
  }

  private static Optional<String> onGap(List<Curve> demands) {
    List<Ratio> ratios = new ArrayList<>();
    for (Curve balanced : demands) {
      for (Curve other : demands) {
        if (balanced.rule().equals("balanced")
            && !other.rule().equals("balanced")
            && Objects.equals(balanced.id(), other.id())
            && Objects.equals(balanced.tier(), other.tier())) {
          ratios.addAll(ratios(other, balanced));
        }
      }
    }
    return ratios.stream()
        .filter(Ratio::sharp)
        .max(Comparator.comparingDouble(Ratio::certainGap))
        .map(
            surest ->
                describeGap(
                    surest, Collections.max(ratios, Comparator.comparingDouble(Ratio::gap))));
  }

  /** The curves show the widest gap, so a verdict that rests on another must account for it. */
  private static String describeGap(Ratio surest, Ratio widest) {
    if (surest.certainGap() < 1e-3) {
      return "The rule makes no difference here that can be measured: none is surely more than 0.1%"
          + " from balanced fairness.";
    }
    boolean same = Percent.of(surest.gap()).equals(Percent.of(widest.gap()));
    String finding =
        String.format(
            Locale.ROOT,
            "The %s gap from balanced fairness is %s: %s gets that much %s under %s sharing%s.",
            same ? "widest" : "clearest",
            size(surest),
            name(surest.curve()),
            surest.value() > 1 ? "more" : "less",
            surest.curve().rule(),
            at(surest));
    return same
        ? finding
        : finding + " A noisier point" + at(widest) + " shows " + size(widest) + ".";
  }

  private static String size(Ratio ratio) {
    return Percent.of(ratio.gap()) + (ratio.noise() > 0 ? " ± " + Percent.of(ratio.noise()) : "");
  }

  private static List<Ratio> ratios(Curve above, Curve below) {
    List<Ratio> ratios = new ArrayList<>();
    for (Point top : above.points()) {
      for (Point bottom : below.points()) {
        if (top.utilization() == bottom.utilization()
            && isMeasured(top)
            && isMeasured(bottom)
            && bottom.throughput() > 0) {
          ratios.add(
              new Ratio(
                  above,
                  top.utilization(),
                  top.throughput() / bottom.throughput(),
                  Math.hypot(
                          halfWidth(top),
                          halfWidth(bottom) * top.throughput() / bottom.throughput())
                      / bottom.throughput(),
                  isSharp(top) && isSharp(bottom)));
        }
      }
    }
    return ratios;
  }

  private static double halfWidth(Point point) {
    return point.accuracy() == Accuracy.SIMULATED
        ? point.throughput() - point.throughputLower()
        : 0;
  }

  private static boolean isMeasured(Point point) {
    return isSharp(point) || point.throughputLower() > 0;
  }

  private static boolean isSharp(Point point) {
    return point.accuracy() != Accuracy.SIMULATED
        || point.throughputUpper() <= SHARP * point.throughputLower();
  }

  /** Fixed flows have no load to speak of. */
  private static String at(Ratio ratio) {
    return ratio.utilization() == 1 ? "" : " at " + Percent.of(ratio.utilization()) + " load";
  }

  private static String times(double factor) {
    return String.format(Locale.ROOT, "%.1f", factor).replaceFirst("\\.0$", "");
  }

  private static String name(Curve curve) {
    return "'" + curve.id() + "'" + (curve.tier() == null ? "" : " (" + curve.tier() + ")");
  }
}
