package io.headroom.dashboard.intake;

import io.headroom.dashboard.runs.RunState;
import io.headroom.dashboard.runs.Runs;
import io.headroom.dashboard.runs.StoredRun;
import io.headroom.engine.result.RunResult;
import io.headroom.engine.run.Run;
import io.headroom.events.BadMessageException;
import io.headroom.events.Lane;
import io.headroom.events.ResultPart;
import io.headroom.events.RunEvent;
import io.headroom.events.RunFinished;
import io.headroom.service.kafka.Publisher;
import io.headroom.service.topology.RunCatalog;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

/** What each message means for its run. Any of them may come twice, late or in any order. */
@Singleton
final class Intake {
  private final Runs runs;
  private final RunLifecycle lifecycle;
  private final PartStage stage;
  private final RunCatalog catalog;
  private final Publisher publisher;
  private final StoreMetrics metrics;

  Intake(
      Runs runs,
      RunLifecycle lifecycle,
      PartStage stage,
      RunCatalog catalog,
      Publisher publisher,
      StoreMetrics metrics) {
    this.runs = runs;
    this.lifecycle = lifecycle;
    this.stage = stage;
    this.catalog = catalog;
    this.publisher = publisher;
    this.metrics = metrics;
  }

  void onEvent(RunEvent event) {
    UUID id = event.runId();
    if (event instanceof RunEvent.Started started) {
      runs.register(started);
    } else if (event instanceof RunEvent.Underway) {
      lifecycle.change(id, StoredRun::begin);
    } else if (event instanceof RunEvent.Failed failed) {
      report(lifecycle.change(id, run -> run.fail(failed.reason(), failed.refused())));
    } else if (event instanceof RunEvent.Cancelled) {
      report(lifecycle.change(id, StoredRun::cancel));
    } else if (event instanceof RunEvent.Deleted) {
      lifecycle.delete(id);
    }
  }

  void onPart(ResultPart part) {
    Optional<RunState> state = lifecycle.change(part.runId(), run -> keep(part, run));
    // Also after a repeat: the assembly that the first delivery began may have been cut short.
    if (state.filter(RunState::awaitsAssembly).isPresent()) {
      state = assemble(part.runId());
    } else if (part.lane() == Lane.LARGE && state.filter(Intake::isAtFirstUnit).isPresent()) {
      // Read while the workers are busy, a large scenario adds nothing to the wait at the end.
      catalog.get(part.runId());
    }
    report(state);
  }

  private static boolean isAtFirstUnit(RunState run) {
    return !run.hasEnded() && run.progress().done() == 0;
  }

  private void keep(ResultPart part, StoredRun run) {
    if (part.units() != run.units()) {
      throw new BadMessageException(
          "run " + part.runId() + " has " + run.units() + " work units, not " + part.units());
    }
    run.begin();
    if (stage.add(run.key(), part)) {
      run.countUnit();
    }
  }

  private Optional<RunState> assemble(UUID id) {
    Run work = catalog.get(id).run();
    Optional<RunState> state =
        lifecycle.change(
            id,
            run -> {
              RunResult result = metrics.timeAssembly(() -> stage.read(run.key()).assemble(work));
              metrics.timeWriting(result, () -> lifecycle.complete(run, result));
            });
    catalog.forget(id);
    return state;
  }

  /** Tells the other services of an ending; again on each repeat, in case the first was lost. */
  private void report(Optional<RunState> state) {
    state
        .filter(RunState::hasEnded)
        .ifPresent(run -> publisher.publish(new RunFinished(run.id(), run.status(), run.reason())));
  }
}
