package io.headroom.topology.plan;

import io.headroom.events.RunStatus;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A line of a plan's history. It keeps its run's ending, since it may outlive the run. */
@Entity
@Table(name = "firing")
class FiringRow extends PanacheEntityBase {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private long id;

  String plan;
  private Instant firedAt;
  private @Nullable Instant scheduledFor;
  private @Nullable UUID runId;

  @Enumerated(EnumType.STRING)
  private RunStatus status;

  private @Nullable String reason;

  FiringRow() {}

  FiringRow(String plan, Firing firing) {
    this.plan = plan;
    firedAt = firing.at();
    scheduledFor = firing.scheduledFor();
    runId = firing.runId();
    status = firing.status();
    reason = firing.reason();
  }

  static PanacheQuery<FiringRow> newestFirst(String plan) {
    return find("plan = ?1 order by id desc", plan);
  }

  Firing view() {
    return new Firing(firedAt, scheduledFor, runId, status, reason);
  }
}
