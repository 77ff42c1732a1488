package io.headroom.engine.solving;

import io.headroom.engine.link.LinkTraffic;

/**
 * One arc in one case.
 *
 * @param failure the place of the failure case, or {@link #INTACT}
 * @param open whether its load is offered whatever the network does
 * @param congestion NaN where there is no such figure
 */
public record ArcCase(int arc, int failure, LinkTraffic traffic, boolean open, double congestion) {
  public static final int INTACT = -1;

  public boolean misses(TargetCheck check, double capacity) {
    boolean overloaded = open ? LinkTraffic.overloads(traffic.total(), capacity) : capacity == 0;
    return check.linkMisses(congestion, overloaded);
  }

  /** Whether this case makes the other needless to keep: it is at least as bad in every way. */
  boolean covers(ArcCase other) {
    return traffic.covers(other.traffic) && (other.open || !(other.congestion > congestion));
  }
}
