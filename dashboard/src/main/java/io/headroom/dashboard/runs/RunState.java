package io.headroom.dashboard.runs;

import io.headroom.events.RunStatus;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A run as the API shows it.
 *
 * @param changes how many what-if changes were applied to the network
 * @param reason why it failed
 * @param refused whether it failed because of its input
 */
public record RunState(
    UUID id,
    String name,
    RunStatus status,
    @Nullable String forecastId,
    String network,
    int networkVersion,
    @Nullable Integer forecastVersion,
    @Nullable String plan,
    String trigger,
    int changes,
    Instant createdAt,
    @Nullable Instant finishedAt,
    Progress progress,
    @Nullable String reason,
    boolean refused,
    @Nullable String verdict,
    @Nullable Boolean breached) {

  /** Work units that both kinds of worker have reported. */
  public record Progress(int done, int total) {}

  public boolean hasEnded() {
    return status.ended();
  }

  /** Whether every unit has been reported, and only putting them together remains. */
  public boolean awaitsAssembly() {
    return !hasEnded() && progress.done() == progress.total();
  }
}
