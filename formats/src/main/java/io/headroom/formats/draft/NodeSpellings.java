package io.headroom.formats.draft;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Node;
import io.headroom.engine.model.Scenario;
import io.headroom.formats.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Settles the spelling of node names in tables. A name is taken as typed if a stricter file or a
 * table of nodes has it so; else as the one such name that differs only in letter case; and else in
 * the spelling that the links use most.
 */
final class NodeSpellings {
  private final Draft draft;
  private final Set<String> known = new HashSet<>();
  private final Map<String, List<String>> byFold = new HashMap<>();
  private final Map<String, String> settled = new HashMap<>();

  private NodeSpellings(Draft draft) {
    this.draft = draft;
  }

  static void settle(Draft draft) {
    if (draft.sources().stream().anyMatch(NodeSpellings::isLoose)) {
      NodeSpellings spellings = new NodeSpellings(draft);
      spellings.learnStrictNames();
      spellings.settleNodes();
      spellings.learnFromLinks(
          draft.sources().stream().anyMatch(source -> source.has(Source.Trait.LISTS_ALL_NODES)));
      spellings.respellLinks();
      spellings.respellDemands();
    }
  }

  private void learnStrictNames() {
    Scenario network = draft.network();
    if (network != null) {
      network.nodes().forEach(node -> learn(node.id()));
      network.links().forEach(link -> ends(link).forEach(this::learn));
    }
    for (int i = 0; i < draft.nodes.size(); i++) {
      if (!isLoose(draft.nodes.source(i))) {
        learn(draft.nodes.items().get(i).id());
      }
    }
    for (int i = 0; i < draft.links.size(); i++) {
      if (!isLoose(draft.links.source(i))) {
        ends(draft.links.items().get(i)).forEach(this::learn);
      }
    }
  }

  private void settleNodes() {
    List<Node> nodes = draft.nodes.items();
    List<String> listed = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      if (isLoose(draft.nodes.source(i))) {
        Node node = nodes.get(i);
        nodes.set(i, new Node(match(node.id()), node.lat(), node.lon()));
        listed.add(nodes.get(i).id());
      }
    }
    listed.forEach(this::learn);
  }

  private void learnFromLinks(boolean nodesListed) {
    Map<String, Map<String, Integer>> uses = new LinkedHashMap<>();
    for (Link link : draft.links.items()) {
      for (String end : ends(link)) {
        if (!known.contains(end) && !byFold.containsKey(Names.fold(end))) {
          uses.computeIfAbsent(Names.fold(end), f -> new LinkedHashMap<>())
              .merge(end, 1, Integer::sum);
        }
      }
    }
    List<String> names = new ArrayList<>();
    List<String> merged = new ArrayList<>();
    for (Map<String, Integer> spellings : uses.values()) {
      // Of equals, max keeps the first.
      names.add(Collections.max(spellings.entrySet(), Map.Entry.comparingByValue()).getKey());
      if (spellings.size() > 1) {
        merged.add(String.join(" = ", spellings.keySet()));
      }
    }
    names.forEach(this::learn);
    if (!merged.isEmpty()) {
      draft.warn("Names that differ only in letter case are one node: " + Names.list(merged) + ".");
    }
    if (nodesListed && !names.isEmpty()) {
      draft.warn("Links end at nodes that the table of nodes lacks: " + Names.list(names) + ".");
    }
  }

  private void respellLinks() {
    List<Link> links = draft.links.items();
    for (int i = 0; i < links.size(); i++) {
      Link link = links.get(i);
      if (isLoose(draft.links.source(i)) && !known.containsAll(ends(link))) {
        Place place = draft.links.place(i, "");
        String from = respell(link.from(), place);
        String to = respell(link.to(), place);
        Link respelled =
            place.attempt(
                "link " + Names.quote(link.id()) + ": ", () -> Edits.ends(link, from, to));
        links.set(i, respelled != null ? respelled : link);
      }
    }
  }

  private void respellDemands() {
    List<Demand> demands = draft.demands.items();
    for (int i = 0; i < demands.size(); i++) {
      Demand demand = demands.get(i);
      if (demand.from() != null
          && isLoose(draft.demands.source(i))
          && !(known.contains(demand.from()) && known.contains(demand.to()))) {
        String from = respell(demand.from(), draft.demands.place(i, "from"));
        String to = respell(demand.to(), draft.demands.place(i, "to"));
        Demand respelled =
            draft
                .demands
                .place(i, "")
                .attempt(
                    "demand " + Names.quote(demand.id()) + ": ",
                    () -> Edits.ends(demand, from, to));
        demands.set(i, respelled != null ? respelled : demand);
      }
    }
  }

  private @Nullable String respell(@Nullable String name, Place place) {
    if (name == null) {
      return null;
    }
    return settled.computeIfAbsent(
        name,
        typed -> {
          List<String> alike = byFold.getOrDefault(Names.fold(typed), List.of());
          if (alike.size() > 1 && !known.contains(typed)) {
            place.problem("node " + Names.quote(typed) + " could be any of " + Names.list(alike));
          }
          return match(typed);
        });
  }

  private String match(String name) {
    List<String> alike = byFold.get(Names.fold(name));
    return alike == null || known.contains(name) ? name : alike.get(0);
  }

  private void learn(String name) {
    if (known.add(name)) {
      byFold.computeIfAbsent(Names.fold(name), fold -> new ArrayList<>()).add(name);
    }
  }

  static List<String> ends(Link link) {
    return link.from() == null || link.to() == null ? List.of() : List.of(link.from(), link.to());
  }

  private static boolean isLoose(Source source) {
    return source.has(Source.Trait.LOOSE_NAMES);
  }
}
