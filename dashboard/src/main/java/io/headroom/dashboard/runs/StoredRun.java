package io.headroom.dashboard.runs;

import io.headroom.engine.result.RunResult;
import io.headroom.events.RunStatus;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A run and how far it has come. Change it only while holding {@link Runs#lock}. */
@Entity
@Table(name = "runs")
public class StoredRun {
  @Id long key;
  UUID id;
  boolean deleted;
  String name;
  String network;
  int networkVersion;
  @Nullable Integer forecastVersion;
  @Nullable String forecastId;
  @Nullable String plan;
  String trigger;
  int changes;
  Instant createdAt;
  @Nullable Instant finishedAt;

  @Enumerated(EnumType.STRING)
  RunStatus status;

  int units;
  int unitsDone;
  @Nullable String reason;
  boolean refused;
  @Nullable String verdict;
  @Nullable Boolean breached;

  /** What the run's rows are stored under. It is never used again. */
  public long key() {
    return key;
  }

  public boolean isDeleted() {
    return deleted;
  }

  public int units() {
    return units;
  }

  public void begin() {
    status = RunStatus.RUNNING;
  }

  public void countUnit() {
    unitsDone++;
  }

  public void complete(RunResult result) {
    end(RunStatus.COMPLETE);
    verdict = result.verdict();
    breached = result.breached();
  }

  public void fail(String why, boolean inputAtFault) {
    end(RunStatus.FAILED);
    // PostgreSQL's text cannot hold this character, and a reason may quote anything.
    reason = why.replace('\0', '\uFFFD');
    refused = inputAtFault;
  }

  public void cancel() {
    end(RunStatus.CANCELLED);
  }

  /** Keeps nothing but the id. */
  public void erase() {
    end(RunStatus.CANCELLED);
    deleted = true;
    name = "";
    network = "";
    forecastId = null;
    plan = null;
    reason = null;
    verdict = null;
  }

  public RunState state() {
    return new RunState(
        id,
        name,
        status,
        forecastId,
        network,
        networkVersion,
        forecastVersion,
        plan,
        trigger,
        changes,
        createdAt,
        finishedAt,
        new RunState.Progress(unitsDone, units),
        reason,
        refused,
        verdict,
        breached);
  }

  private void end(RunStatus ending) {
    status = ending;
    finishedAt = Instant.now();
  }
}
