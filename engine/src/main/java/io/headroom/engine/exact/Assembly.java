package io.headroom.engine.exact;

import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Outcome;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts the figures of a network's parts back in the network's own order. */
final class Assembly {
  private final FlowNetwork whole;
  private final ClassFigures[] figures;
  private final Map<Integer, Double> bottlenecks = new HashMap<>();
  private final Map<Integer, Double> congestions = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** The links of classes that were solved in something other than a tree. */
  private final BitSet outsideTrees = new BitSet();

  Assembly(FlowNetwork whole) {
    this.whole = whole;
    figures = new ClassFigures[whole.classes().size()];
  }

  void add(Part part, Outcome.Solved solved) {
    boolean tree = solved.bottlenecks().size() == part.links().size();
    for (int k = 0; k < part.members().size(); k++) {
      ClassFigures merged = solved.classes().get(k);
      int users = Part.users(part.network().classes().get(k));
      for (int i : part.members().get(k)) {
        FlowClass flows = whole.classes().get(i);
        double carried =
            users == 0 ? flows.openLoad() : merged.carried() * Part.users(flows) / users;
        figures[i] =
            new ClassFigures(
                merged.throughput(),
                merged.lower(),
                merged.upper(),
                merged.arrivalCongestion(),
                merged.timeCongestion(),
                carried,
                merged.method());
        for (int hop = 0; !tree && hop < flows.links().length; hop++) {
          outsideTrees.set(flows.links()[hop]);
        }
      }
    }
    solved.bottlenecks().forEach((link, value) -> bottlenecks.put(part.links().get(link), value));
    solved.congestions().forEach((link, value) -> congestions.put(part.links().get(link), value));
    notes.addAll(solved.notes());
  }

  /**
   * A link that was left out is never a bottleneck. Its congestion counts flows at their peaks,
   * whatever holds them back, so with users that is known only where all of them together fit.
   */
  Outcome.Solved solved(BitSet leftOut) {
    double[] most = new double[whole.capacities().length];
    BitSet withUsers = new BitSet();
    for (FlowClass flows : whole.classes()) {
      int users = Part.users(flows);
      for (int link : flows.links()) {
        withUsers.set(link, users > 0 || withUsers.get(link));
        most[link] += users == 0 ? Double.POSITIVE_INFINITY : users * flows.peak();
      }
    }
    for (int link : leftOut.stream().toArray()) {
      if (!outsideTrees.get(link)) {
        bottlenecks.put(link, 0.0);
      }
      if (most[link] <= whole.capacities()[link]) {
        congestions.put(link, 0.0);
      } else if (withUsers.get(link)) {
        notes.add(
            "Some links with users have no congestion figure, and are not held to the congestion"
                + " target. They never slow a flow, since other links always do so first.");
      }
    }
    return new Outcome.Solved(List.of(figures), bottlenecks, congestions, List.copyOf(notes));
  }
}
