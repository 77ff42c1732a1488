package io.headroom.topology.plan;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.topology.request.Names;
import io.headroom.topology.run.Changes;
import io.headroom.topology.storage.Columns;
import io.headroom.topology.storage.Locks;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A plan as it is stored. */
@Entity
@Table(name = "plan")
class PlanRow extends PanacheEntityBase {
  @Id private String name;
  private String network;
  private String changes;
  private String options;
  private @Nullable String cron;
  private String zone;
  private boolean paused;
  private Instant createdAt;

  PlanRow() {}

  PlanRow(PlanDefinition definition) {
    name = definition.name();
    createdAt = Columns.now();
    define(definition);
  }

  /** Waits for any other change to it, or firing of it, to commit. */
  static Optional<PlanRow> lock(String name) {
    Locks.holdUntilCommit("plan", Names.checked("the plan's name", name));
    return findByIdOptional(name);
  }

  void redefine(PlanDefinition definition) {
    define(definition);
  }

  private void define(PlanDefinition definition) {
    network = definition.network();
    changes = Changes.toJson(definition.changes());
    options = Columns.toJson(definition.options());
    cron = definition.cron();
    zone = definition.zone();
    paused = definition.paused();
  }

  void pause(boolean pause) {
    paused = pause;
  }

  String name() {
    return name;
  }

  /** Empty when nothing should fire. */
  Optional<Cron> schedule() {
    return cron == null || paused ? Optional.empty() : Optional.of(new Cron(cron, zone));
  }

  PlanDefinition definition() {
    return new PlanDefinition(
        name, network, Changes.read(changes), optionsTree(), cron, zone, paused);
  }

  Plan view() {
    Instant next = schedule().flatMap(when -> when.nextAfter(Instant.now())).orElse(null);
    Firing last =
        FiringRow.newestFirst(name).firstResultOptional().map(FiringRow::view).orElse(null);
    return new Plan(
        name,
        network,
        Changes.view(changes),
        optionsTree(),
        cron,
        zone,
        paused,
        createdAt,
        next,
        last);
  }

  private JsonNode optionsTree() {
    return Columns.fromJson(options, JsonNode.class);
  }
}
