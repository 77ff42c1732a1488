package io.headroom.engine.result;

import org.jspecify.annotations.Nullable;

/** What one slice gets. {@code carried} and {@code equivalentCapacity} are bit/s. */
public record SliceResult(
    String id,
    String link,
    double blocking,
    double carried,
    @Nullable Double equivalentCapacity,
    @Nullable Double fairnessRatio,
    Method method,
    Accuracy accuracy) {}
