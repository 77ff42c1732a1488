package io.headroom.events;

import java.util.UUID;

/**
 * Figures for the dashboard to stage. A run is complete when each of its {@code units} has all its
 * {@code parts} of both kinds; {@link Figures} then reads the bytes.
 */
public sealed interface ResultPart extends Message {
  Lane lane();

  int units();

  int unit();

  int part();

  int parts();

  byte[] bytes();

  @Override
  default Topic topic() {
    return lane().choose(Topic.RESULTS_SMALL, Topic.RESULTS_LARGE);
  }

  /** A cut of what the solver found in a unit. */
  @SuppressWarnings("ArrayRecordComponent") // Opaque, and never compared.
  record Solved(UUID runId, Lane lane, int units, int unit, int part, int parts, byte[] bytes)
      implements ResultPart {
    public Solved {
      Fields.ofUnit(runId, lane, unit, units);
      Fields.numbered("part", part, parts);
      Fields.present("bytes", bytes);
    }
  }

  /** The congestion step's whole answer to one piece of a unit's loads. */
  @SuppressWarnings("ArrayRecordComponent") // Opaque, and never compared.
  record Assessed(UUID runId, Lane lane, int units, int unit, int part, int parts, byte[] bytes)
      implements ResultPart {
    public Assessed {
      Fields.ofUnit(runId, lane, unit, units);
      Fields.numbered("part", part, parts);
      Fields.present("bytes", bytes);
    }
  }
}
