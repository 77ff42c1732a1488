package io.headroom.engine.planning;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Forecast;
import io.headroom.engine.model.Growth;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Period;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Tier;
import io.headroom.engine.model.Traffic;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a forecast into the traffic of each of its periods. */
public final class Periods {
  private Periods() {}

  /** At least 1: a scenario with no periods is solved once. */
  public static int count(Scenario scenario) {
    return Math.max(1, scenario.forecast().periods().size());
  }

  public static @Nullable String id(Scenario scenario, int period) {
    List<Period> periods = scenario.forecast().periods();
    return periods.isEmpty() ? null : periods.get(period).id();
  }

  public static @Nullable LocalDate date(Scenario scenario, int period) {
    List<Period> periods = scenario.forecast().periods();
    return periods.isEmpty() ? null : periods.get(period).date();
  }

  /** The place of a period by its id; null is the first. */
  public static int indexOf(Scenario scenario, @Nullable String id) {
    return IntStream.range(0, count(scenario))
        .filter(period -> id == null || id.equals(id(scenario, period)))
        .findFirst()
        .orElseThrow(() -> new InvalidScenarioException("there is no period '" + id + "'"));
  }

  /** The scenario with one period's demands and tiers, its loads multiplied by {@code scale}. */
  public static Scenario at(Scenario scenario, int period, double scale) {
    List<Period> all = scenario.forecast().periods();
    if (all.isEmpty() && scale == 1) {
      return scenario;
    }
    List<Period> past = all.isEmpty() ? all : all.subList(0, period + 1);
    List<Tier> tiers = scenario.tiers();
    for (Period earlier : past) {
      tiers = earlier.tiers().isEmpty() ? tiers : earlier.tiers();
    }
    double[] yearsSince =
        past.stream().mapToDouble(p -> years(p.date(), all.get(period).date())).toArray();
    Growth growth = scenario.forecast().growth();
    List<Demand> demands =
        scenario.demands().stream()
            .map(demand -> grown(demand, past, yearsSince, growth).scaled(scale))
            .toList();
    return scenario.toBuilder().demands(demands).tiers(tiers).forecast(Forecast.NONE).build();
  }

  /** A demand grows from the last period that gave its load, or else from the first. */
  private static Demand grown(
      Demand demand, List<Period> past, double[] yearsSince, Growth growth) {
    for (int base = past.size() - 1; base >= 0; base--) {
      Double load = past.get(base).loads().get(demand.id());
      if (load != null || base == 0) {
        Demand then = load == null ? demand : demand.withTraffic(new Traffic.Load(load));
        return then.scaled(Math.pow(yearlyFactor(demand, growth), yearsSince[base]));
      }
    }
    return demand;
  }

  private static double yearlyFactor(Demand demand, Growth growth) {
    Double own = growth.demands().get(demand.id());
    if (own != null) {
      return 1 + own;
    }
    return Math.sqrt(endFactor(demand.from(), growth) * endFactor(demand.to(), growth));
  }

  private static double endFactor(@Nullable String node, Growth growth) {
    return 1
        + (node == null ? growth.overall() : growth.nodes().getOrDefault(node, growth.overall()));
  }

  /** Whole months count as twelfths, so that four quarters compound to exactly one year. */
  private static double years(LocalDate from, LocalDate to) {
    long months = ChronoUnit.MONTHS.between(from, to);
    return months / 12.0 + ChronoUnit.DAYS.between(from.plusMonths(months), to) / 365.25;
  }
}
