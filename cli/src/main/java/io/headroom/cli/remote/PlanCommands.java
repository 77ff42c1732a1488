package io.headroom.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.cli.options.SolveOptions;
import io.headroom.cli.options.WhatIfOption;
import io.headroom.cli.remote.Listing.Column;
import io.headroom.formats.input.ReadOptions;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** `headroom plans`, also called `schedules`. */
@Command(
    name = "plans",
    aliases = "schedules",
    description = "Save a run or a what-if under a name, and run it on a schedule.")
public final class PlanCommands {
  private static final String NAME = "The plan's name.";

  @Mixin ServerOptions server;

  /** When a plan runs. */
  static final class Timing {
    @Option(
        names = "--cron",
        paramLabel = "EXPRESSION",
        description =
            "When to run: five fields, as in '0 3 * * MON', or six with seconds first. Without it"
                + " the plan runs only when asked.")
    @Nullable String cron;

    @Option(
        names = "--zone",
        paramLabel = "ZONE",
        description = "The time zone of --cron, such as Europe/Paris (default UTC).")
    String zone = "UTC";

    @Option(names = "--paused", description = "Save it paused.")
    boolean paused;
  }

  @Command(description = "Save a plan. Each run takes the network's newest version and forecast.")
  void create(
      @Parameters(paramLabel = "NAME", description = NAME) String name,
      @Option(
              names = "--network",
              required = true,
              paramLabel = "NAME",
              description = "The stored network to run.")
          String network,
      @Option(names = "--replace", description = "Replace any plan of this name.") boolean replace,
      @Mixin Timing timing,
      @Mixin SolveOptions solving,
      @Mixin WhatIfOption whatIf)
      throws IOException, InterruptedException {
    ObjectNode request = RunRequest.of(solving, whatIf.read(ReadOptions.DEFAULT));
    request.put("name", name).put("network", network);
    request.put("cron", timing.cron).put("zone", timing.zone).put("paused", timing.paused);
    Api api = server.connect();
    confirm(api, "Saved", replace ? api.put(path(name), request) : api.post("/api/plans", request));
  }

  @Command(description = "List plans, with their next and last runs.")
  void list(@Mixin Listing listing) throws IOException, InterruptedException {
    listing.print(
        server.connect(),
        "/api/plans",
        "plans",
        new Column("Plan", "/name"),
        new Column("Network", "/network"),
        new Column("Cron", "/cron"),
        new Column("Zone", "/zone"),
        new Column("Paused", "/paused"),
        new Column("Next run", "/nextFiring"),
        new Column("Last run", "/lastFiring/at"),
        new Column("Status", "/lastFiring/status"));
  }

  @Command(description = "Print a plan, with its changes and options, as JSON.")
  void show(@Parameters(paramLabel = "NAME", description = NAME) String name)
      throws IOException, InterruptedException {
    Api api = server.connect();
    api.console().printJson(api.get(path(name)));
  }

  @Command(description = "Stop running a plan on its schedule.")
  void pause(@Parameters(paramLabel = "NAME", description = NAME) String name)
      throws IOException, InterruptedException {
    Api api = server.connect();
    confirm(api, "Paused", api.post(path(name) + "/pause"));
  }

  @Command(description = "Run a paused plan on its schedule again.")
  void resume(@Parameters(paramLabel = "NAME", description = NAME) String name)
      throws IOException, InterruptedException {
    Api api = server.connect();
    confirm(api, "Resumed", api.post(path(name) + "/resume"));
  }

  @Command(description = "Run a plan now.")
  int run(@Parameters(paramLabel = "NAME", description = NAME) String name, @Mixin RunOutput output)
      throws IOException, InterruptedException {
    output.check(List.of());
    Api api = server.connectForRun();
    return output.follow(api, api.post(path(name) + "/run"));
  }

  @Command(description = "List a plan's runs, the newest first.")
  void history(
      @Parameters(paramLabel = "NAME", description = NAME) String name, @Mixin Listing listing)
      throws IOException, InterruptedException {
    listing.print(
        server.connect(),
        path(name) + "/history",
        "firings",
        new Column("Started", "/at"),
        new Column("Due", "/scheduledFor"),
        new Column("Run", "/runId"),
        new Column("Status", "/status"),
        new Column("Reason", "/reason"));
  }

  @Command(description = "Delete a plan and its schedule.")
  void delete(@Parameters(paramLabel = "NAME", description = NAME) String name)
      throws IOException, InterruptedException {
    Api api = server.connect();
    api.delete(path(name));
    api.console().say("Deleted " + name);
  }

  private static void confirm(Api api, String done, JsonNode plan) {
    String next = Listing.cell(plan.path("nextFiring"));
    api.console()
        .say(
            done
                + " "
                + plan.path("name").asText()
                + (next == null ? "" : "; it next runs at " + next));
  }

  private static String path(String name) {
    return "/api/plans/" + Api.encode(name);
  }
}
