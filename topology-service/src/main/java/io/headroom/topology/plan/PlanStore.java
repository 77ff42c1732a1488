package io.headroom.topology.plan;

import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.events.RunFinished;
import io.headroom.service.http.ApiException;
import io.headroom.service.http.Page;
import io.headroom.topology.network.NetworkStore;
import io.headroom.topology.request.Names;
import io.headroom.topology.storage.Listing;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Saved plans. Each is tried against its network when it is saved, not first when it fires. */
@Singleton
@Transactional
public class PlanStore {
  private final NetworkStore networks;
  private final Timetable timetable;

  PlanStore(NetworkStore networks, Timetable timetable) {
    this.networks = networks;
    this.timetable = timetable;
  }

  public Plan create(PlanDefinition definition) {
    if (PlanRow.lock(definition.name()).isPresent()) {
      throw ApiException.conflict("there is a plan '" + definition.name() + "' already");
    }
    return save(definition);
  }

  /** Creates or replaces it; a replaced plan keeps its history. */
  public Plan save(PlanDefinition definition) {
    check(definition);
    PlanRow row = PlanRow.lock(definition.name()).orElseGet(() -> new PlanRow(definition));
    row.redefine(definition);
    row.persist();
    timetable.set(row.name(), row.schedule());
    return row.view();
  }

  public Plan find(String name) {
    return existing(name).view();
  }

  public Listing<Plan> list(@Nullable String network, Page page) {
    PanacheQuery<PlanRow> query =
        network == null
            ? PlanRow.find("order by name")
            : PlanRow.find("network = ?1 order by name", Names.checked("network", network));
    return Listing.of(query, page, PlanRow::view);
  }

  public Listing<Firing> history(String name, Page page) {
    return Listing.of(FiringRow.newestFirst(existing(name).name()), page, FiringRow::view);
  }

  /** What falls due while it is paused is not made up. */
  public Plan pause(String name, boolean pause) {
    PlanRow row = existing(name);
    if (row.definition().paused() != pause) {
      row.pause(pause);
      timetable.set(name, row.schedule());
    }
    return row.view();
  }

  /** Its runs stay. */
  public void delete(String name) {
    existing(name).delete();
    timetable.set(name, Optional.empty());
  }

  public List<String> namesOn(String network) {
    return PlanRow.<PlanRow>list("network = ?1 order by name", network).stream()
        .map(PlanRow::name)
        .toList();
  }

  /** How many running schedules last fired to no avail. */
  public long failingSchedules() {
    return FiringRow.count(
        """
        from FiringRow f where f.status = FAILED and f.id in (
          select max(o.id) from FiringRow o, PlanRow p
          where o.plan = p.name and p.cron is not null and not p.paused and o.status <> QUEUED
          group by p.name)
        """);
  }

  public void pruneHistory(Instant before) {
    FiringRow.delete("firedAt < ?1", before);
  }

  void recordEnding(@Observes RunFinished ending) {
    FiringRow.update(
        "status = ?1, reason = ?2 where runId = ?3",
        ending.status(),
        ending.reason(),
        ending.runId());
  }

  static PlanRow existing(String name) {
    return PlanRow.lock(name)
        .orElseThrow(() -> ApiException.notFound("there is no plan '" + name + "'"));
  }

  private void check(PlanDefinition definition) {
    Cron.zoneOf(definition.zone());
    String cron = definition.cron();
    if (cron != null && new Cron(cron, definition.zone()).nextAfter(Instant.now()).isEmpty()) {
      throw new InvalidScenarioException("the cron expression '" + cron + "' will never fire");
    }
    try {
      definition.on(networks.basis(definition.network(), null, null));
    } catch (ApiException unknownNetwork) {
      throw ApiException.badRequest(String.valueOf(unknownNetwork.getMessage()));
    }
  }
}
