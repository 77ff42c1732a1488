package io.headroom.cli.report;

import io.headroom.cli.text.Figures;
import io.headroom.cli.text.Page;
import io.headroom.engine.result.Accuracy;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the sections of a report have in common. */
final class Rows {
  private Rows() {}

  /** The rows in order, keeping only the first of those that are one thing in several periods. */
  static <T> List<T> rank(List<T> rows, Comparator<T> order, Function<T, Object> thing, int most) {
    Set<Object> seen = new HashSet<>();
    return rows.stream()
        .sorted(order)
        .filter(row -> seen.add(thing.apply(row)))
        .limit(most)
        .toList();
  }

  static Object directionOf(LinkResult link) {
    return Arrays.asList(link.id(), link.from());
  }

  static @Nullable String ends(@Nullable String from, @Nullable String to) {
    return from == null ? null : from + " > " + to;
  }

  /** A loaded link with nothing installed has no utilisation, and is the fullest there is. */
  static double fullness(@Nullable Double utilization) {
    return utilization == null ? Double.POSITIVE_INFINITY : utilization;
  }

  /** A probability, which may be far too small for a percentage. */
  static String chance(@Nullable Double share) {
    return share != null && share > 0 && share < 1e-6
        ? Figures.probability(share)
        : Figures.percent(share);
  }

  /** Says what each accuracy among these methods means. */
  static void explain(Stream<Method> methods, Page page) {
    List<Method> used = methods.distinct().sorted().toList();
    for (Accuracy accuracy : Accuracy.values()) {
      List<String> names =
          used.stream().filter(m -> m.accuracy() == accuracy).map(Method::label).toList();
      if (!names.isEmpty() && accuracy != Accuracy.EXACT) {
        page.remark(
            accuracy.label() + ": " + meaning(accuracy) + " (" + String.join(", ", names) + ")");
      }
    }
  }

  private static String meaning(Accuracy accuracy) {
    return switch (accuracy) {
      case EXACT -> "the model's own figure";
      case ASYMPTOTIC -> "by a formula for links much faster than their flows";
      case ESTIMATE -> "an approximation; a range gives its bounds";
      case SIMULATED -> "measured in a simulation; a range is its 95% confidence interval";
    };
  }
}
