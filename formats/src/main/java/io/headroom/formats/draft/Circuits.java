package io.headroom.formats.draft;

import io.headroom.engine.model.Link;
import io.headroom.formats.input.LinkRows;
import io.headroom.formats.text.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Pairs one-way links into circuits, and settles whether a file's links are one-way at all. */
final class Circuits {
  private record Pair(int first, int second) {}

  private final List<Link> links;
  private final UniqueNames names = new UniqueNames();

  private Circuits(List<Link> links) {
    this.links = links;
    links.stream().map(Link::circuit).filter(Objects::nonNull).forEach(names::reserve);
  }

  static void settle(Draft draft) {
    Circuits circuits = new Circuits(draft.links.items());
    Map<Source, List<Integer>> bySource = new LinkedHashMap<>();
    for (int i = 0; i < draft.links.size(); i++) {
      if (circuits.links.get(i).from() != null) {
        bySource.computeIfAbsent(draft.links.source(i), s -> new ArrayList<>()).add(i);
      }
    }
    bySource.forEach(
        (source, positions) -> {
          if (source.has(Source.Trait.DIRECTION_UNSTATED)) {
            circuits.settleDirection(source, positions);
          }
          if (source.has(Source.Trait.PAIRS_LINKS)) {
            circuits.pairUp(positions);
          }
        });
  }

  private void settleDirection(Source source, List<Integer> positions) {
    LinkRows rows = source.options().linkRows();
    if (rows == null) {
      List<Pair> pairs = pairs(positions);
      if (2 * pairs.size() == positions.size()) {
        rows = LinkRows.ONE_WAY;
        source.warn(
            "every link is listed in both directions, so each is read as one direction of a circuit."
                + " If they are parallel duplex links, give --link-rows duplex.");
      } else if (!pairs.isEmpty()) {
        source.warn(
            "some links are also listed in the other direction, and are read as parallel duplex links: "
                + Names.list(pairs.stream().map(pair -> links.get(pair.first()).id()).toList())
                + ". If each is one direction, give --link-rows one-way.");
      }
    }
    if (rows == LinkRows.ONE_WAY) {
      positions.forEach(i -> links.set(i, Edits.oneWay(links.get(i), links.get(i).circuit())));
    }
  }

  private void pairUp(List<Integer> positions) {
    List<Integer> single =
        positions.stream()
            .filter(i -> links.get(i).oneWay() && links.get(i).circuit() == null)
            .toList();
    for (Pair pair : pairs(single)) {
      String circuit = names.claim(links.get(pair.first()).id());
      links.set(pair.first(), Edits.oneWay(links.get(pair.first()), circuit));
      links.set(pair.second(), Edits.oneWay(links.get(pair.second()), circuit));
    }
  }

  /** Each link with the first unpaired one that runs back. */
  private List<Pair> pairs(List<Integer> positions) {
    Map<List<String>, Deque<Integer>> waiting = new HashMap<>();
    List<Pair> pairs = new ArrayList<>();
    for (int position : positions) {
      List<String> ends = NodeSpellings.ends(links.get(position));
      Deque<Integer> back = waiting.get(List.of(ends.get(1), ends.get(0)));
      if (back != null && !back.isEmpty()) {
        pairs.add(new Pair(back.remove(), position));
      } else {
        waiting.computeIfAbsent(ends, e -> new ArrayDeque<>(1)).add(position);
      }
    }
    return pairs;
  }
}
