package io.headroom.engine.solving;

import io.headroom.engine.routing.PathGraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of a demand's equal-cost paths, with the share of its traffic that takes it. */
@SuppressWarnings("ArrayRecordComponent") // Becomes a flow class's route; nothing compares paths.
record Path(int[] arcs, double share) {
  /** Lists the paths from a stop. Their number can be exponential, so count them first. */
  static List<Path> from(PathGraph graph, int source) {
    List<Path> paths = new ArrayList<>();
    Deque<Step> open = new ArrayDeque<>(List.of(new Step(null, -1, source, 0, 1)));
    while (!open.isEmpty()) {
      Step step = open.pop();
      int first = graph.firstHop(step.stop());
      int hops = graph.firstHop(step.stop() + 1) - first;
      if (hops == 0) {
        paths.add(step.toPath());
      }
      for (int hop = first + hops - 1; hop >= first; hop--) {
        open.push(
            new Step(
                step, graph.arc(hop), graph.next(hop), step.length() + 1, step.share() / hops));
      }
    }
    return paths;
  }

  private record Step(@Nullable Step before, int arc, int stop, int length, double share) {
    Path toPath() {
      int[] arcs = new int[length];
      for (Step step = this; step != null && step.length() > 0; step = step.before()) {
        arcs[step.length() - 1] = step.arc();
      }
      return new Path(arcs, share);
    }
  }
}
