package io.headroom.formats.draft;

import org.jspecify.annotations.Nullable;

/** Notices traffic that fills one half of a matrix only, as it does when meant for both ways. */
public final class Halves {
  private static final int FEWEST = 3;

  private int above;
  private int below;

  /** Counts a demand between the nodes at these positions, if both are known. */
  public void add(@Nullable Integer from, @Nullable Integer to) {
    if (from != null && to != null) {
      above += from < to ? 1 : 0;
      below += from > to ? 1 : 0;
    }
  }

  public void warnIfOneIsEmpty(Source source) {
    if (Math.min(above, below) == 0 && Math.max(above, below) >= FEWEST) {
      source
          .draft()
          .warn(
              DemandWarnings.of(
                  "in "
                      + source.shortName()
                      + " fill only half of the matrix. Each goes one way: add the return traffic if there is any."));
    }
  }
}
