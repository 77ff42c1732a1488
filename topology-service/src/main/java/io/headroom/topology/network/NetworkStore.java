package io.headroom.topology.network;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.validation.Nearest;
import io.headroom.formats.DemandForecast;
import io.headroom.service.http.ApiException;
import io.headroom.service.http.Page;
import io.headroom.topology.request.Names;
import io.headroom.topology.storage.Listing;
import io.headroom.topology.storage.Locks;
import io.quarkus.hibernate.orm.panache.Panache;
import io.quarkus.hibernate.orm.panache.PanacheQuery;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The versions of networks and of their forecasts. */
@Singleton
@Transactional
public class NetworkStore {
  private static final int CACHED_DEMANDS = 50_000;

  /** By row, so that a stream of events for one network does not parse it each time. */
  private final Cache<Long, PackedScenario> parsed =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_DEMANDS)
          .weigher(
              (Long id, PackedScenario packed) ->
                  packed.scenario().demands().size() + packed.scenario().links().size())
          .executor(Runnable::run)
          .build();

  /** Stores a new version, unless the newest is the same already. */
  public NetworkVersion store(PackedScenario packed, RunOptions options) {
    String name = lock(packed.scenario().name());
    NetworkRow newest = newest(name).orElse(null);
    if (newest != null && newest.holds(packed, options)) {
      return newest.view();
    }
    NetworkRow row = new NetworkRow(packed, options, newest, newestForecast(name));
    row.persist();
    return row.view();
  }

  /**
   * Stores a forecast that fits the newest version of the network, and returns the two together.
   */
  public Basis storeForecast(String network, DemandForecast forecast, @Nullable String eventId) {
    NetworkRow base = row(lock(network), null);
    PackedScenario packed = PackedScenario.of(forecast.applyTo(parse(base).scenario()));
    int version = newestForecast(network) + 1;
    new ForecastRow(network, version, eventId, forecast).persist();
    return new Basis(network, base.version(), version, eventId, packed, base.options());
  }

  /**
   * Puts stored versions together.
   *
   * @param version null for the newest
   * @param forecastVersion null for the newest demands, 0 for the network's own
   */
  public Basis basis(String network, @Nullable Integer version, @Nullable Integer forecastVersion) {
    NetworkRow base = row(network, version);
    int newest = newestForecast(network);
    int chosen =
        Objects.requireNonNullElse(forecastVersion, newest > base.forecastFloor() ? newest : 0);
    if (chosen == 0) {
      return new Basis(network, base.version(), null, null, parse(base), base.options());
    }
    Scenario scenario = forecastRow(network, chosen).content().applyTo(parse(base).scenario());
    return new Basis(
        network, base.version(), chosen, null, PackedScenario.of(scenario), base.options());
  }

  public NetworkVersion find(String name, @Nullable Integer version) {
    return row(name, version).view();
  }

  public Scenario scenario(String name, @Nullable Integer version) {
    return parse(row(name, version)).scenario();
  }

  public ForecastVersion forecast(String network, int version) {
    return forecastRow(network, version).view();
  }

  public Listing<NetworkVersion> newestOfEach(Page page) {
    PanacheQuery<NetworkRow> query =
        NetworkRow.find(
            "from NetworkRow n where n.version = (select max(o.version) from NetworkRow o where o.name = n.name) order by n.name");
    return Listing.of(query, page, NetworkRow::view);
  }

  public Listing<NetworkVersion> versions(String name, Page page) {
    row(name, null);
    return Listing.of(
        NetworkRow.find("name = ?1 order by version desc", name), page, NetworkRow::view);
  }

  public Listing<ForecastVersion> forecasts(String network, Page page) {
    row(network, null);
    return Listing.of(
        ForecastRow.find("network = ?1 order by version desc", network), page, ForecastRow::view);
  }

  public void delete(String name) {
    row(lock(name), null);
    ForecastRow.delete("network", name);
    NetworkRow.delete("name", name);
  }

  /** Deletes the versions stored before a time that are not the newest, and that no run used. */
  public void prune(Instant before) {
    NetworkRow.delete(
        """
        delete from NetworkRow n where n.createdAt < ?1
          and exists (from NetworkRow o where o.name = n.name and o.version > n.version)
          and not exists (from RunRow r where r.network = n.name and r.networkVersion = n.version
                                          and r.deletedAt is null)
        """,
        before);
    ForecastRow.delete(
        """
        delete from ForecastRow f where f.createdAt < ?1
          and exists (from ForecastRow o where o.network = f.network and o.version > f.version)
          and not exists (from RunRow r where r.network = f.network and r.forecastVersion = f.version
                                          and r.deletedAt is null)
        """,
        before);
  }

  private PackedScenario parse(NetworkRow row) {
    return parsed.get(row.id(), id -> PackedScenario.read(row.scenario()));
  }

  private static String lock(String name) {
    Locks.holdUntilCommit("network", Names.checked("the network's name", name));
    return name;
  }

  private static Optional<NetworkRow> newest(String name) {
    return NetworkRow.<NetworkRow>find("name = ?1 order by version desc", name)
        .firstResultOptional();
  }

  private static NetworkRow row(String name, @Nullable Integer version) {
    NetworkRow newest =
        newest(Names.checked("the network's name", name)).orElseThrow(() -> unknown(name));
    if (version == null) {
      return newest;
    }
    return NetworkRow.<NetworkRow>find("name = ?1 and version = ?2", name, version)
        .firstResultOptional()
        .orElseThrow(
            () -> ApiException.notFound("network '" + name + "' has no version " + version));
  }

  private static ApiException unknown(String name) {
    List<String> known =
        Panache.getEntityManager()
            .createQuery("select distinct name from NetworkRow", String.class)
            .getResultList();
    return ApiException.notFound("there is no network '" + name + "'" + Nearest.hint(name, known));
  }

  private static ForecastRow forecastRow(String network, int version) {
    return ForecastRow.<ForecastRow>find("network = ?1 and version = ?2", network, version)
        .firstResultOptional()
        .orElseThrow(
            () -> ApiException.notFound("network '" + network + "' has no forecast " + version));
  }

  private static int newestForecast(String network) {
    return Panache.getEntityManager()
        .createQuery(
            "select coalesce(max(version), 0) from ForecastRow where network = ?1", Integer.class)
        .setParameter(1, network)
        .getSingleResult();
  }
}
