package io.headroom.formats.draft;

import io.headroom.engine.model.Link;
import io.headroom.engine.validation.Problem.Part;
import io.headroom.formats.input.Limit;
import io.headroom.formats.text.Names;
import io.headroom.formats.text.Rates;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gathers what is dropped from the files or lacking in them, to tell of each kind once. */
final class Omissions {
  private static final int LINKS_NAMED = 60;

  private final Map<Source, Integer> loopDemands = new LinkedHashMap<>();
  private final Map<Source, Set<String>> loopLinks = new LinkedHashMap<>();
  private final Map<Source, List<String>> noCapacity = new LinkedHashMap<>();
  private final Map<Source, Place> firstWithNoCapacity = new HashMap<>();

  /** Whether the record runs from a node to itself in a format that has such things. */
  boolean dropsLoop(Part part, Fields fields) {
    Source source = fields.place().source();
    if (!source.has(Source.Trait.DROPS_LOOPS)) {
      return false;
    }
    String from = fields.text("from");
    String to = fields.text("to");
    if (from == null || !from.equals(to)) {
      return false;
    }
    if (part == Part.DEMAND) {
      loopDemands.merge(source, 1, Integer::sum);
    } else {
      Set<String> nodes = loopLinks.computeIfAbsent(source, s -> new LinkedHashSet<>());
      nodes.add(from);
      fields.place().checkLimit(Limit.NODES, nodes.size());
    }
    return true;
  }

  void lacksCapacity(Link link, Fields fields) {
    Source source = fields.place().source();
    if (source.options().defaultCapacity() != null || !fields.faulty()) {
      boolean named = fields.has("id") && link.from() != null;
      String ends = named ? " (" + Records.linkId(link.from(), link.to()) + ")" : "";
      noCapacity.computeIfAbsent(source, s -> new ArrayList<>()).add(link.id() + ends);
      firstWithNoCapacity.putIfAbsent(source, fields.place("capacity"));
    }
  }

  void report(Draft draft) {
    loopDemands.forEach(
        (source, count) ->
            draft.warn(
                DemandWarnings.of(
                    "from a node to itself load no link, and were dropped: %d in %s."
                        .formatted(count, source.shortName()))));
    loopLinks.forEach(
        (source, nodes) ->
            source.warn("links from a node to itself were dropped, at " + Names.list(nodes) + "."));
    Double fallback = draft.options().defaultCapacity();
    noCapacity.forEach(
        (source, links) -> {
          String lack = links.size() + (links.size() == 1 ? " link has" : " links have");
          if (fallback != null) {
            source.warn(
                "%s no speed, and took the default capacity of %s: %s."
                    .formatted(lack, Rates.format(fallback), Names.list(links)));
          } else {
            firstWithNoCapacity
                .getOrDefault(source, source.whole())
                .problem(
                    "%s no speed: %s. Give each a capacity, or fill them in with --default-capacity, such as --default-capacity 10G"
                        .formatted(lack, Names.list(links, LINKS_NAMED)));
          }
        });
  }
}
