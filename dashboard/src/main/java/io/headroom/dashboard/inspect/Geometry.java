package io.headroom.dashboard.inspect;

import static java.util.stream.Collectors.toSet;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Node;
import io.headroom.engine.model.Outage;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.Tier;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to draw a run's network.
 *
 * @param nodes those that links imply too
 * @param routes the distinct routes over links with no ends, from which a tree can be drawn
 */
public record Geometry(
    List<Node> nodes,
    List<DrawnLink> links,
    List<List<String>> routes,
    List<Outage> outages,
    List<Tier> tiers,
    String sharing) {

  /** A link as it was given, whatever its directions. */
  public record DrawnLink(
      String id,
      @Nullable String from,
      @Nullable String to,
      double capacity,
      double metric,
      boolean oneWay,
      @Nullable String circuit,
      List<String> srlgs) {}

  static Geometry of(Scenario scenario) {
    return new Geometry(
        nodes(scenario),
        scenario.links().stream().map(Geometry::drawn).toList(),
        routes(scenario),
        scenario.outages(),
        scenario.tiers(),
        name(scenario.sharing()));
  }

  private static List<Node> nodes(Scenario scenario) {
    Map<String, Node> nodes = new LinkedHashMap<>();
    scenario.nodes().forEach(node -> nodes.put(node.id(), node));
    scenario.links().stream()
        .flatMap(link -> Stream.of(link.from(), link.to()))
        .filter(Objects::nonNull)
        .forEach(end -> nodes.computeIfAbsent(end, Node::named));
    return List.copyOf(nodes.values());
  }

  private static DrawnLink drawn(Link link) {
    return new DrawnLink(
        link.id(),
        link.from(),
        link.to(),
        link.capacity(),
        link.metric(),
        link.oneWay(),
        link.circuit(),
        link.srlgs());
  }

  private static List<List<String>> routes(Scenario scenario) {
    Set<String> withoutEnds =
        scenario.links().stream()
            .filter(link -> link.from() == null)
            .map(Link::id)
            .collect(toSet());
    return scenario.demands().stream()
        .map(Demand::route)
        .filter(route -> route.stream().anyMatch(withoutEnds::contains))
        .distinct()
        .toList();
  }

  private static String name(Sharing sharing) {
    if (sharing instanceof Sharing.AlphaFair rule) {
      return rule.alpha() == 1
          ? "proportional"
          : "alpha " + BigDecimal.valueOf(rule.alpha()).stripTrailingZeros().toPlainString();
    }
    return sharing instanceof Sharing.MaxMin ? "max-min" : "balanced";
  }
}
