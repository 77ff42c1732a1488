package io.headroom.engine.population;

import io.headroom.engine.convolution.Ticks;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.model.Traffic;

/**
 * A class of flows on a {@link PopulationLink}, with rates in ticks. Time t stretches each idle
 * user's weight from 1 to 1 + c t, and an open class's by e^(α t).
 *
 * @param users zero for an open class
 * @param offer one idle user's flow size over think time, c; or an open class's load, α
 * @param peak zero where the link cannot carry it, which acts as no peak
 */
record Source(int users, double offer, long peak) {
  static Source of(FlowClass flows, Ticks ticks, long capacity) {
    long peak = ticks.count(flows.peak()) > capacity ? 0 : ticks.count(flows.peak());
    return flows.traffic() instanceof Traffic.Population population
        ? new Source(
            population.users(), ticks.measure(flows.flowSize() / population.thinkTime()), peak)
        : new Source(0, ticks.measure(flows.openLoad()), peak);
  }

  boolean isLimited() {
    return peak > 0;
  }

  boolean isOpen() {
    return users == 0;
  }

  /** The whole weight of one user, idle or at the peak; 1 for an open class. */
  double userWeight(double time) {
    return isOpen() ? 1 : 1 + offer * time + (isLimited() ? offer / (double) peak : 0);
  }

  /** The log of the class's whole weight, over that at time zero. */
  double logGrowth(double time) {
    return isOpen() ? offer * time : users * Math.log1p(offer * time / userWeight(0));
  }

  /** The class's mean demand, which is also the slope of {@link #logGrowth}. */
  double load(double time) {
    return isOpen() ? offer : users * offer / userWeight(time);
  }

  /** The odds that a user runs at the peak. */
  double odds(double time) {
    return offer / (double) peak / (1 + offer * time);
  }
}
