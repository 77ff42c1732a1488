package io.headroom.engine.solving;

import io.headroom.engine.result.DemandStatus;
import io.headroom.engine.result.FailureResult;
import io.headroom.engine.result.Method;
import io.headroom.engine.result.UpgradePlan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the solver finds in one work unit, packed for transport. In the arrays NaN stands for a
 * figure that does not apply. Only the part for the unit's kind is present.
 */
public record UnitFigures(
    int unit,
    @Nullable Intact intact,
    @Nullable Sweep sweep,
    @Nullable UpgradePlan plan,
    List<String> notes) {

  /**
   * The intact network. The arrays from {@code load} to {@code limitingArcs} are by demand row (a
   * demand and tier), and the rest by link direction.
   *
   * @param status ordinals of {@link DemandStatus}
   * @param method ordinals of {@link Method}
   * @param limitingArcs for each row the same number of link directions to blame, padded with -1
   */
  @SuppressWarnings("ArrayRecordComponent") // Packed, since a run may have millions of rows.
  public record Intact(
      double[] load,
      byte[] status,
      byte[] method,
      double[] throughput,
      double[] lower,
      double[] upper,
      double[] arrivalCongestion,
      double[] timeCongestion,
      int[] limitingArcs,
      double[] bottleneck,
      double[] congestion,
      byte[] linkMethod) {}

  /**
   * A slice of the failure cases, with the demand rows that one of them makes worse.
   *
   * @param congestion the solver's own figure for each entry of the unit's link loads; empty when
   *     all of them are open
   */
  @SuppressWarnings("ArrayRecordComponent") // Packed, since a run may have millions of rows.
  public record Sweep(
      List<FailureResult> failures,
      int[] rows,
      double[] worstThroughput,
      int[] worstFailure,
      byte[] method,
      int[] limitingArcs,
      double[] congestion) {}
}
