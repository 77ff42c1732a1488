package io.headroom.engine.rules;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Groups a network's classes so that no two groups share a link. */
final class IndependentParts {
  private IndependentParts() {}

  /** The classes of each group, by their places in the network. */
  static Collection<List<Integer>> of(FlowNetwork network) {
    int[] parents = IntStream.range(0, network.capacities().length).toArray();
    for (FlowClass spec : network.classes()) {
      for (int link : spec.links()) {
        parents[root(parents, link)] = root(parents, spec.links()[0]);
      }
    }
    Map<Integer, List<Integer>> parts = new LinkedHashMap<>();
    for (int kind = 0; kind < network.classes().size(); kind++) {
      int root = root(parents, network.classes().get(kind).links()[0]);
      parts.computeIfAbsent(root, unseen -> new ArrayList<>()).add(kind);
    }
    return parts.values();
  }

  private static int root(int[] parents, int link) {
    int root = link;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }
}
