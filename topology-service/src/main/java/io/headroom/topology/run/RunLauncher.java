package io.headroom.topology.run;

import io.headroom.engine.run.WorkUnit;
import io.headroom.events.Lane;
import io.headroom.events.WorkAssigned;
import io.headroom.service.http.ApiException;
import io.headroom.topology.network.NetworkStore;
import io.headroom.topology.network.NetworkVersion;
import io.headroom.topology.network.PackedScenario;
import io.headroom.topology.outbox.Outbox;
import io.headroom.topology.request.Names;
import io.headroom.topology.storage.Locks;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import java.util.Arrays;
import java.util.UUID;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Accepts runs: one transaction stores a run and puts its start and all its units in the outbox.
 */
@Singleton
public class RunLauncher {
  private final NetworkStore networks;
  private final Outbox outbox;
  private final Event<Trigger> accepted;
  private final MeterRegistry metrics;
  private final String productVersion;
  private final int maxBacklog;

  RunLauncher(
      NetworkStore networks,
      Outbox outbox,
      Event<Trigger> accepted,
      MeterRegistry metrics,
      @ConfigProperty(name = "quarkus.application.version") String productVersion,
      @ConfigProperty(name = "headroom.max-backlog", defaultValue = "1000") int maxBacklog) {
    this.networks = networks;
    this.outbox = outbox;
    this.accepted = accepted;
    this.metrics = metrics;
    this.productVersion = productVersion;
    this.maxBacklog = maxBacklog;
    Arrays.stream(Trigger.values()).forEach(trigger -> counter(trigger).increment(0));
  }

  /**
   * Starts a run, unless the key, if there is one, was seen before: then it gives that first run.
   */
  @Transactional
  public Submission once(@Nullable String idempotencyKey, Supplier<Submission> start) {
    if (idempotencyKey == null) {
      return start.get();
    }
    Locks.holdUntilCommit("submission", Names.checked("Idempotency-Key", idempotencyKey));
    RunRow run =
        RunRow.<RunRow>find("idempotencyKey", idempotencyKey)
            .firstResultOptional()
            .orElseGet(() -> RunStore.existing(start.get().id(), LockModeType.NONE));
    run.keyedBy(idempotencyKey);
    return run.view();
  }

  /** Stores a network and starts a run of it. */
  @Transactional
  public Submission submit(PackedScenario network, RunRequest request) {
    NetworkVersion stored = networks.store(network, request.options());
    Origin origin =
        new Origin(Trigger.SUBMISSION, stored.name(), stored.version(), null, null, null);
    return accept(request, origin);
  }

  /** Refuses with status 429 when the backlog is full. */
  @Transactional
  public Submission launch(RunRequest request, Origin origin) {
    return accept(request, origin);
  }

  @Transactional
  public Submission repeat(UUID id) {
    RunRow first = RunStore.existing(id, LockModeType.NONE);
    return accept(first.again(), first.originOfRepeat());
  }

  /** How many runs have not ended. */
  @Transactional
  public long backlog() {
    return RunRow.count("status = QUEUED");
  }

  void count(@Observes(during = TransactionPhase.AFTER_SUCCESS) Trigger trigger) {
    counter(trigger).increment();
  }

  private Submission accept(RunRequest request, Origin origin) {
    if (backlog() >= maxBacklog) {
      throw new ApiException(
          429, "the backlog is full, at " + maxBacklog + " unfinished runs; try again shortly");
    }
    RunRow run = new RunRow(request, origin, productVersion);
    run.persist();
    outbox.add(run.started());
    Lane lane = Lanes.of(request.packed().scenario(), request.options(), request.units());
    for (WorkUnit unit : request.units()) {
      outbox.add(new WorkAssigned(run.id(), lane, request.units().size(), unit));
    }
    accepted.fire(origin.trigger());
    return run.view();
  }

  private Counter counter(Trigger trigger) {
    return metrics.counter("headroom.runs.accepted", "trigger", trigger.label());
  }
}
