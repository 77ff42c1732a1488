package io.headroom.engine.result;

import org.jspecify.annotations.Nullable;

/**
 * What one slice gets under the scenario's own reservations. Rates are bit/s.
 *
 * @param offered the traffic that it would carry if no session were refused
 * @param blocking the probability that a session is refused
 * @param blockingLower equal to an exact blocking; otherwise the end of a 95% interval
 * @param equivalentCapacity the private link that would give it the same blocking; null when it
 *     offers nothing, or its blocking is too small to tell from zero
 * @param fairCapacity its max-min fair part of the link
 * @param fairnessRatio the equivalent capacity over the fair capacity
 */
public record SliceResult(
    String id,
    String link,
    double provisioned,
    double reservation,
    double offered,
    double blocking,
    double blockingLower,
    double blockingUpper,
    double carried,
    @Nullable Double equivalentCapacity,
    double fairCapacity,
    @Nullable Double fairnessRatio,
    Method method,
    Accuracy accuracy) {}
