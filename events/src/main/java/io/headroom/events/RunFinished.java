package io.headroom.events;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The dashboard's last word on a run, which frees its place in the backlog and stops its work. */
public record RunFinished(UUID runId, RunStatus status, @Nullable String reason)
    implements Message {
  public RunFinished {
    Fields.present("runId", runId);
    Fields.present("status", status);
    if (!status.ended()) {
      throw new BadMessageException("a run cannot finish as " + status.label());
    }
  }

  @Override
  public Topic topic() {
    return Topic.FINISHED_RUNS;
  }
}
