package io.headroom.engine.slicing;

import static io.headroom.engine.slicing.SharedLink.ROUNDING;

import io.headroom.engine.model.Slice;
import io.headroom.engine.model.Slicing;
import java.util.stream.IntStream;

/**
 * The admission rule of stochastic fair sharing (Manivasakan, Hamdi and Tsang). Slice j uses u_j of
 * its provisioned c_j. A session of bandwidth b is admitted if Σ u + b + Σ t_j ≤ C, the last sum
 * over the slices whose u / c is strictly lower than its own. Under fair-share admission, with the
 * slices in order of u / c and ties in the order given:
 *
 * <pre>
 * f_j = c_j (C − Σ_{k&lt;j} (u_k + t_k)) / Σ_{k≥j} c_k      t_j = max(0, min(reservation_j, f_j − u_j))
 * </pre>
 *
 * One instance serves one thread.
 */
final class TrunkReservation {
  private final double capacity;
  private final Slice[] slices;
  private final boolean fairShare;
  private final double[] usages;

  /** Kept from one state to the next, where it is nearly right already. */
  private final int[] order;

  private final double[] provisionedFrom;

  TrunkReservation(SharedLink link) {
    capacity = link.capacity();
    slices = link.slices().toArray(Slice[]::new);
    fairShare = link.admission() == Slicing.Admission.FAIR_SHARE;
    usages = new double[slices.length];
    order = IntStream.range(0, slices.length).toArray();
    provisionedFrom = new double[slices.length + 1];
  }

  /** Tells for each slice whether a new session would be admitted. */
  void admit(int[] sessions, boolean[] admitted) {
    double used = 0;
    for (int slice = 0; slice < slices.length; slice++) {
      double own = sessions[slice] * slices[slice].bandwidth();
      usages[slice] = own / slices[slice].provisioned();
      used += own;
    }
    sortByUsage();
    double claimed = 0;
    double reserved = 0;
    double reservedBelow = 0;
    for (int rank = 0; rank < order.length; rank++) {
      int place = order[rank];
      Slice slice = slices[place];
      if (rank > 0 && isLower(order[rank - 1], place)) {
        reservedBelow = reserved;
      }
      admitted[place] = used + slice.bandwidth() + reservedBelow <= capacity * ROUNDING;
      double own = sessions[place] * slice.bandwidth();
      double reservation = slice.reservation();
      if (fairShare) {
        double fair = slice.provisioned() * (capacity - claimed) / provisionedFrom[rank];
        reservation = Math.max(0, Math.min(reservation, fair - own));
      }
      reserved += reservation;
      claimed += own + reservation;
    }
  }

  private void sortByUsage() {
    for (int next = 1; next < order.length; next++) {
      int slice = order[next];
      int rank = next;
      for (; rank > 0 && precedes(slice, order[rank - 1]); rank--) {
        order[rank] = order[rank - 1];
      }
      order[rank] = slice;
    }
    for (int rank = order.length - 1; rank >= 0; rank--) {
      provisionedFrom[rank] = provisionedFrom[rank + 1] + slices[order[rank]].provisioned();
    }
  }

  private boolean precedes(int first, int second) {
    return isLower(first, second) || (first < second && !isLower(second, first));
  }

  private boolean isLower(int first, int second) {
    return usages[first] * ROUNDING < usages[second];
  }
}
