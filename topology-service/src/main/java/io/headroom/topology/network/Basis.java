package io.headroom.topology.network;

import io.headroom.engine.model.RunOptions;
import org.jspecify.annotations.Nullable;

/**
 * A version of a network with a forecast in place: what a run starts from.
 *
 * @param forecastVersion null for the network's own demands
 * @param options the network's
 */
public record Basis(
    String network,
    int networkVersion,
    @Nullable Integer forecastVersion,
    @Nullable String forecastId,
    PackedScenario packed,
    RunOptions options) {}
