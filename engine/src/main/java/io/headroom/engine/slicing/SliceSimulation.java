package io.headroom.engine.slicing;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.Slice;
import io.headroom.engine.result.Method;
import io.headroom.engine.simulation.Estimate;
import io.headroom.engine.simulation.Seeds;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Blocking by independent replications, on the caller's fork-join pool. */
final class SliceSimulation {
  private static final int HOLDING_TIMES_TO_WARM = 6;
  private static final int FEWEST_REPLICATIONS = 4;
  private static final int FIRST_ROUND_EVENTS = 10_000;

  /** An event with more slices than this counts as several of the budget's. */
  private static final double SLICES_PER_EVENT = 6;

  private SliceSimulation() {}

  static Blocking run(
      SharedLink link, double precision, long maxEvents, long seed, Monitor monitor) {
    double budget = maxEvents / Math.max(1, link.size() / SLICES_PER_EVENT);
    double holding =
        link.slices().stream()
            .filter(slice -> slice.arrivalRate() > 0)
            .mapToDouble(Slice::holdingTime)
            .max()
            .orElse(1);
    double warmUp = HOLDING_TIMES_TO_WARM * holding;
    int[] sessions = Fairness.sessions(link);
    double eventRate =
        IntStream.range(0, link.size())
            .mapToDouble(slice -> 2.0 * sessions[slice] / link.slices().get(slice).holdingTime())
            .sum();
    int count = Estimate.MAX_REPLICATIONS;
    while (count > FEWEST_REPLICATIONS && 5 * count * warmUp * eventRate > budget) {
      count /= 2;
    }
    SplittableRandom random = Seeds.stream(seed, 0);
    List<SessionHistory> histories = new ArrayList<>();
    while (histories.size() < count) {
      histories.add(new SessionHistory(link, sessions, random.split()));
    }
    long each = (long) Math.max(3, budget / count);
    boolean warm = runAll(histories, warmUp, each / 3, monitor);
    histories.forEach(SessionHistory::startMeasuring);
    double length = Math.max(2 * warmUp, FIRST_ROUND_EVENTS / Math.max(eventRate, 1 / holding));
    // Without its warm-up, a history says nothing that can be trusted.
    double spell =
        warm
            ? holding / Math.sqrt(Math.max(1, IntStream.of(sessions).asDoubleStream().sum()))
            : Double.MAX_VALUE;
    while (true) {
      boolean withinBudget = runAll(histories, length, each, monitor);
      List<Estimate> estimates =
          IntStream.range(0, link.size())
              .mapToObj(slice -> estimate(histories, slice, spell))
              .toList();
      double excess =
          estimates.stream()
              .mapToDouble(found -> found.halfWidth() / (precision * found.value()))
              .max()
              .orElse(0);
      if (excess <= 1 || !withinBudget) {
        return new Blocking(estimates, Method.SIMULATION, excess <= 1);
      }
      length *= Estimate.lengthening(excess);
    }
  }

  private static boolean runAll(
      List<SessionHistory> histories, double duration, long maxEvents, Monitor monitor) {
    return !histories.parallelStream()
        .map(history -> history.run(duration, maxEvents, monitor))
        .toList()
        .contains(false);
  }

  /**
   * Blocking comes in spells, and the replications say nothing of spells that none of them met. By
   * the rule of three there may be three such; one lasts about a holding time over the square root
   * of the sessions on the link.
   */
  private static Estimate estimate(List<SessionHistory> histories, int slice, double spell) {
    double measured = histories.stream().mapToDouble(SessionHistory::time).sum();
    return Estimate.ratio(histories, history -> history.blockedTime(slice), SessionHistory::time)
        .noNarrowerThan(Math.min(1, 3 * (spell / measured)));
  }
}
