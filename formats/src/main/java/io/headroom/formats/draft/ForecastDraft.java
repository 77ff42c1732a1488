package io.headroom.formats.draft;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Forecast;
import io.headroom.engine.model.Growth;
import io.headroom.engine.model.Period;
import io.headroom.engine.model.Tier;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.validation.Problem;
import io.headroom.formats.input.Limit;
import io.headroom.formats.text.Names;
import io.headroom.formats.text.PeriodDate;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The periods and growth rates read so far. Periods of the same date are one period. */
public final class ForecastDraft {
  private record Rate(double value, Place place) {}

  private final SortedMap<LocalDate, PeriodDraft> periods = new TreeMap<>();
  private final Map<String, Rate> nodeGrowth = new LinkedHashMap<>();
  private final Map<String, Rate> demandGrowth = new LinkedHashMap<>();
  private final Map<Integer, Rate> growthByPosition = new LinkedHashMap<>();
  private final Map<String, Integer> datedDemands = new HashMap<>();
  private final BitSet withoutOwnLoad = new BitSet();
  private long loads;
  private long slots;

  public PeriodDraft period(PeriodDate date, Place place) {
    PeriodDraft period =
        periods.computeIfAbsent(date.date(), day -> new PeriodDraft(this, date, place));
    period.alsoSpelled(date);
    place.checkLimit(Limit.PERIODS, periods.size());
    return period;
  }

  public void growNode(String node, double rate, Place place) {
    grow(nodeGrowth, node, new Rate(rate, place));
    place.checkLimit(Limit.NODES, nodeGrowth.size());
  }

  public void growDemand(String demand, double rate, Place place) {
    grow(demandGrowth, demand, new Rate(rate, place));
    place.checkLimit(Limit.DEMANDS, demandGrowth.size());
  }

  /** Sets the growth of the demand at this position in the draft. */
  public void growDemand(int demand, double rate, Place place) {
    countLoad(place);
    Rate earlier = growthByPosition.putIfAbsent(demand, new Rate(rate, place));
    if (earlier != null && earlier.value() != rate) {
      place.problem(Settings.conflict("this demand's growth", earlier.place()));
    }
  }

  /** Adds a demand that has loads by period only, and returns its position, or -1. */
  public int addDatedDemand(Fields fields) {
    int position = fields.place().source().draft().addDemand(fields, 0.0);
    if (position >= 0 && !fields.has("load") && !fields.has("users") && !fields.has("flows")) {
      withoutOwnLoad.set(position);
    }
    return position;
  }

  /** What tells one demand from another across the rows or matrices of several periods. */
  public static String key(
      @Nullable String id, @Nullable String from, @Nullable String to, @Nullable String route) {
    return id
        + "\n"
        + Names.fold(String.valueOf(from))
        + "\n"
        + Names.fold(String.valueOf(to))
        + "\n"
        + route;
  }

  /**
   * Like {@link #addDatedDemand}, for a demand that comes once in each period: the first time adds
   * it.
   */
  public int findDatedDemand(String key, Fields fields) {
    Integer known = datedDemands.get(key);
    if (known != null) {
      return known;
    }
    int position = fields.place().source().draft().addDemand(fields, 0.0);
    if (position >= 0) {
      withoutOwnLoad.set(position);
      datedDemands.put(key, position);
    }
    return position;
  }

  void countLoad(Place place) {
    place.checkLimit(Limit.PERIOD_LOADS, ++loads);
  }

  /** Room is set aside for every earlier demand, so a few loads can still fill the memory. */
  void countSlots(int more, Place place) {
    slots += more;
    place.checkLimit(Limit.PERIOD_LOADS, slots / 4);
  }

  /** Builds the forecast, and gives each dated demand its earliest load as its own. */
  Forecast build(Draft draft, List<Tier> firstTiers) {
    datedDemands.clear();
    List<Demand> demands = draft.demands.items();
    giveOwnLoads(draft, demands);
    growthByPosition.forEach((i, rate) -> grow(demandGrowth, demands.get(i).id(), rate));
    growthByPosition.clear();
    List<Period> built = new ArrayList<>();
    List<Tier> tiers = firstTiers;
    for (PeriodDraft period : periods.values()) {
      Period next = period.build(demands, tiers);
      built.add(next);
      tiers = next.tiers().isEmpty() ? tiers : next.tiers();
    }
    double overall = draft.settings().get(Settings.GROWTH, 0.0);
    return new Forecast(built, new Growth(overall, values(nodeGrowth), values(demandGrowth)));
  }

  /** The place of a problem with a period or a growth rate, if it came from these files. */
  @Nullable Place place(Problem problem) {
    Stream<Place> places =
        switch (problem.part()) {
          case PERIOD -> periods.values().stream().map(period -> period.place(problem.field()));
          case NODE_GROWTH -> nodeGrowth.values().stream().map(Rate::place);
          case DEMAND_GROWTH -> demandGrowth.values().stream().map(Rate::place);
          default ->
              Stream.concat(nodeGrowth.values().stream(), demandGrowth.values().stream())
                  .map(Rate::place);
        };
    return places.skip(Math.max(0, problem.index())).findFirst().orElse(null);
  }

  private void giveOwnLoads(Draft draft, List<Demand> demands) {
    Set<String> gaps = new LinkedHashSet<>();
    for (int i = withoutOwnLoad.nextSetBit(0); i >= 0; i = withoutOwnLoad.nextSetBit(i + 1)) {
      boolean first = true;
      for (PeriodDraft period : periods.values()) {
        if (!period.hasLoad(i)) {
          gaps.add(period.id());
        } else if (first) {
          demands.set(i, demands.get(i).withTraffic(new Traffic.Load(period.load(i))));
          first = false;
        }
      }
    }
    if (!gaps.isEmpty()) {
      draft.warn(
          DemandWarnings.of(
              "given by period have no load for "
                  + Names.list(gaps)
                  + "; there they take their earliest load, with any growth."));
    }
  }

  private static void grow(Map<String, Rate> rates, String name, Rate rate) {
    Rate earlier = rates.putIfAbsent(name, rate);
    if (earlier != null && earlier.value() != rate.value()) {
      rate.place()
          .problem(Settings.conflict("the growth of " + Names.quote(name), earlier.place()));
    }
  }

  private static Map<String, Double> values(Map<String, Rate> rates) {
    Map<String, Double> values = new LinkedHashMap<>();
    rates.forEach((name, rate) -> values.put(name, rate.value()));
    return values;
  }
}
