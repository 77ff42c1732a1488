package io.headroom.dashboard.runs;

import io.headroom.dashboard.database.Conditions;
import io.headroom.dashboard.database.Database;
import io.headroom.events.RunEvent;
import io.headroom.events.RunStatus;
import io.headroom.service.http.ApiException;
import io.headroom.service.topology.TopologyClient;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** The runs that the dashboard knows of. */
@Singleton
public class Runs implements PanacheRepositoryBase<StoredRun, Long> {
  private final Database database;
  private final TopologyClient topology;

  Runs(Database database, TopologyClient topology) {
    this.database = database;
    this.topology = topology;
  }

  /** Records a run as queued, unless it is known already. */
  public void register(RunEvent.Started run) {
    database.update(
        """
        insert into runs (id, name, network, network_version, forecast_version, forecast_id, plan,
                          trigger, changes, created_at, units)
        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) on conflict (id) do nothing
        """,
        run.runId(),
        run.name(),
        run.network(),
        run.networkVersion(),
        run.forecastVersion(),
        run.forecastId(),
        run.plan(),
        run.trigger(),
        run.changes(),
        run.createdAt().atOffset(ZoneOffset.UTC),
        run.units());
  }

  /** Records an id alone, so that there is a row to mark as deleted. */
  public void reserve(UUID id) {
    database.update("insert into runs (id) values (?) on conflict (id) do nothing", id);
  }

  /**
   * Records a run whose start has not arrived, as topology-service describes it.
   *
   * @return whether there is such a run
   */
  public boolean adopt(UUID id) {
    Optional<RunEvent.Started> started = topology.started(id);
    started.ifPresent(this::register);
    return started.isPresent();
  }

  /** The run, locked until the current transaction ends. */
  public Optional<StoredRun> lock(UUID id) {
    // In SQL, since Hibernate translates a locking query of its own anew each time.
    List<?> found =
        getEntityManager()
            .createNativeQuery("select * from runs where id = ?1 for update", StoredRun.class)
            .setParameter(1, id)
            .getResultList();
    return found.stream().map(StoredRun.class::cast).findFirst();
  }

  /** The run, or a refusal with status 404 or, when it has no result, 409. */
  public CompleteRun complete(UUID id) {
    StoredRun run = existing(id);
    if (run.status != RunStatus.COMPLETE) {
      String reason = run.reason == null ? "" : ": " + run.reason;
      throw ApiException.conflict(
          "run " + id + " has no result: its status is " + run.status.label() + reason);
    }
    return new CompleteRun(run.key, run.state());
  }

  List<RunState> newest(Conditions filter, int offset, int limit) {
    List<Long> keys =
        database.query(
            "select key from runs where %s order by created_at desc, key desc offset %d limit %d"
                .formatted(filter.sql(), offset, limit),
            row -> row.getLong(1),
            filter.arguments().toArray());
    return QuarkusTransaction.requiringNew()
        .call(() -> list("key in ?1 and not deleted order by createdAt desc, key desc", keys))
        .stream()
        .map(StoredRun::state)
        .toList();
  }

  long count(Conditions filter) {
    return database
        .query(
            "select count(*) from runs where " + filter.sql(),
            row -> row.getLong(1),
            filter.arguments().toArray())
        .get(0);
  }

  StoredRun existing(UUID id) {
    return read(id)
        .or(() -> adopt(id) ? read(id) : Optional.empty())
        .filter(run -> !run.deleted)
        .orElseThrow(() -> ApiException.notFound("there is no run " + id));
  }

  /** In a transaction of its own, so that no connection is held for the rest of the request. */
  private Optional<StoredRun> read(UUID id) {
    return QuarkusTransaction.requiringNew().call(() -> find("id", id).singleResultOptional());
  }
}
