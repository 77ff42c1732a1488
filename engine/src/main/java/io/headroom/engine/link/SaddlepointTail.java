package io.headroom.engine.link;

import org.hipparchus.special.Erf;

/**
 * The occupancy from the tail of the unconstrained load, by the lattice form of Lugannani and Rice:
 * T(m) = Q(w) + φ(w)(1/u − 1/w). Its cost does not depend on the capacity. {@link SaddlepointGuard}
 * says when to trust it.
 */
final class SaddlepointTail implements Occupancy {
  private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

  /** Below this w, 1/u − 1/w loses more to rounding than its limit is off. */
  private static final double CENTRE = 1e-6;

  private final double capacity;
  private final LatticeTraffic traffic;
  private final double beyondCapacity;

  SaddlepointTail(double capacity, LatticeTraffic traffic) {
    this.capacity = capacity;
    this.traffic = traffic;
    this.beyondCapacity = tailLeaving(0);
  }

  @Override
  public double withLessFreeThan(double room) {
    return Math.max(0, tailLeaving(room) - beyondCapacity);
  }

  @Override
  public double withFree(double room) {
    return 1 - (room == 0 ? beyondCapacity : tailLeaving(room));
  }

  private double tailLeaving(double room) {
    if (room > capacity) {
      return 1;
    }
    double t =
        traffic.tiltTo((double) Lattice.floorOfDifference(capacity, room, traffic.step) + 0.5);
    double rate = traffic.rateFunction(t);
    double w = Math.copySign(Math.sqrt(2 * rate), t);
    double variance = traffic.cumulant(2, t);
    double correction =
        Math.abs(w) < CENTRE
            ? -traffic.cumulant(3, t) / (6 * variance * Math.sqrt(variance))
            : 1 / (2 * Math.sinh(t / 2) * Math.sqrt(variance)) - 1 / w;
    double tail = Erf.erfc(w / Math.sqrt(2)) / 2 + Math.exp(-rate) / ROOT_TWO_PI * correction;
    return Math.min(1, Math.max(0, tail));
  }
}
