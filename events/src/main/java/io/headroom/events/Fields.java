package io.headroom.events;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The checks that keep a message with a missing or impossible field from existing. */
final class Fields {
  private Fields() {}

  static void present(String field, @Nullable Object value) {
    if (value == null) {
      throw new BadMessageException("the field '" + field + "' is missing");
    }
  }

  /** Checks the place of one thing among {@code count}, from 0. */
  static void numbered(String field, int place, int count) {
    if (place < 0 || place >= count) {
      throw new BadMessageException("there is no " + field + " " + place + " among " + count);
    }
  }

  static void ofUnit(UUID runId, Lane lane, int unit, int units) {
    present("runId", runId);
    present("lane", lane);
    numbered("unit", unit, units);
  }
}
