package io.headroom.topology.network;

import io.headroom.engine.model.RunOptions;
import java.time.Instant;

/**
 * One stored state of a network.
 *
 * @param options those that it was submitted with, which its events and plans inherit
 */
public record NetworkVersion(
    String name, int version, Instant createdAt, RunOptions options, Summary summary) {}
