package io.headroom.topology.run;

import static java.util.Objects.requireNonNull;

import io.headroom.engine.model.RunOptions;
import io.headroom.events.RunEvent;
import io.headroom.events.RunStatus;
import io.headroom.topology.network.PackedScenario;
import io.headroom.topology.storage.Columns;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Basic;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** An accepted run, with the very scenario that it solves. */
@Entity
@DynamicUpdate
@Table(name = "run")
class RunRow extends PanacheEntityBase {
  private static final int MAX_REASON = 10_000;

  @Id private UUID id;
  private String name;

  @Enumerated(EnumType.STRING)
  private RunStatus status;

  private @Nullable String reason;
  private Instant createdAt;
  private @Nullable Instant finishedAt;
  private @Nullable Instant deletedAt;
  private String network;
  private int networkVersion;
  private @Nullable Integer forecastVersion;
  private @Nullable String forecastId;
  private @Nullable String plan;

  @Enumerated(EnumType.STRING)
  private Trigger trigger;

  @Nullable String idempotencyKey;
  private String changes;
  private String options;
  private int units;
  private String productVersion;

  @Basic(fetch = FetchType.LAZY)
  private byte @Nullable [] scenario;

  RunRow() {}

  RunRow(RunRequest request, Origin origin, String productVersion) {
    this.id = UUID.randomUUID();
    this.name = request.name();
    this.status = RunStatus.QUEUED;
    this.createdAt = Columns.now();
    this.network = origin.network();
    this.networkVersion = origin.networkVersion();
    this.forecastVersion = origin.forecastVersion();
    this.forecastId = origin.forecastId();
    this.plan = origin.plan();
    this.trigger = origin.trigger();
    this.changes = Changes.toJson(request.changes());
    this.options = Columns.toJson(request.options());
    this.units = request.units().size();
    this.productVersion = productVersion;
    this.scenario = request.packed().bytes();
  }

  UUID id() {
    return id;
  }

  RunStatus status() {
    return status;
  }

  boolean deleted() {
    return deletedAt != null;
  }

  byte[] scenario() {
    return requireNonNull(scenario);
  }

  String optionsJson() {
    return options;
  }

  void keyedBy(String key) {
    idempotencyKey = key;
  }

  void end(RunStatus ending, @Nullable String why) {
    status = ending;
    reason = why == null ? null : Columns.text(why, MAX_REASON);
    finishedAt = Columns.now();
  }

  /** Drops all that is confidential or large, and keeps the id. */
  void erase() {
    deletedAt = Columns.now();
    name = "";
    reason = null;
    idempotencyKey = null;
    changes = "{}";
    scenario = null;
  }

  /** The same again, divided as this release divides it. */
  RunRequest again() {
    return RunRequest.resolved(
        name, PackedScenario.read(scenario()), Changes.read(changes), options());
  }

  Origin originOfRepeat() {
    return new Origin(Trigger.REPEAT, network, networkVersion, forecastVersion, null, null);
  }

  RunEvent.Started started() {
    return new RunEvent.Started(
        id,
        name,
        createdAt,
        network,
        networkVersion,
        forecastVersion,
        forecastId,
        plan,
        trigger.label(),
        Changes.view(changes).size(),
        options(),
        units,
        productVersion);
  }

  Submission view() {
    return new Submission(
        id,
        name,
        status,
        reason,
        createdAt,
        finishedAt,
        network,
        networkVersion,
        forecastVersion,
        forecastId,
        plan,
        trigger,
        Changes.view(changes),
        options(),
        units,
        productVersion);
  }

  private RunOptions options() {
    return Columns.fromJson(options, RunOptions.class);
  }
}
