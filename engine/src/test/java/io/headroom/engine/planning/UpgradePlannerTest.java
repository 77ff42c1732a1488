package io.headroom.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.headroom.engine.Headroom;
import io.headroom.engine.RandomBackbones;
import io.headroom.engine.model.CapacityModule;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.Node;
import io.headroom.engine.model.Purchasing;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Targets;
import io.headroom.engine.model.Tier;
import io.headroom.engine.result.Purchase;
import io.headroom.engine.result.RunResult;
import io.headroom.engine.result.UpgradePlan;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class UpgradePlannerTest {
  private static final RunOptions CUTS =
      RunOptions.DEFAULT.withMethod(MethodChoice.ESTIMATE).withFailures(FailureKind.LINK);
  private static final Purchasing MODULES =
      new Purchasing(List.of(new CapacityModule(25, 3), new CapacityModule(100, 8)), 0.5);

  private static Scenario upgraded(Scenario scenario, Map<String, Double> added) {
    return scenario.toBuilder()
        .purchasing(Purchasing.NONE)
        .links(
            scenario.links().stream()
                .map(
                    link -> link.withCapacity(link.capacity() + added.getOrDefault(link.id(), 0.0)))
                .toList())
        .build();
  }

  private static Map<String, Double> added(UpgradePlan plan) {
    return plan.purchases().stream()
        .collect(
            Collectors.groupingBy(
                Purchase::link,
                Collectors.summingDouble(p -> p.capacityAfter() - p.capacityBefore())));
  }

  @Test
  void theUpgradedNetworkMeetsBothTargetsWhereverThereIsAPath() {
    Random random = new Random(11);
    Set<Purchase.Reason> reasons = EnumSet.noneOf(Purchase.Reason.class);
    for (int trial = 0; trial < 40; trial++) {
      Targets targets = new Targets(trial % 2 == 0 ? 0.05 : null, 0.99);
      Scenario scenario =
          RandomBackbones.next(random).toBuilder().purchasing(MODULES).targets(targets).build();
      UpgradePlan plan = Headroom.solve(scenario, CUTS.withScale(3)).plan();
      plan.purchases().forEach(purchase -> reasons.add(purchase.reason()));
      RunResult after = Headroom.solve(upgraded(scenario, added(plan)), CUTS.withScale(3));
      assertThat(after.periods().get(0).linksMissingTarget()).isZero();
      assertThat(after.demands())
          .filteredOn(row -> Objects.equals(row.meetsTarget(), false))
          .allMatch(row -> row.worstThroughput() == 0 && row.limitingLinks().isEmpty());
      assertThat(plan.proof().get(0).after().demandsMissingTarget()).isZero();
    }
    assertThat(reasons).containsExactly(Purchase.Reason.CONGESTION, Purchase.Reason.THROUGHPUT);
  }

  @Test
  void noCheaperPurchaseMeetsTheCongestionTarget() {
    Random random = new Random(12);
    int checked = 0;
    for (int trial = 0; trial < 15; trial++) {
      Scenario scenario =
          RandomBackbones.next(random).toBuilder()
              .purchasing(MODULES)
              .targets(new Targets(0.01, null))
              .build();
      for (Purchase purchase : Headroom.solve(scenario, CUTS.withScale(3)).plan().purchases()) {
        double mostForLess = 0;
        for (int large = 0; large * 8 < purchase.cost(); large++) {
          mostForLess =
              Math.max(
                  mostForLess,
                  100 * large + 25 * Math.floor((purchase.cost() - 1 - 8 * large) / 3));
        }
        RunResult cheaper =
            Headroom.solve(
                upgraded(scenario, Map.of(purchase.link(), mostForLess)), CUTS.withScale(3));
        assertThat(cheaper.links())
            .filteredOn(link -> link.id().equals(purchase.link()))
            .anyMatch(link -> !link.meetsTarget());
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(30);
  }

  @Test
  void theRuleOverspendsOnALargeLinkAndFailsASmallOne() {
    Scenario scenario =
        Scenario.named("s")
            .links(
                List.of(
                    Link.resource("large", 10_000),
                    Link.resource("small", 100),
                    Link.resource("new", 0)))
            .tiers(List.of(new Tier("t", 25, 1)))
            .demands(
                List.of(
                    Demand.over("a", List.of("large"), 7000),
                    Demand.over("b", List.of("small"), 45),
                    Demand.over("c", List.of("new"), 300)))
            .targets(new Targets(0.001, null))
            .purchasing(MODULES)
            .build();
    UpgradePlan plan = Headroom.solve(scenario, RunOptions.DEFAULT).plan();
    // By Erlang's delay formula, 1.8 flows need 7 peaks and 12 flows need 24.
    assertThat(plan.purchases())
        .extracting(Purchase::link, Purchase::capacityBefore, Purchase::capacityAfter)
        .containsExactly(tuple("small", 100.0, 200.0), tuple("new", 0.0, 600.0));
    assertThat(plan.ruleOfThumb().differences())
        .contains(
            new UpgradePlan.Difference("large", 0, 320, false),
            new UpgradePlan.Difference("small", 8, 0, true));
  }

  @Test
  void whatCapacityCannotFixIsListed() {
    Link priced = new Link("spur", "a", "b", 10, 1, false, null, List.of(), MODULES.modules());
    Scenario scenario =
        Scenario.named("s")
            .nodes(List.of(Node.named("island")))
            .links(List.of(priced, Link.duplex("leased", "b", "c", 10)))
            .demands(
                List.of(
                    Demand.between("d", "a", "c", 9).withPeak(1),
                    Demand.between("lost", "a", "island", 1).withPeak(1)))
            .targets(new Targets(0.001, 0.99))
            .build();
    UpgradePlan plan = Headroom.solve(scenario, CUTS).plan();
    assertThat(plan.purchases())
        .extracting(Purchase::link, Purchase::cost)
        .containsExactly(tuple("spur", 3.0));
    assertThat(plan.unfixable())
        .extracting(UpgradePlan.Unfixable::cause, UpgradePlan.Unfixable::id)
        .containsExactly(
            tuple(UpgradePlan.Cause.NETWORK_SPLIT, "spur"),
                tuple(UpgradePlan.Cause.NETWORK_SPLIT, "leased"),
            tuple(UpgradePlan.Cause.NO_PATH, "lost"),
                tuple(UpgradePlan.Cause.NO_MODULES, "leased"));
  }
}
