package io.headroom.engine.result;

import io.headroom.engine.model.Labelled;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What got better and what got worse from one run to another, the largest change first. Rows that
 * did not change are left out, and a figure is null on the side that lacks the row.
 */
public record Comparison(
    String summary, List<String> warnings, List<LinkChange> links, List<DemandChange> demands) {
  /** Which way a row moved. */
  public enum Trend implements Labelled {
    BETTER,
    WORSE,
    ADDED,
    REMOVED
  }

  /** A link direction's worst congestion and worst utilisation in both runs. */
  public record LinkChange(
      @Nullable String period,
      String id,
      @Nullable String from,
      @Nullable String to,
      Trend trend,
      @Nullable Double congestionBefore,
      @Nullable Double congestionAfter,
      @Nullable Double utilizationBefore,
      @Nullable Double utilizationAfter) {}

  /** A demand row's throughput, intact and at its worst, in both runs. */
  public record DemandChange(
      @Nullable String period,
      String id,
      @Nullable String tier,
      Trend trend,
      @Nullable Double throughputBefore,
      @Nullable Double throughputAfter,
      @Nullable Double worstThroughputBefore,
      @Nullable Double worstThroughputAfter) {}
}
