package io.headroom.formats.draft;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Link;
import io.headroom.formats.input.Limit;
import io.headroom.formats.text.Rates;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/**
 * Makes up a traffic matrix: the load between two nodes is in proportion to the product of their
 * masses. A node's mass is the capacity of its links, or their number where any link has nothing
 * installed. Nodes in separate parts of the network exchange nothing.
 */
final class Gravity {
  private final Map<String, Double> masses = new LinkedHashMap<>();
  private final Map<String, List<String>> neighbours = new HashMap<>();
  private final boolean byCapacity;

  private Gravity(List<Link> links) {
    List<Link> joining = links.stream().filter(link -> link.from() != null).toList();
    byCapacity = joining.stream().allMatch(link -> link.capacity() > 0);
    double largest = joining.stream().mapToDouble(Link::capacity).max().orElse(1);
    for (Link link : joining) {
      List<String> ends = NodeSpellings.ends(link);
      double mass = (byCapacity ? link.capacity() / largest : 1) * (link.oneWay() ? 0.5 : 1);
      for (String end : ends) {
        masses.merge(end, mass, Double::sum);
        neighbours.computeIfAbsent(end, node -> new ArrayList<>()).addAll(ends);
      }
    }
  }

  static void addTo(Draft draft, List<Link> links, double total, Place place) {
    if (draft.demands.size() > 0) {
      draft
          .demands
          .place(0, "")
          .problem("--gravity is for a network with no demands; leave out one or the other");
      return;
    }
    Gravity gravity = new Gravity(links);
    List<List<String>> parts = gravity.parts();
    place.checkLimit(
        Limit.DEMANDS, parts.stream().mapToLong(part -> part.size() * (part.size() - 1L)).sum());
    double[] sum = {0};
    forEachPair(parts, (from, to) -> sum[0] += gravity.pull(from, to));
    UniqueNames ids = new UniqueNames();
    forEachPair(
        parts,
        (from, to) -> {
          double load = sum[0] > 0 ? total * (gravity.pull(from, to) / sum[0]) : 0;
          String id = ids.claim(Records.demandId(from, to, List.of()));
          draft.demands.add(Demand.between(id, from, to, load), place);
        });
    draft.warn(
        DemandWarnings.of(
            "are synthetic: a gravity matrix of %s in all, by %s at each node. They are no forecast."
                .formatted(
                    Rates.format(total),
                    gravity.byCapacity ? "the capacity" : "the number of links")));
  }

  private double pull(String from, String to) {
    return masses.getOrDefault(from, 0.0) * masses.getOrDefault(to, 0.0);
  }

  private List<List<String>> parts() {
    Set<String> seen = new HashSet<>();
    List<List<String>> parts = new ArrayList<>();
    for (String start : masses.keySet()) {
      if (seen.add(start)) {
        List<String> part = new ArrayList<>(List.of(start));
        for (int i = 0; i < part.size(); i++) {
          for (String next : neighbours.getOrDefault(part.get(i), List.of())) {
            if (seen.add(next)) {
              part.add(next);
            }
          }
        }
        Collections.sort(part);
        parts.add(part);
      }
    }
    return parts;
  }

  private static void forEachPair(List<List<String>> parts, BiConsumer<String, String> action) {
    for (List<String> part : parts) {
      for (String from : part) {
        for (String to : part) {
          if (!from.equals(to)) {
            action.accept(from, to);
          }
        }
      }
    }
  }
}
