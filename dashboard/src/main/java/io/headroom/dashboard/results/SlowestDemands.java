package io.headroom.dashboard.results;

import io.headroom.engine.result.DemandResult;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Picks the demand rows that a printed report shows, in one pass. */
final class SlowestDemands {
  private static final Comparator<Placed> SLOWEST_FIRST =
      Comparator.comparingDouble((Placed placed) -> shareOfPeak(placed.row()))
          .thenComparingDouble(placed -> placed.row().worstThroughput())
          .thenComparingDouble(placed -> -placed.row().load())
          .thenComparingInt(Placed::place);

  private record Placed(int place, DemandResult row) {}

  private SlowestDemands() {}

  /** At most so many of each period, in the order of the input. */
  static List<DemandResult> of(List<DemandResult> rows, int count) {
    Map<@Nullable String, Queue<Placed>> byPeriod = new HashMap<>();
    int place = 0;
    for (DemandResult row : rows) {
      Queue<Placed> kept =
          byPeriod.computeIfAbsent(
              row.period(), period -> new PriorityQueue<>(SLOWEST_FIRST.reversed()));
      Placed next = new Placed(place++, row);
      if (kept.size() < count) {
        kept.add(next);
      } else if (count > 0 && SLOWEST_FIRST.compare(next, kept.element()) < 0) {
        kept.remove();
        kept.add(next);
      }
    }
    return byPeriod.values().stream()
        .flatMap(Queue::stream)
        .sorted(Comparator.comparingInt(Placed::place))
        .map(Placed::row)
        .toList();
  }

  /** A row with no peak comes after all that have one, unless it gets nothing. */
  private static double shareOfPeak(DemandResult row) {
    Double peak = row.peak();
    if (row.worstThroughput() == 0) {
      return 0;
    }
    return peak == null ? Double.POSITIVE_INFINITY : row.worstThroughput() / peak;
  }
}
