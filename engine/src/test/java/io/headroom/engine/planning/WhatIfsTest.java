package io.headroom.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.headroom.engine.Headroom;
import io.headroom.engine.model.Change;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.Forecast;
import io.headroom.engine.model.Growth;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Outage;
import io.headroom.engine.model.Period;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Tier;
import io.headroom.engine.result.Comparison;
import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.DemandStatus;
import io.headroom.engine.result.RunResult;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WhatIfsTest {
  private static final Scenario BASE =
      Scenario.named("s")
          .links(List.of(Link.duplex("a-b", "a", "b", 100), Link.duplex("b-c", "b", "c", 100)))
          .tiers(List.of(new Tier("t", 10, 1)))
          .demands(
              List.of(Demand.between("near", "a", "b", 70), Demand.between("far", "b", "c", 20)))
          .build();

  private static RunResult solve(Change... changes) {
    return Headroom.solve(Headroom.apply(BASE, List.of(changes)), RunOptions.DEFAULT);
  }

  @Test
  void aNewLinkTakesTrafficByItsMetric() {
    Change add = new Change.AddLink(Link.duplex("twin", "a", "b", 100));
    assertThat(solve(add).links().get(0).load()).isEqualTo(35);
    assertThat(solve(add, new Change.SetMetric("a-b", 2)).links().get(0).load()).isZero();
  }

  @Test
  void removingOrFailingANodesOnlyLinkCutsItOff() {
    assertThat(solve(new Change.RemoveLink("b-c")).demands().get(1).status())
        .isEqualTo(DemandStatus.UNREACHABLE);
    assertThat(solve(new Change.Fail(new Outage(FailureKind.NODE, "c"))).demands().get(1).status())
        .isEqualTo(DemandStatus.UNREACHABLE);
  }

  @Test
  void scalingAndNewTiersReachEveryPeriod() {
    Period period =
        new Period(
            "p",
            LocalDate.of(2027, 1, 1),
            Map.of("near", 40.0, "far", 30.0),
            List.of(new Tier("old", 5, 1)));
    Scenario dated = BASE.toBuilder().forecast(new Forecast(List.of(period), Growth.NONE)).build();
    List<Change> changes =
        List.of(
            new Change.ScaleDemands(1.5, null, "a", null),
            new Change.SetTiers(List.of(new Tier("new", 20, 1))));
    assertThat(Headroom.solve(Headroom.apply(dated, changes), RunOptions.DEFAULT).demands())
        .extracting(DemandResult::tier, DemandResult::load)
        .containsExactly(tuple("new", 60.0), tuple("new", 30.0));
  }

  @Test
  void aChangeThatNamesNothingIsRefused() {
    assertThatThrownBy(
            () -> solve(new Change.SetMetric("a-b", 2), new Change.ResizeLink("a-bb", 5)))
        .hasMessage("change 2: unknown link 'a-bb'; did you mean 'a-b'?");
    assertThatThrownBy(() -> solve(new Change.ScaleDemands(2, null, null, "z")))
        .hasMessage("change 1: no demand matches to 'z'");
    assertThatThrownBy(() -> solve(new Change.AddDemand(Demand.between("x", "a", "nowhere", 1))))
        .hasMessageContaining("nowhere");
  }

  @Test
  void aComparisonSaysWhatGotBetterAndWorse() {
    RunResult after =
        solve(
            new Change.ResizeLink("a-b", 200),
            new Change.AddDemand(Demand.between("more", "b", "c", 50)));
    Comparison comparison = Headroom.compare(solve(), after);
    assertThat(comparison.links())
        .extracting(Comparison.LinkChange::id, Comparison.LinkChange::trend)
        .containsExactlyInAnyOrder(
            tuple("a-b", Comparison.Trend.BETTER), tuple("b-c", Comparison.Trend.WORSE));
    assertThat(comparison.summary())
        .isEqualTo(
            "Link directions: 1 better, 1 worse. Demands by tier: 1 better, 1 worse, 1 added.");
    assertThat(Headroom.compare(after, after).demands()).isEmpty();
  }
}
