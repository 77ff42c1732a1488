package io.headroom.engine.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the customers of one demand and tier get in one period, in the intact network unless the
 * field says worst. Rates are bit/s; a figure that does not apply is null.
 *
 * @param period null in a scenario with no periods
 * @param load offered; for a finite population or fixed flows, carried
 * @param throughput mean flow size over mean transfer time; 0 when overloaded or unreachable
 * @param arrivalCongestion the probability that a new flow does not get its peak at once
 * @param timeCongestion the share of a flow's life spent below its peak
 * @param meanFlows the mean number of flows in progress
 * @param transferTime the mean, in seconds, where the demand gives a flow size
 * @param worstThroughput the least over the intact network and every failure but that of its own
 *     ends
 * @param worstFailure the failure behind that; null when none makes it worse
 * @param worstAccuracy the accuracy of the worst throughput, which may be less than the row's
 * @param meetsTarget whether the worst throughput meets the throughput target
 * @param limitingLinks where it misses the target, the links to blame, the worst first
 */
public record DemandResult(
    @Nullable String period,
    String id,
    @Nullable String tier,
    @Nullable String from,
    @Nullable String to,
    double load,
    @Nullable Double peak,
    DemandStatus status,
    double throughput,
    double throughputLower,
    double throughputUpper,
    @Nullable Double arrivalCongestion,
    @Nullable Double timeCongestion,
    @Nullable Double meanFlows,
    @Nullable Double transferTime,
    double worstThroughput,
    @Nullable String worstFailure,
    Accuracy worstAccuracy,
    @Nullable Boolean meetsTarget,
    List<String> limitingLinks,
    Method method,
    Accuracy accuracy) {}
