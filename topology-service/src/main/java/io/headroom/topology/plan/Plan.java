package io.headroom.topology.plan;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A saved plan.
 *
 * @param options those that it sets; the others are the network's
 * @param nextFiring null when it has no cron expression, or is paused
 */
public record Plan(
    String name,
    String network,
    List<Object> changes,
    Object options,
    @Nullable String cron,
    String zone,
    boolean paused,
    Instant createdAt,
    @Nullable Instant nextFiring,
    @Nullable Firing lastFiring) {}
