package io.headroom.engine.slicing;

import io.headroom.engine.flow.Monitor;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * One history of the sessions on a link. Arrivals are Poisson, so a slice's blocking is the share
 * of time for which it would be refused: refused arrivals need no events, and each state counts for
 * its mean duration rather than for a drawn one.
 */
final class SessionHistory {
  private static final int EVENTS_PER_CHECKPOINT = 1 << 14;

  private final TrunkReservation rule;
  private final SplittableRandom random;
  private final double[] arrivalRates;
  private final double[] endRates;
  private final int[] sessions;
  private final boolean[] admitted;
  private final double[] blockedTime;
  private double time;
  private long events;

  SessionHistory(SharedLink link, int[] start, SplittableRandom random) {
    this.random = random;
    rule = new TrunkReservation(link);
    arrivalRates = link.slices().stream().mapToDouble(slice -> slice.arrivalRate()).toArray();
    endRates = link.slices().stream().mapToDouble(slice -> 1 / slice.holdingTime()).toArray();
    sessions = start.clone();
    admitted = new boolean[sessions.length];
    blockedTime = new double[sessions.length];
  }

  /** Runs until it has measured this long, or has had so many events in all; true if the former. */
  boolean run(double duration, long maxEvents, Monitor monitor) {
    while (time < duration && events < maxEvents) {
      if (events++ % EVENTS_PER_CHECKPOINT == 0) {
        monitor.checkpoint();
      }
      step(duration);
    }
    return time >= duration;
  }

  private void step(double duration) {
    rule.admit(sessions, admitted);
    double rate = 0;
    for (int slice = 0; slice < sessions.length; slice++) {
      rate += (admitted[slice] ? arrivalRates[slice] : 0) + sessions[slice] * endRates[slice];
    }
    double stay = rate > 0 ? 1 / rate : duration;
    time += stay;
    for (int slice = 0; slice < sessions.length; slice++) {
      blockedTime[slice] += admitted[slice] ? 0 : stay;
    }
    double drawn = random.nextDouble() * rate;
    for (int slice = 0; slice < sessions.length; slice++) {
      drawn -= admitted[slice] ? arrivalRates[slice] : 0;
      if (drawn < 0) {
        sessions[slice]++;
        return;
      }
      drawn -= sessions[slice] * endRates[slice];
      if (drawn < 0) {
        sessions[slice]--;
        return;
      }
    }
  }

  /** Ends the warm-up. */
  void startMeasuring() {
    time = 0;
    Arrays.fill(blockedTime, 0);
  }

  double time() {
    return time;
  }

  double blockedTime(int slice) {
    return blockedTime[slice];
  }
}
