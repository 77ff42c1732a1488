package io.headroom.service.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.events.BadMessageException;
import io.headroom.events.RunEvent;
import io.headroom.formats.json.Json;
import io.headroom.service.fault.RunEndedException;
import io.headroom.service.fault.UnavailableException;
import io.headroom.service.kafka.Pause;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Asks topology-service. Each call throws {@link UnavailableException} when it cannot answer. */
@Singleton
public final class TopologyClient {
  /** The header that carries a run's options, as JSON, beside its scenario. */
  public static final String OPTIONS_HEADER = "Headroom-Options";

  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final URI baseUrl;
  private final Optional<String> token;
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(PATIENCE).build();

  TopologyClient(
      @ConfigProperty(name = "headroom.topology-url", defaultValue = "http://127.0.0.1:8081")
          String url,
      @ConfigProperty(name = "headroom.service-token") Optional<String> tokens) {
    this.baseUrl = URI.create(url.replaceFirst("/+$", ""));
    // During a rotation the setting lists the new token and the old: the first is sent.
    this.token = tokens.map(list -> list.split(",", 2)[0].strip());
  }

  public URI baseUrl() {
    return baseUrl;
  }

  /** How a run began; empty when it is unknown or deleted. */
  public Optional<RunEvent.Started> started(UUID runId) {
    try {
      return Optional.of(state(runId).started());
    } catch (BadMessageException | RunEndedException unknownOrDeleted) {
      return Optional.empty();
    }
  }

  /**
   * Throws {@link BadMessageException} for an unknown run, {@link RunEndedException} if deleted.
   */
  public RunState state(UUID runId) {
    return Json.read(aboutRun(runId, "").body(), RunState.class);
  }

  /** Gets a path with the service token. */
  public HttpResponse<byte[]> get(String path) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(baseUrl + path)).timeout(PATIENCE);
    token.ifPresent(secret -> request.header("Authorization", "Bearer " + secret));
    try {
      return http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
    } catch (IOException e) {
      throw new UnavailableException("topology-service is unavailable", e);
    } catch (InterruptedException e) {
      throw Pause.interrupted(e);
    }
  }

  /** A refused token is an outage too: once the setting is mended, the work goes on. */
  HttpResponse<byte[]> aboutRun(UUID runId, String suffix) {
    HttpResponse<byte[]> response = get("/internal/runs/" + runId + suffix);
    int status = response.statusCode();
    // A proxy's 404, while the service is away, says nothing about the run.
    if (status == 404 && new String(response.body(), UTF_8).contains("there is no run")) {
      throw new BadMessageException("there is no run " + runId);
    }
    if (status == 410) {
      throw new RunEndedException(runId);
    }
    if (status != 200) {
      throw new UnavailableException("topology-service answers with status " + status);
    }
    return response;
  }
}
