package io.headroom.engine.model;

import java.util.List;

/**
 * How traffic develops. Periods are in order of date, and the demands' own loads hold on the date
 * of the first. With no periods a scenario is solved once, undated.
 */
public record Forecast(List<Period> periods, Growth growth) {
  public static final Forecast NONE = new Forecast(List.of(), Growth.NONE);

  public Forecast {
    periods = List.copyOf(periods);
    for (int i = 1; i < periods.size(); i++) {
      Require.that(
          periods.get(i).date().isAfter(periods.get(i - 1).date()),
          "period '" + periods.get(i).id() + "' must be dated after the one before it");
    }
  }
}
