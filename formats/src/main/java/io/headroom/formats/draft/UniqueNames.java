package io.headroom.formats.draft;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Hands out names, numbering any that is taken: {@code Paris}, {@code Paris (2)}. */
public final class UniqueNames {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastNumber = new LinkedHashMap<>();

  /** Keeps a name from being handed out. */
  public void reserve(String name) {
    taken.add(name);
  }

  public String claim(String wanted) {
    String name = wanted;
    while (!taken.add(name)) {
      name = wanted + " (" + (lastNumber.merge(wanted, 1, Integer::sum) + 1) + ")";
    }
    return name;
  }

  /** The names that had to be numbered. */
  public Set<String> repeated() {
    return lastNumber.keySet();
  }
}
