package io.headroom.topology.plan;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.engine.model.Change;
import io.headroom.service.http.ApiException;
import io.headroom.topology.network.Basis;
import io.headroom.topology.request.JsonBody;
import io.headroom.topology.request.Names;
import io.headroom.topology.request.OptionChoices;
import io.headroom.topology.run.RunRequest;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A named what-if on the newest version and forecast of a network, perhaps on a schedule.
 *
 * @param options those that it sets; the others are the network's
 */
public record PlanDefinition(
    String name,
    String network,
    List<Change> changes,
    JsonNode options,
    @Nullable String cron,
    String zone,
    boolean paused) {

  /** With those that a {@link Plan} adds, so that one can be fetched, edited and put back. */
  private static final List<String> KEYS =
      List.of(
          "name",
          "network",
          "changes",
          "unit",
          "options",
          "cron",
          "zone",
          "paused",
          "createdAt",
          "nextFiring",
          "lastFiring");

  /** Reads a request's body, and the name in its path if it has one. */
  public static PlanDefinition read(InputStream in, @Nullable String nameInPath) {
    JsonBody body = JsonBody.read(in, KEYS);
    String name = body.text("name");
    if (name != null && nameInPath != null && !name.equals(nameInPath)) {
      throw ApiException.badRequest("the name in the body differs from the one in the path");
    }
    String cron = body.text("cron");
    return new PlanDefinition(
        Names.checked("the plan's name", name == null ? nameInPath : name),
        Names.checked("the plan's network", body.text("network")),
        body.changes(),
        body.options(),
        cron == null || cron.isBlank()
            ? null
            : Names.checked("cron", cron.strip().replace('\t', ' ')),
        Objects.requireNonNullElse(body.text("zone"), "UTC"),
        body.flag("paused"));
  }

  RunRequest on(Basis basis) {
    return RunRequest.of(
        name, basis.packed(), changes, OptionChoices.of(options).over(basis.options()));
  }
}
