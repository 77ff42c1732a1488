package io.headroom.service.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.run.Run;
import io.headroom.formats.ScenarioReader;
import io.headroom.formats.json.Json;
import jakarta.inject.Singleton;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.UUID;

/** Fetches what runs solve, and keeps the few that are in use. */
@Singleton
public final class RunCatalog {
  private static final int LARGE_FROM_DEMANDS = 20_000;

  /** Workers do not hear of a run's end, and would hold its hundreds of megabytes for ever. */
  private static final Duration LINGER = Duration.ofMinutes(2);

  private final TopologyClient topology;
  private final Cache<UUID, RunInput> fetched =
      Caffeine.newBuilder().weakValues().executor(Runnable::run).build();

  // What keeps entries of the cache above alive. Apart, so that a burst of small runs does not push
  // out a large one that is costly to fetch again.
  private final RecentlyUsed<UUID> small = new RecentlyUsed<>(8, LINGER);
  private final RecentlyUsed<UUID> large = new RecentlyUsed<>(2, LINGER);

  RunCatalog(TopologyClient topology) {
    this.topology = topology;
  }

  /** Throws as {@link TopologyClient#state} does. */
  public RunInput get(UUID runId) {
    RunInput input = fetched.get(runId, this::fetch);
    (input.scenario().demands().size() < LARGE_FROM_DEMANDS ? small : large).use(runId, input);
    return input;
  }

  public void forget(UUID runId) {
    fetched.invalidate(runId);
    small.forget(runId);
    large.forget(runId);
  }

  private RunInput fetch(UUID runId) {
    HttpResponse<byte[]> response = topology.aboutRun(runId, "/input");
    String header = response.headers().firstValue(TopologyClient.OPTIONS_HEADER).orElseThrow();
    RunOptions options = Json.read(header.getBytes(UTF_8), RunOptions.class);
    Scenario scenario = ScenarioReader.readStored(Gzip.unpack(response.body()));
    return new RunInput(scenario, options, Run.of(scenario, options));
  }
}
