package io.headroom.engine.slicing;

import io.headroom.engine.model.Slicing;

/** A link with the slices that share it. */
public record SlicedLink(String link, double capacity, Slicing slicing) {}
