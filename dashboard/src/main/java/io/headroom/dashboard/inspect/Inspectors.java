package io.headroom.dashboard.inspect;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.headroom.dashboard.http.Parameters;
import io.headroom.dashboard.results.ResultStore;
import io.headroom.dashboard.runs.CompleteRun;
import io.headroom.engine.inspect.Inspector;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.Outage;
import io.headroom.service.topology.RunCatalog;
import io.headroom.service.topology.RunInput;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The routed networks of the few periods that people are looking at. */
@Singleton
final class Inspectors {
  private final RunCatalog catalog;
  private final ResultStore results;
  private final Cache<Key, Inspector> inspectors =
      Caffeine.newBuilder()
          .maximumSize(8)
          .softValues()
          .expireAfterAccess(Duration.ofMinutes(10))
          .build();

  Inspectors(RunCatalog catalog, ResultStore results) {
    this.catalog = catalog;
    this.results = results;
  }

  private record Key(long run, @Nullable String period) {}

  /** For the period asked for, or else the first. */
  Inspector of(CompleteRun run, @Nullable String period) {
    return inspectors.get(
        new Key(run.key(), results.outline(run).periodOrFirst(period)),
        key -> {
          RunInput input = catalog.get(run.id());
          return Inspector.of(input.scenario(), input.options(), key.period());
        });
  }

  /** The outage that a request names; null for the intact network. */
  static @Nullable Outage outage(@Nullable String failure, @Nullable String kind) {
    String id = Parameters.optional("failure", failure);
    return id == null
        ? null
        : new Outage(
            Parameters.labelled("kind", Parameters.required("kind", kind), FailureKind.values()),
            id);
  }
}
