package io.headroom.engine.result;

import org.jspecify.annotations.Nullable;

/** The load, in bit/s, of the flows that share a peak rate; a null peak is no limit. */
public record PeakLoad(@Nullable Double peak, double load) {}
