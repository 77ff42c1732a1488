package io.headroom.topology.network;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One stored forecast for a network.
 *
 * @param eventId null for one that came by REST
 */
public record ForecastVersion(
    String network,
    int version,
    Instant createdAt,
    @Nullable String eventId,
    int demands,
    int periods) {}
