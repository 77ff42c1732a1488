package io.headroom.topology.run;

import io.headroom.engine.model.RunOptions;
import io.headroom.events.RunStatus;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Exactly what a run was made from. Its status is queued until it ends; the dashboard has its
 * progress.
 *
 * @param forecastVersion null when it used the network's own demands
 */
public record Submission(
    UUID id,
    String name,
    RunStatus status,
    @Nullable String reason,
    Instant createdAt,
    @Nullable Instant finishedAt,
    String network,
    int networkVersion,
    @Nullable Integer forecastVersion,
    @Nullable String forecastId,
    @Nullable String plan,
    Trigger trigger,
    List<Object> changes,
    RunOptions options,
    int units,
    String productVersion) {}
