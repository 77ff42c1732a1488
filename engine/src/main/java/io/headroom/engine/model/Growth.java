package io.headroom.engine.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Compound yearly growth, where 0.3 is 30% a year. A demand takes its own rate; failing that, the
 * geometric mean of its two ends' factors; and an end with no rate takes the overall one.
 */
public record Growth(double overall, Map<String, Double> nodes, Map<String, Double> demands) {
  public static final Growth NONE = new Growth(0, Map.of(), Map.of());

  public Growth {
    Require.growthRate(overall);
    nodes.values().forEach(Require::growthRate);
    demands.values().forEach(Require::growthRate);
    nodes = Collections.unmodifiableMap(new LinkedHashMap<>(nodes));
    demands = Collections.unmodifiableMap(new LinkedHashMap<>(demands));
  }
}
