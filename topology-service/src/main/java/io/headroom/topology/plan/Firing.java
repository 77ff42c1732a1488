package io.headroom.topology.plan;

import io.headroom.events.RunStatus;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One time that a plan ran, or should have.
 *
 * @param scheduledFor null when someone ran it by hand
 * @param runId null when no run could start
 * @param status the run's, or failed
 */
public record Firing(
    Instant at,
    @Nullable Instant scheduledFor,
    @Nullable UUID runId,
    RunStatus status,
    @Nullable String reason) {}
