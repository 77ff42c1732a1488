package io.headroom.dashboard.results;

import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.PeriodSummary;
import io.headroom.engine.result.RunResult;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One period's extremes, stored so that a chart over many runs need not read their demands.
 *
 * @param worstThroughputShare the least throughput of a demand with a peak, as a fraction of that
 *     peak, over the intact network and every failure case
 * @param meanThroughputShare that fraction in the intact network, averaged by load
 */
record PeriodFigures(
    @Nullable String id,
    @Nullable LocalDate date,
    double load,
    int linksMissingTarget,
    int demandsMissingTarget,
    @Nullable Double worstCongestion,
    @Nullable Double worstUtilization,
    @Nullable Double leastHeadroom,
    @Nullable Double worstThroughputShare,
    @Nullable Double meanThroughputShare,
    @Nullable Double congestionTarget,
    @Nullable Double throughputTarget) {

  static List<PeriodFigures> of(RunResult result) {
    Map<@Nullable String, Tally> tallies = new HashMap<>();
    for (LinkResult link : result.links()) {
      tallies.computeIfAbsent(link.period(), period -> new Tally()).add(link);
    }
    for (DemandResult demand : result.demands()) {
      tallies.computeIfAbsent(demand.period(), period -> new Tally()).add(demand);
    }
    return result.periods().stream()
        .map(period -> tallies.getOrDefault(period.id(), new Tally()).figures(period, result))
        .toList();
  }

  private static final class Tally {
    private @Nullable Double congestion;
    private @Nullable Double utilization;
    private @Nullable Double headroom;
    private double worstShare = Double.POSITIVE_INFINITY;
    private double weightedShares;
    private double loadWithPeak;

    void add(LinkResult link) {
      congestion = either(congestion, link.worstCongestion(), Math::max);
      utilization = either(utilization, link.worstUtilization(), Math::max);
      headroom = either(headroom, link.headroom(), Math::min);
    }

    void add(DemandResult demand) {
      Double peak = demand.peak();
      if (peak != null) {
        worstShare = Math.min(worstShare, demand.worstThroughput() / peak);
        weightedShares += demand.load() * demand.throughput() / peak;
        loadWithPeak += demand.load();
      }
    }

    PeriodFigures figures(PeriodSummary period, RunResult result) {
      return new PeriodFigures(
          period.id(),
          period.date(),
          period.load(),
          period.linksMissingTarget(),
          period.demandsMissingTarget(),
          congestion,
          utilization,
          headroom,
          Double.isFinite(worstShare) ? worstShare : null,
          loadWithPeak > 0 ? weightedShares / loadWithPeak : null,
          result.targets().congestion(),
          result.targets().throughput());
    }

    private static @Nullable Double either(
        @Nullable Double a, @Nullable Double b, BinaryOperator<Double> choice) {
      if (a == null || b == null) {
        return a == null ? b : a;
      }
      return choice.apply(a, b);
    }
  }
}
