package io.headroom.engine.result;

import org.jspecify.annotations.Nullable;

/** How fairly one link is shared among its slices: Jain's index over their fairness ratios. */
public record SlicedLinkResult(String link, @Nullable Double fairnessIndex) {}
