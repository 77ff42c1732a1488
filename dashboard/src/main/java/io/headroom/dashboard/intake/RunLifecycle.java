package io.headroom.dashboard.intake;

import io.headroom.dashboard.results.ResultStore;
import io.headroom.dashboard.runs.RunEndings;
import io.headroom.dashboard.runs.RunState;
import io.headroom.dashboard.runs.Runs;
import io.headroom.dashboard.runs.StoredRun;
import io.headroom.engine.result.RunResult;
import io.headroom.service.topology.RunCatalog;
import io.headroom.service.topology.TopologyClient;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/** Changes runs, each change in one transaction under the run's lock. The first ending stands. */
@Singleton
public final class RunLifecycle {
  private final Runs runs;
  private final PartStage stage;
  private final ResultStore results;
  private final RunCatalog catalog;
  private final TopologyClient topology;
  private final RunEndings endings;
  private final StoreMetrics metrics;

  RunLifecycle(
      Runs runs,
      PartStage stage,
      ResultStore results,
      RunCatalog catalog,
      TopologyClient topology,
      RunEndings endings,
      StoreMetrics metrics) {
    this.runs = runs;
    this.stage = stage;
    this.results = results;
    this.catalog = catalog;
    this.topology = topology;
    this.endings = endings;
    this.metrics = metrics;
  }

  private record Outcome(RunState state, boolean deleted, boolean endedNow) {}

  /**
   * Applies a change to a run unless it has ended.
   *
   * @return the run afterwards; empty when it has been deleted
   */
  public Optional<RunState> change(UUID id, Consumer<StoredRun> change) {
    Outcome outcome = changeIfKnown(id, change).orElseGet(() -> adoptAndChange(id, change));
    if (outcome.endedNow()) {
      endings.announce(id);
      metrics.ended(outcome.state());
    }
    return outcome.deleted() ? Optional.empty() : Optional.of(outcome.state());
  }

  /** Removes all that is stored of a run, even one that has not been heard of yet. */
  public void delete(UUID id) {
    QuarkusTransaction.requiringNew()
        .run(
            () -> {
              runs.reserve(id);
              StoredRun run = runs.lock(id).orElseThrow();
              run.erase();
              stage.clear(run.key());
              results.delete(run.key());
            });
    catalog.forget(id);
    endings.announce(id);
  }

  /** For use within {@link #change}, so that the rows and the status are committed together. */
  void complete(StoredRun run, RunResult result) {
    results.write(run.key(), result);
    run.complete(result);
  }

  private Outcome adoptAndChange(UUID id, Consumer<StoredRun> change) {
    // Throws when the run was deleted or never was, and tells the inbox which.
    runs.register(topology.state(id).started());
    return changeIfKnown(id, change).orElseThrow();
  }

  private Optional<Outcome> changeIfKnown(UUID id, Consumer<StoredRun> change) {
    return QuarkusTransaction.requiringNew()
        .call(() -> runs.lock(id).map(run -> apply(change, run)));
  }

  private Outcome apply(Consumer<StoredRun> change, StoredRun run) {
    if (run.state().hasEnded()) {
      return new Outcome(run.state(), run.isDeleted(), false);
    }
    change.accept(run);
    RunState after = run.state();
    if (after.hasEnded()) {
      stage.clear(run.key());
    }
    return new Outcome(after, false, after.hasEnded());
  }
}
