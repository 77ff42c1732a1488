package io.headroom.events;

import java.util.UUID;

/** What the services tell each other about a run. Any message may arrive twice, or out of order. */
public sealed interface Message
    permits RunEvent, RunFinished, WorkAssigned, LoadsPiece, ResultPart {
  UUID runId();

  Topic topic();

  /**
   * Picks the partition, modulo their number. Equal for all of a run's messages, unless they are
   * work to share out: that counts up, so that it is dealt evenly.
   */
  default int spread() {
    return runId().hashCode();
  }
}
