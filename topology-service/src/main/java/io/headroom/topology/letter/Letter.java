package io.headroom.topology.letter;

import io.headroom.formats.input.InputProblem;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A record that was set aside, with the reason.
 *
 * @param excerpt the start of its value
 * @param eventId like {@code network}, of a rejected event that could be read that far
 */
public record Letter(
    long id,
    Instant at,
    String topic,
    int partition,
    long offset,
    @Nullable String key,
    String service,
    String reason,
    List<InputProblem> problems,
    @Nullable String eventId,
    @Nullable String network,
    int size,
    String excerpt,
    @Nullable Instant replayedAt) {

  /** The two lists of them. */
  public enum Kind {
    DEAD_LETTER,
    REJECTED_EVENT
  }
}
