package io.headroom.dashboard.gateway;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.dashboard.intake.RunLifecycle;
import io.headroom.dashboard.runs.Runs;
import io.headroom.dashboard.runs.StoredRun;
import io.headroom.formats.json.Json;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jboss.logging.Logger;

/**
 * Shows at once what topology-service has just done to a run, even while the broker is down. The
 * message that says the same follows, so a failure here loses nothing.
 */
@Singleton
final class RunEcho {
  private static final Logger LOG = Logger.getLogger(RunEcho.class);
  private static final Pattern ON_RUN = Pattern.compile("/api/runs/([^/]+)(/cancel)?/?");
  private static final int ACCEPTED = 202;

  private final Runs runs;
  private final RunLifecycle lifecycle;

  RunEcho(Runs runs, RunLifecycle lifecycle) {
    this.runs = runs;
    this.lifecycle = lifecycle;
  }

  /** Call with a forwarded request that succeeded, and its answer. */
  void apply(String method, String path, int status, byte[] answer) {
    Matcher onRun = ON_RUN.matcher(path);
    try {
      if (status == ACCEPTED) {
        JsonNode accepted = Json.read(answer, JsonNode.class);
        if (accepted.has("units")) {
          runs.adopt(UUID.fromString(accepted.path("id").asText()));
        }
      } else if (onRun.matches() && onRun.group(2) != null) {
        lifecycle.change(UUID.fromString(onRun.group(1)), StoredRun::cancel);
      } else if (onRun.matches() && method.equals("DELETE")) {
        lifecycle.delete(UUID.fromString(onRun.group(1)));
      }
    } catch (RuntimeException e) {
      LOG.warnf("A change to a run will show once its message arrives: %s", e.toString());
    }
  }
}
