package io.headroom.engine.planning;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.link.LinkSolver;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Targets;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.result.FailureResult;
import io.headroom.engine.result.Purchase;
import io.headroom.engine.result.UpgradePlan;
import io.headroom.engine.routing.FailureCase;
import io.headroom.engine.routing.Topology;
import io.headroom.engine.solving.TargetCheck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what to buy when. Routing does not depend on capacity, so each circuit is sized for the
 * congestion target on its own, exactly. Then, while demands miss the throughput target, the links
 * most to blame are enlarged and the network is solved again. The last such solve is the plan's
 * proof.
 */
public final class UpgradePlanner {
  private static final int MOST_ROUNDS = 40;

  private record Surveyed(List<Link> links, Survey survey) {}

  private final Scenario scenario;
  private final RunOptions options;
  private final Monitor monitor;
  private final Topology topology;
  private final List<FailureCase> failures;
  private final Needs plan;
  private final Needs rule;
  private final Remedies remedies;
  private final Map<Integer, Surveyed> latest = new HashMap<>();

  public UpgradePlanner(Scenario scenario, RunOptions options, Monitor monitor) {
    this.scenario = scenario;
    this.options = options;
    this.monitor = monitor;
    topology = new Topology(scenario);
    failures = FailureCase.all(topology, options.failures());
    plan = new Needs(scenario, topology);
    rule = new Needs(scenario, topology);
    remedies =
        new Remedies(
            plan, new TargetCheck(scenario.targets()), new LinkSolver(options.method(), monitor));
  }

  public static boolean hasModules(Scenario scenario) {
    return !scenario.purchasing().modules().isEmpty()
        || scenario.links().stream().anyMatch(link -> !link.modules().isEmpty());
  }

  public static boolean isAskedFor(Scenario scenario) {
    return hasModules(scenario)
        && !scenario.targets().equals(Targets.NONE)
        && !scenario.demands().isEmpty();
  }

  public UpgradePlan plan() {
    int periods = Periods.count(scenario);
    List<UpgradePlan.Quality> before = new ArrayList<>();
    for (int period = 0; period < periods; period++) {
      Survey asItIs = survey(period, scenario.links());
      before.add(asItIs.quality());
      remedies.forLinks(asItIs, period);
      applyRuleOfThumb(asItIs, period);
    }
    boolean settled = false;
    for (int round = 0; round < MOST_ROUNDS && !settled; round++) {
      settled = !buyMore(periods);
    }

    List<UpgradePlan.Proof> proof = new ArrayList<>();
    Map<List<Object>, UpgradePlan.Unfixable> unfixable = new LinkedHashMap<>();
    Set<String> shortUnderRule = new LinkedHashSet<>();
    for (int period = 0; period < periods; period++) {
      Survey after = survey(period, plan.linksIn(period));
      unfixable(after, Periods.id(scenario, period))
          .forEach(miss -> unfixable.putIfAbsent(List.of(miss.cause(), miss.id()), miss));
      Survey withRule = survey(period, rule.linksIn(period));
      latest.remove(period);
      Arrays.stream(withRule.missingArcs()).mapToObj(rule::circuitId).forEach(shortUnderRule::add);
      proof.add(
          new UpgradePlan.Proof(
              Periods.id(scenario, period),
              before.get(period),
              after.quality(),
              withRule.quality()));
    }
    List<Purchase> purchases = plan.purchases();
    return new UpgradePlan(
        purchases,
        cost(purchases),
        ruleOfThumb(purchases, shortUnderRule),
        proof,
        List.copyOf(unfixable.values()),
        notes(purchases, settled));
  }

  /** One round: every period is surveyed with the same purchases before any need is raised. */
  private boolean buyMore(int periods) {
    List<Survey> surveys =
        IntStream.range(0, periods)
            .mapToObj(period -> survey(period, plan.linksIn(period)))
            .toList();
    boolean more = false;
    for (int period = 0; period < periods; period++) {
      more |=
          remedies.forLinks(surveys.get(period), period)
              || remedies.forDemands(surveys.get(period), period);
    }
    return more;
  }

  private Survey survey(int period, List<Link> links) {
    Surveyed known = latest.get(period);
    if (known == null || !known.links().equals(links)) {
      Scenario built =
          Periods.at(scenario, period, options.scale()).toBuilder().links(links).build();
      known = new Surveyed(links, new Survey(built, options, failures, monitor));
      latest.put(period, known);
    }
    return known.survey();
  }

