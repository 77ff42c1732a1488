package io.headroom.engine.result;

import io.headroom.engine.model.Slicing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How one link is shared among its slices, beside the other ways to share it. Rates are bit/s.
 *
 * @param blocking the share of all sessions refused, under the scenario's own reservations
 * @param fairnessIndex Jain's index over the slices' fairness ratios; 1 is perfectly fair
 * @param completeSharing any session is admitted if it fits
 * @param completePartitioning each slice keeps to its provisioned capacity
 * @param sweep the same reservation for every slice, in rising order from zero
 */
public record SlicedLinkResult(
    String link,
    double capacity,
    Slicing.Admission admission,
    double blocking,
    double carried,
    @Nullable Double fairnessIndex,
    Policy completeSharing,
    Policy completePartitioning,
    List<Policy> sweep,
    Recommendation recommendation) {

  /**
   * One way to share the link, under the scenario's traffic.
   *
   * @param reservation of every slice; null for complete partitioning
   * @param blocking the share of all sessions refused
   * @param floodBlocking the worst blocking of a well-behaved slice while another floods the link;
   *     null with a single slice, or if its simulation was too short to tell
   */
  public record Policy(
      @Nullable Double reservation,
      double blocking,
      double carried,
      @Nullable Double fairnessIndex,
      @Nullable Double floodBlocking,
      List<Share> slices,
      Accuracy accuracy) {}

  /** What one slice gets under a policy. */
  public record Share(
      String id,
      double blocking,
      double carried,
      @Nullable Double equivalentCapacity,
      @Nullable Double fairnessRatio) {}

  /**
   * The least reservation that protects well-behaved slices from a flood.
   *
   * @param reservation for every slice; null when none meets the target, or with a single slice
   * @param floodBlocking what that reservation achieves; without one, the best that any did
   * @param explanation the finding in a sentence of plain words
   */
  public record Recommendation(
      double blockingTarget,
      @Nullable Double reservation,
      @Nullable Double floodBlocking,
      String explanation) {}
}
