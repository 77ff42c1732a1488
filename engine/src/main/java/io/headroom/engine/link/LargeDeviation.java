package io.headroom.engine.link;

import io.headroom.engine.result.Method;

/**
 * The local large-deviation formulas as Bonald, Haddad and Mazumdar published them. They take the
 * state sum as 1, so on a small, busy link they are too high; each figure is capped at 1.
 */
final class LargeDeviation {
  private LargeDeviation() {}

  /** Every peak must be at most the capacity, and some class must offer load. */
  static LinkSolution solve(double capacity, LinkTraffic traffic, LatticeTraffic lattice) {
    double spare = capacity - traffic.total();
    double tilt = lattice.tiltTo(capacity / lattice.step);
    double variance = lattice.cumulant(2, tilt);
    Blocking blocking = new Blocking(lattice, capacity, tilt);
    double congestion = blocking.inflow(traffic) / spare;
    LinkSolution solution =
        new LinkSolution(Method.LARGE_DEVIATION, Math.min(1, congestion), traffic.classes());
    for (int i = 0; i < traffic.classes(); i++) {
      double peak = traffic.peaks[i];
      double arrival = congestion + blocking.of(peak);
      Blocking beside =
          new Blocking(lattice, capacity - peak, tilt - peak / lattice.step / variance);
      double time = (peak * arrival + beside.inflow(traffic)) / spare;
      solution.arrivalCongestion[i] = Math.min(1, arrival);
      solution.timeCongestion[i] = Math.min(1, time);
      // From F = 1 − (1 − P) γ / r.
      double delay = time < 1 ? (time - arrival) / (1 - time) / peak : Double.POSITIVE_INFINITY;
      solution.setDelay(i, delay, peak, capacity, traffic.total());
    }
    return solution;
  }

  /** The loss system's blocking: e^(−I) e^(τε) / (σ sqrt(2π)) × (1 − e^(τr)) / (1 − e^τ). */
  private record Blocking(LatticeTraffic lattice, double capacity, double tilt) {
    double of(double peak) {
      double whole = (double) Lattice.floor(capacity, lattice.step);
      double rate = lattice.rateFunction(tilt) + tilt * (whole - lattice.cumulant(1, tilt));
      double steps = peak / lattice.step;
      double states = tilt == 0 ? steps : Math.expm1(tilt * steps) / Math.expm1(tilt);
      return Math.exp(Math.log(states) - rate) / Math.sqrt(2 * Math.PI * lattice.cumulant(2, tilt));
    }

    double inflow(LinkTraffic traffic) {
      double sum = 0;
      for (int j = 0; j < traffic.classes(); j++) {
        sum += traffic.loads[j] * of(traffic.peaks[j]);
      }
      return sum;
    }
  }
}
