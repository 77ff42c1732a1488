package io.headroom.engine.validation;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the known name that a mistyped one most likely meant, by edit distance with swaps. */
public final class Nearest {
  private static final int LONGEST_NAME = 80;
  private static final int MOST_CANDIDATES = 20_000;

  private Nearest() {}

  /** A suggestion to append to a message, or nothing when no name is near. */
  public static String hint(String typed, Collection<String> known) {
    return of(typed, known).map(name -> "; did you mean '" + name + "'?").orElse("");
  }

  /** The nearest name, if it is within about one edit in three letters. */
  public static Optional<String> of(String typed, Collection<String> known) {
    if (typed.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    String wanted = typed.toLowerCase(Locale.ROOT);
    String best = null;
    int bestDistance = Math.max(1, wanted.length() / 3) + 1;
    int tried = 0;
    for (String name : known) {
      if (++tried > MOST_CANDIDATES) {
        break;
      }
      if (Math.abs(name.length() - wanted.length()) < bestDistance) {
        int distance = distance(wanted, name.toLowerCase(Locale.ROOT));
        if (distance < bestDistance && distance < Math.max(name.length(), wanted.length())) {
          best = name;
          bestDistance = distance;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private static int distance(String a, String b) {
    int[] older = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    int[] current = new int[b.length() + 1];
    for (int j = 0; j <= b.length(); j++) {
      previous[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      current[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        current[j] = Math.min(replaced, Math.min(previous[j], current[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          current[j] = Math.min(current[j], older[j - 2] + 1);
        }
      }
      int[] spare = older;
      older = previous;
      previous = current;
      current = spare;
    }
    return previous[b.length()];
  }
}
