package io.headroom.engine.model;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A dated point of a forecast.
 *
 * @param loads this period's matrix, in bit/s by demand id; other demands follow the growth rates
 * @param tiers the tiers from this period on; empty to keep those of the period before
 */
public record Period(String id, LocalDate date, Map<String, Double> loads, List<Tier> tiers) {
  public Period {
    Require.name("id", id);
    loads.values().forEach(load -> Require.notNegative("load", load));
    loads = Collections.unmodifiableMap(new LinkedHashMap<>(loads));
    tiers = List.copyOf(tiers);
  }
}
