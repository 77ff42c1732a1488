package io.headroom.engine.planning;

import io.headroom.engine.model.Change;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Forecast;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Node;
import io.headroom.engine.model.Period;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.validation.Nearest;
import io.headroom.engine.validation.Problem;
import io.headroom.engine.validation.ScenarioCheck;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Applies a what-if's changes to a scenario. A change that would do nothing is refused as a
 * mistake.
 */
public final class WhatIfs {
  private WhatIfs() {}

  public static Scenario apply(Scenario original, List<Change> changes) {
    Scenario scenario = original;
    for (int i = 0; i < changes.size(); i++) {
      try {
        scenario = apply(scenario, changes.get(i));
      } catch (InvalidScenarioException problem) {
        throw new InvalidScenarioException("change " + (i + 1) + ": " + problem.getMessage());
      }
    }
    List<Problem> problems = ScenarioCheck.networkProblems(scenario);
    if (!problems.isEmpty()) {
      throw new InvalidScenarioException(
          problems.stream()
              .map(problem -> "after the changes, " + problem.message())
              .collect(Collectors.joining("\n")));
    }
    return scenario;
  }

  private static Scenario apply(Scenario scenario, Change change) {
    Scenario.Builder changed = scenario.toBuilder();
    if (change instanceof Change.AddLink add) {
      changed.links(plus(scenario.links(), add.link()));
    } else if (change instanceof Change.RemoveLink remove) {
      return remove(scenario, find(scenario, remove.link()));
    } else if (change instanceof Change.ResizeLink resize) {
      return edit(
          scenario, find(scenario, resize.link()), link -> link.withCapacity(resize.capacity()));
    } else if (change instanceof Change.SetMetric set) {
      return edit(scenario, find(scenario, set.link()), link -> link.withMetric(set.metric()));
    } else if (change instanceof Change.Fail fail) {
      changed.outages(plus(scenario.outages(), fail.outage()));
    } else if (change instanceof Change.AddDemand add) {
      changed.demands(plus(scenario.demands(), add.demand()));
    } else if (change instanceof Change.ScaleDemands scale) {
      return scale(scenario, scale);
    } else {
      changed
          .tiers(((Change.SetTiers) change).tiers())
          .forecast(
              withPeriods(
                  scenario,
                  period -> new Period(period.id(), period.date(), period.loads(), List.of())));
    }
    return changed.build();
  }

  private static Link find(Scenario scenario, String id) {
    List<String> ids = scenario.links().stream().map(Link::id).toList();
    if (!ids.contains(id)) {
      throw new InvalidScenarioException("unknown link '" + id + "'" + Nearest.hint(id, ids));
    }
    return scenario.links().get(ids.indexOf(id));
  }

  /** Says so where a link is half of a circuit, since the planner may have meant both halves. */
  private static Scenario.Builder warned(Scenario scenario, Link link) {
    List<String> warnings = scenario.warnings();
    for (Link other : scenario.links()) {
      if (link.circuit() != null && link.circuit().equals(other.circuit()) && !other.equals(link)) {
        warnings =
            plus(
                warnings,
                "A change names the one-way link '"
                    + link.id()
                    + "'. It does not apply to '"
                    + other.id()
                    + "' on the same circuit, which needs a change of its own.");
      }
    }
    return scenario.toBuilder().warnings(warnings);
  }

  private static Scenario edit(Scenario scenario, Link target, UnaryOperator<Link> edit) {
    return warned(scenario, target)
        .links(
            scenario.links().stream()
                .map(link -> link.equals(target) ? edit.apply(link) : link)
                .toList())
        .build();
  }

  /**
   * The link's ends stay as nodes, so that their demands become unreachable rather than invalid.
   */
  private static Scenario remove(Scenario scenario, Link target) {
    Map<String, Node> nodes = new LinkedHashMap<>();
    scenario.nodes().forEach(node -> nodes.put(node.id(), node));
    Stream.of(target.from(), target.to())
        .filter(Objects::nonNull)
        .forEach(end -> nodes.computeIfAbsent(end, Node::named));
    return warned(scenario, target)
        .nodes(List.copyOf(nodes.values()))
        .links(scenario.links().stream().filter(link -> !link.equals(target)).toList())
        .build();
  }

  private static Scenario scale(Scenario scenario, Change.ScaleDemands scale) {
    Set<String> chosen = new HashSet<>();
    List<Demand> demands = new ArrayList<>();
    for (Demand demand : scenario.demands()) {
      boolean matches =
          matches(scale.demand(), demand.id())
              && matches(scale.from(), demand.from())
              && matches(scale.to(), demand.to());
      if (matches
          && !(demand.traffic() instanceof Traffic.Load)
          && (scale.factor() == 0 || demand.traffic() instanceof Traffic.FixedFlows)) {
        throw new InvalidScenarioException(
            "demand '" + demand.id() + "' has no load that can be scaled by " + scale.factor());
      }
      demands.add(matches ? demand.scaled(scale.factor()) : demand);
      if (matches) {
        chosen.add(demand.id());
      }
    }
    if (chosen.isEmpty()) {
      throw new InvalidScenarioException(
          "no demand matches"
              + filter(" id", scale.demand())
              + filter(" from", scale.from())
              + filter(" to", scale.to()));
    }
    Forecast forecast =
        withPeriods(
            scenario,
            period -> {
              Map<String, Double> loads = new LinkedHashMap<>(period.loads());
              loads.replaceAll((id, load) -> chosen.contains(id) ? load * scale.factor() : load);
              return new Period(period.id(), period.date(), loads, period.tiers());
            });
    return scenario.toBuilder().demands(demands).forecast(forecast).build();
  }

  private static boolean matches(@Nullable String filter, @Nullable String value) {
    return filter == null || filter.equals(value);
  }

  private static String filter(String name, @Nullable String value) {
    return value == null ? "" : name + " '" + value + "'";
  }

  private static Forecast withPeriods(Scenario scenario, UnaryOperator<Period> edit) {
    return new Forecast(
        scenario.forecast().periods().stream().map(edit).toList(), scenario.forecast().growth());
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }
}
