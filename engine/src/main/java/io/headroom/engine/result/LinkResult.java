package io.headroom.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One direction of a link in one period. Rates are bit/s; a figure that does not apply is null.
 *
 * <p>The fields from {@code requiredCapacity} on cover the intact network and every failure case.
 *
 * @param utilization null for a loaded link with nothing installed
 * @param congestion the share of time that its flows' peaks add up to more than its capacity
 * @param bottleneck in a tree, the share of time that it is congested and none nearer the root is
 * @param requiredCapacity the least capacity that meets the congestion target
 * @param headroom the factor by which its load may grow before it misses that target
 * @param worstFailure the failure behind the worst load; null when none adds to it
 * @param worstCongestionFailure the failure behind the worst congestion
 * @param meetsTarget false when it is overloaded or misses the congestion target
 * @param firstBreach the first period of the run in which it does not meet the target
 * @param loadByPeak the load in the intact network
 * @param worstLoadByPeak the load in the case of the worst congestion
 */
public record LinkResult(
    @Nullable String period,
    String id,
    @Nullable String from,
    @Nullable String to,
    double capacity,
    double load,
    @Nullable Double utilization,
    @Nullable Double congestion,
    @Nullable Double bottleneck,
    @Nullable Double requiredCapacity,
    @Nullable Double headroom,
    double worstLoad,
    @Nullable Double worstUtilization,
    @Nullable String worstFailure,
    @Nullable Double worstCongestion,
    @Nullable String worstCongestionFailure,
    @Nullable Boolean meetsTarget,
    @Nullable String firstBreach,
    List<PeakLoad> loadByPeak,
    List<PeakLoad> worstLoadByPeak,
    Method method,
    Accuracy accuracy) {}
