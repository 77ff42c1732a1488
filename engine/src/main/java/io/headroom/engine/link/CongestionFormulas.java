package io.headroom.engine.link;

import io.headroom.engine.result.Method;

/**
 * A balanced fair link's figures from its occupancy, after Bonald, Haddad and Mazumdar:
 *
 * <pre>
 * X = Σ α_i W(r_i, 0) / (C − A)      Z = S + X      P = X / Z      P_i = (X + W(r_i, 0)) / Z
 * D_i = (X + W(r_i, 0) + Σ_j α_j W(r_i + r_j, r_i) / r_i) / (C − A)      E_i = (S − W(r_i, 0)) / r_i
 * F_i = D_i / (D_i + E_i)            γ_i = Z / (D_i + E_i)
 * </pre>
 */
final class CongestionFormulas {
  private final double capacity;
  private final LinkTraffic traffic;
  private final Occupancy occupancy;
  private final double[] blocked;
  private final double congested;
  private final double allStates;

  CongestionFormulas(double capacity, LinkTraffic traffic, Occupancy occupancy) {
    this.capacity = capacity;
    this.traffic = traffic;
    this.occupancy = occupancy;
    blocked = new double[traffic.classes()];
    double inflow = 0;
    for (int i = 0; i < blocked.length; i++) {
      blocked[i] = occupancy.withLessFreeThan(traffic.peaks[i]);
      inflow += traffic.loads[i] * blocked[i];
    }
    congested = inflow / (capacity - traffic.total());
    allStates = occupancy.withFree(0) + congested;
  }

  double congestion() {
    return congested / allStates;
  }

  LinkSolution solve(Method method) {
    LinkSolution solution = new LinkSolution(method, congestion(), blocked.length);
    for (int i = 0; i < blocked.length; i++) {
      double peak = traffic.peaks[i];
      double arrivesSlowed = congested + blocked[i];
      double slowed = (arrivesSlowed + pushedOver(i) / peak) / (capacity - traffic.total());
      double atPeak = occupancy.withFree(peak) / peak;
      solution.arrivalCongestion[i] = Math.min(1, arrivesSlowed / allStates);
      solution.timeCongestion[i] = slowed / (slowed + atPeak);
      double delay = slowed / allStates - solution.arrivalCongestion[i] / peak;
      solution.setDelay(i, delay, peak, capacity, traffic.total());
    }
    return solution;
  }

  /**
   * Σ_j α_j W(r_i + r_j, r_i): arrivals that congest the link while a flow of class i has its peak.
   */
  private double pushedOver(int i) {
    double sum = 0;
    for (int j = 0; j < blocked.length; j++) {
      if (traffic.loads[j] > 0) {
        double room = traffic.peaks[i] + traffic.peaks[j];
        double between =
            room > capacity
                ? occupancy.withFree(traffic.peaks[i])
                : occupancy.withLessFreeThan(room) - blocked[i];
        sum += traffic.loads[j] * Math.max(0, between);
      }
    }
    return sum;
  }
}
