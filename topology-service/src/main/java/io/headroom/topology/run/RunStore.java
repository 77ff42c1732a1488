package io.headroom.topology.run;

import io.headroom.events.BadMessageException;
import io.headroom.events.RunEvent;
import io.headroom.events.RunFinished;
import io.headroom.events.RunStatus;
import io.headroom.service.http.ApiException;
import io.headroom.service.topology.RunState;
import io.headroom.topology.outbox.Outbox;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.event.Event;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Accepted runs, from then until they are forgotten. */
@Singleton
@Transactional
public class RunStore {
  private static final int BATCH = 500;

  private final Outbox outbox;
  private final Event<RunFinished> endings;

  /** What the workers need of a run: its options as JSON, and its scenario as it is stored. */
  @SuppressWarnings("ArrayRecordComponent") // Opaque, and never compared.
  public record Input(String options, byte[] scenario) {}

  RunStore(Outbox outbox, Event<RunFinished> endings) {
    this.outbox = outbox;
    this.endings = endings;
  }

  public Submission find(UUID id) {
    return existing(id, LockModeType.NONE).view();
  }

  public byte[] scenario(UUID id) {
    return existing(id, LockModeType.NONE).scenario();
  }

  /** Refuses with status 410 for a deleted run, so that workers tell it from an unknown one. */
  public RunState state(UUID id) {
    RunRow run = notGone(id);
    return new RunState(run.started(), run.status().ended());
  }

  /** Refuses as {@link #state} does. */
  public Input input(UUID id) {
    RunRow run = notGone(id);
    return new Input(run.optionsJson(), run.scenario());
  }

  public Submission cancel(UUID id) {
    RunRow run = existing(id, LockModeType.PESSIMISTIC_WRITE);
    if (!run.status().ended()) {
      end(run, RunStatus.CANCELLED, null);
      outbox.add(new RunEvent.Cancelled(id));
    } else if (run.status() != RunStatus.CANCELLED) {
      throw ApiException.conflict("the run has already ended as " + run.status().label());
    }
    return run.view();
  }

  /** The dashboard's word overrules a cancellation that reached it after the last result. */
  public void finish(RunFinished ending) {
    RunRow run = RunRow.findById(ending.runId(), LockModeType.PESSIMISTIC_WRITE);
    if (run == null) {
      throw new BadMessageException("there is no run " + ending.runId());
    }
    if (!run.deleted() && run.status() != ending.status()) {
      end(run, ending.status(), ending.reason());
    }
  }

  public void delete(UUID id) {
    erase(existing(id, LockModeType.PESSIMISTIC_WRITE));
  }

  public long countOf(String network) {
    return RunRow.count("network = ?1 and deletedAt is null", network);
  }

  public void deleteAllOf(String network) {
    locked("network = ?1 and deletedAt is null", network).list().forEach(this::erase);
  }

  /** Deletes some of the runs that ended before a time, and says whether there may be more. */
  public boolean deleteEnded(Instant before) {
    List<RunRow> old =
        locked("finishedAt < ?1 and deletedAt is null", before).page(0, BATCH).list();
    old.forEach(this::erase);
    return old.size() == BATCH;
  }

  /** Forgets even the ids of runs deleted before a time. */
  public void forgetDeleted(Instant before) {
    RunRow.delete("deletedAt < ?1", before);
  }

  /**
   * Fails runs that nothing else will end, as when a message of theirs lies in the dead letters.
   */
  public void failOverdue(Duration deadline) {
    String reason =
        "it did not end within %d s (HEADROOM_RUN_DEADLINE); see whether the workers are up, and the dead letters"
            .formatted(deadline.toSeconds());
    for (RunRow run :
        locked("status = QUEUED and createdAt < ?1", Instant.now().minus(deadline)).list()) {
      end(run, RunStatus.FAILED, reason);
      outbox.add(new RunEvent.Failed(run.id(), reason, false));
    }
  }

  static RunRow existing(UUID id, LockModeType lock) {
    RunRow run = RunRow.findById(id, lock);
    if (run == null || run.deleted()) {
      throw ApiException.notFound("there is no run " + id);
    }
    return run;
  }

  private static RunRow notGone(UUID id) {
    RunRow run = RunRow.findById(id);
    if (run != null && run.deleted()) {
      throw new ApiException(410, "run " + id + " has been deleted");
    }
    return existing(id, LockModeType.NONE);
  }

  private static PanacheQuery<RunRow> locked(String condition, Object parameter) {
    return RunRow.<RunRow>find(condition + " order by id", parameter)
        .withLock(LockModeType.PESSIMISTIC_WRITE);
  }

  private void end(RunRow run, RunStatus status, @Nullable String reason) {
    run.end(status, reason);
    endings.fire(new RunFinished(run.id(), status, run.view().reason()));
  }

  private void erase(RunRow run) {
    if (!run.status().ended()) {
      end(run, RunStatus.CANCELLED, null);
    }
    run.erase();
    outbox.add(new RunEvent.Deleted(run.id()));
  }
}
