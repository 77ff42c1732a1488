package io.headroom.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Forecast;
import io.headroom.engine.model.Growth;
import io.headroom.engine.model.Period;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Tier;
import io.headroom.engine.model.Traffic;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PeriodsTest {
  private static final List<Tier> FASTER = List.of(new Tier("fibre", 1000, 1));

  private static final Scenario SCENARIO =
      Scenario.named("s")
          .tiers(List.of(new Tier("dsl", 10, 1)))
          .demands(
              List.of(
                  Demand.between("plain", "a", "b", 100),
                  Demand.between("to-boom", "a", "boom", 100),
                  Demand.between("own", "a", "boom", 100),
                  Demand.between("reset", "a", "b", 100)))
          .forecast(
              new Forecast(
                  List.of(
                      new Period("start", LocalDate.of(2027, 1, 1), Map.of(), List.of()),
                      new Period("half", LocalDate.of(2027, 7, 1), Map.of("reset", 500.0), FASTER),
                      new Period("year", LocalDate.of(2028, 1, 1), Map.of(), List.of())),
                  new Growth(0.44, Map.of("boom", 3.0), Map.of("own", -0.19))))
          .build();

  private static double[] loads(int period, double scale) {
    return Periods.at(SCENARIO, period, scale).demands().stream()
        .mapToDouble(d -> ((Traffic.Load) d.traffic()).rate())
        .toArray();
  }

  @Test
  void demandsGrowAtTheMostSpecificRateFromTheirLastGivenLoad() {
    assertThat(loads(0, 2)).containsExactly(200, 200, 200, 200);
    assertThat(loads(1, 1))
        .containsExactly(new double[] {120, 100 * Math.sqrt(2.4), 90, 500}, within(1e-9));
    assertThat(loads(2, 1)).containsExactly(new double[] {144, 240, 81, 600}, within(1e-9));
  }

  @Test
  void aTierMixHoldsUntilTheNextOne() {
    assertThat(Periods.at(SCENARIO, 0, 1).tiers()).isEqualTo(SCENARIO.tiers());
    assertThat(Periods.at(SCENARIO, 2, 1).tiers()).isEqualTo(FASTER);
  }
}
