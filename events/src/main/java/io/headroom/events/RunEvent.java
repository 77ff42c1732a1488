package io.headroom.events;

import io.headroom.engine.model.RunOptions;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A step in a run's life, for the dashboard. */
public sealed interface RunEvent extends Message {
  @Override
  default Topic topic() {
    return Topic.RUNS;
  }

  /**
   * The run was accepted.
   *
   * @param forecastVersion null when it uses the network's own demands
   * @param forecastId of the forecast event that started it
   * @param trigger submission, event, plan, schedule or repeat
   * @param changes how many what-if changes it applies
   */
  record Started(
      UUID runId,
      String name,
      Instant createdAt,
      String network,
      int networkVersion,
      @Nullable Integer forecastVersion,
      @Nullable String forecastId,
      @Nullable String plan,
      String trigger,
      int changes,
      RunOptions options,
      int units,
      String productVersion)
      implements RunEvent {
    public Started {
      Fields.present("runId", runId);
      Fields.present("name", name);
      Fields.present("createdAt", createdAt);
      Fields.present("network", network);
      Fields.present("trigger", trigger);
      Fields.present("options", options);
      Fields.present("productVersion", productVersion);
      Fields.numbered("unit", 0, units);
    }
  }

  /** A worker is on a long unit of it, so no result has shown yet that it is running. */
  record Underway(UUID runId) implements RunEvent {
    public Underway {
      Fields.present("runId", runId);
    }
  }

  /**
   * The run cannot be completed.
   *
   * @param refused whether the input is at fault, rather than the services
   */
  record Failed(UUID runId, String reason, boolean refused) implements RunEvent {
    public Failed {
      Fields.present("runId", runId);
      Fields.present("reason", reason);
    }
  }

  /** A planner stopped it. */
  record Cancelled(UUID runId) implements RunEvent {
    public Cancelled {
      Fields.present("runId", runId);
    }
  }

  /** It is to be forgotten, with its results. */
  record Deleted(UUID runId) implements RunEvent {
    public Deleted {
      Fields.present("runId", runId);
    }
  }
}
