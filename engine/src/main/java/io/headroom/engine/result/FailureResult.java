package io.headroom.engine.result;

import io.headroom.engine.model.FailureKind;
import org.jspecify.annotations.Nullable;

/**
 * The network under one failure, in one period.
 *
 * @param id of the node, the risk group, or the circuit's first link
 * @param maxUtilization null when a link with nothing installed is loaded
 * @param unreachableLoad the load, in bit/s, that has no path
 * @param linksMissingTarget link directions that are overloaded or miss the congestion target
 * @param demandsMissingTarget demand rows that are not served or miss the throughput target
 */
public record FailureResult(
    @Nullable String period,
    String id,
    FailureKind kind,
    @Nullable Double maxUtilization,
    @Nullable String busiestLink,
    double unreachableLoad,
    int linksMissingTarget,
    int demandsMissingTarget) {}