  /**
   * The rule looks at the load with nothing failed, as operators apply it: its slack is meant for
   * failures.
   */
  private void applyRuleOfThumb(Survey survey, int period) {
    for (int arc = 0; arc < topology.arcs(); arc++) {
      double load = survey.cases(arc).get(0).traffic().total();
      rule.require(
          arc,
          period,
          load / scenario.purchasing().ruleOfThumb() * (1 - 1e-12),
          Purchase.Reason.UTILIZATION);
    }
  }

  private UpgradePlan.RuleOfThumb ruleOfThumb(List<Purchase> planned, Set<String> leftShort) {
    List<Purchase> purchases = rule.purchases();
    Map<String, Double> planCosts = costByLink(planned);
    Map<String, Double> ruleCosts = costByLink(purchases);
    List<UpgradePlan.Difference> differences =
        scenario.links().stream()
            .map(Link::id)
            .map(
                id ->
                    new UpgradePlan.Difference(
                        id,
                        planCosts.getOrDefault(id, 0.0),
                        ruleCosts.getOrDefault(id, 0.0),
                        leftShort.contains(id)))
            .filter(
                d ->
                    d.ruleMissesTarget()
                        || Math.abs(d.ruleCost() - d.planCost()) > d.planCost() * 1e-9)
            .sorted(Comparator.comparingDouble(d -> -Math.abs(d.ruleCost() - d.planCost())))
            .toList();
    return new UpgradePlan.RuleOfThumb(
        scenario.purchasing().ruleOfThumb(), purchases, cost(purchases), differences);
  }

  private List<UpgradePlan.Unfixable> unfixable(Survey after, @Nullable String period) {
    List<UpgradePlan.Unfixable> misses = new ArrayList<>();
    for (FailureResult split : after.splits()) {
      misses.add(
          new UpgradePlan.Unfixable(
              period,
              UpgradePlan.Cause.NETWORK_SPLIT,
              split.id(),
              "When "
                  + split.id()
                  + " fails, some traffic has no route left. That takes a new route, not more capacity."));
    }
    for (String demand : after.withoutPath()) {
      misses.add(
          new UpgradePlan.Unfixable(
              period,
              UpgradePlan.Cause.NO_PATH,
              demand,
              "Demand " + demand + " has no path even with nothing failed."));
    }
    Stream<Integer> blamed =
        after.slowRows().stream()
            .filter(row -> remedies.remedy(row, after).isEmpty())
            .flatMap(row -> row.arcs().stream());
    Stream.concat(Arrays.stream(after.missingArcs()).boxed(), blamed)
        .filter(arc -> !plan.canBuyFor(arc))
        .map(plan::circuitId)
        .distinct()
        .forEach(
            link ->
                misses.add(
                    new UpgradePlan.Unfixable(
                        period,
                        UpgradePlan.Cause.NO_MODULES,
                        link,
                        "Link "
                            + link
                            + " needs more capacity, but no modules are listed for it.")));
    return misses;
  }

  private List<String> notes(List<Purchase> purchases, boolean settled) {
    List<String> notes = new ArrayList<>();
    if (!settled) {
      notes.add(
          "The search stopped after "
              + MOST_ROUNDS
              + " rounds, so this plan may not meet the targets: see its proof.");
    }
    if (scenario.targets().congestion() != null) {
      notes.add(
          "For the congestion target, each link gets the cheapest set of modules that lasts to the final period, and each is bought only when needed. Costs are not discounted, and routing is left as it is.");
    }
    if (purchases.stream().anyMatch(purchase -> purchase.reason() == Purchase.Reason.THROUGHPUT)) {
      notes.add(
          "Purchases for the throughput target are heuristic: the links most to blame were enlarged until it held, and a cheaper way may exist.");
    }
    if (scenario.demands().stream()
        .anyMatch(demand -> !(demand.traffic() instanceof Traffic.Load))) {
      notes.add(
          "Links that carry users or fixed flows were enlarged a module at a time until they met the targets, which is heuristic.");
    }
    notes.add(
        "The rule of thumb looks at each link's load with nothing failed, and buys its modules just as cheaply.");
    return notes;
  }

  private static double cost(List<Purchase> purchases) {
    return purchases.stream().mapToDouble(Purchase::cost).sum();
  }

  private static Map<String, Double> costByLink(List<Purchase> purchases) {
    return purchases.stream()
        .collect(Collectors.groupingBy(Purchase::link, Collectors.summingDouble(Purchase::cost)));
  }
}
