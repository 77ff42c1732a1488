package io.headroom.engine.validation;

import io.headroom.engine.model.Tier;
import io.headroom.engine.validation.Problem.Part;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The problems found so far, and the checks and wording that several parts of a scenario share. */
final class Findings {
  private static final int MOST_PROBLEMS = 1000;
  private static final int MOST_HINTS = 100;
  private static final double SHARE_TOLERANCE = 1e-6;

  private final List<Problem> problems = new ArrayList<>();

  List<Problem> problems() {
    return List.copyOf(problems);
  }

  boolean isFull() {
    return problems.size() >= MOST_PROBLEMS;
  }

  void add(Part part, int index, String field, String message) {
    if (!isFull()) {
      problems.add(new Problem(part, index, field, message));
    }
  }

  /** Searching for a suggestion is slow, and past the first screens nobody reads it. */
  String unknown(String kind, String name, Collection<String> known) {
    String hint = problems.size() < MOST_HINTS ? Nearest.hint(name, known) : "";
    return "unknown " + kind + " '" + name + "'" + hint;
  }

  /** The items by id, in order, reporting each id that repeats. */
  <T> Map<String, T> byId(Part part, String kind, List<T> items, Function<T, String> id) {
    Map<String, T> found = new LinkedHashMap<>();
    for (int i = 0; i < items.size(); i++) {
      String name = id.apply(items.get(i));
      if (found.putIfAbsent(name, items.get(i)) != null) {
        add(part, i, "id", kind + " '" + name + "': another " + kind + " has the same id");
      }
    }
    return found;
  }

  void checkShares(Part part, int index, String prefix, List<Tier> tiers) {
    double sum = tiers.stream().mapToDouble(Tier::share).sum();
    if (!tiers.isEmpty() && Math.abs(sum - 1) > SHARE_TOLERANCE) {
      add(part, index, "share", prefix + "the tiers' shares add up to " + plain(sum) + ", not 1");
    }
  }

  static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(9)).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
