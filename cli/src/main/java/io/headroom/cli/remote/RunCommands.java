package io.headroom.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.cli.ExitCode;
import io.headroom.cli.Fault;
import io.headroom.cli.remote.Listing.Column;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** `headroom runs`. */
@Command(name = "runs", description = "List, show, repeat, cancel and delete runs.")
public final class RunCommands {
  private static final String ID = "A run's id, as `runs list` shows it.";

  @Mixin ServerOptions server;

  @Command(description = "List runs, the newest first.")
  void list(
      @Option(
              names = "--status",
              paramLabel = "STATUS",
              description = "Only those queued, running, complete, failed or cancelled.")
          @Nullable String status,
      @Option(names = "--network", paramLabel = "NAME", description = "Only this network's.")
          @Nullable String network,
      @Mixin Listing listing)
      throws IOException, InterruptedException {
    String filters =
        (status == null ? "" : "&status=" + Api.encode(status))
            + (network == null ? "" : "&network=" + Api.encode(network));
    listing.print(
        server.connect(),
        "/api/runs" + filters.replaceFirst("^&", "?"),
        "runs",
        new Column("Run", "/id"),
        new Column("Name", "/name"),
        new Column("Status", "/status"),
        new Column("Started", "/createdAt"),
        new Column("Forecast", "/forecastId"),
        new Column("Breach", "/breached"),
        new Column("Reason", "/reason"));
  }

  @Command(description = "Print a run's result as `solve` does, or else how far it has got.")
  int show(@Parameters(paramLabel = "ID", description = ID) String id, @Mixin RunOutput output)
      throws IOException, InterruptedException {
    output.result.check(List.of());
    Api api = output.wait ? server.connectForRun() : server.connect();
    RemoteRun run = new RemoteRun(api, id);
    JsonNode state = api.get(run.path());
    if (output.wait || !RemoteRun.isUnderWay(state)) {
      return output.result.write(run.await(), api.console());
    }
    String progress =
        "Run %s is %s: %d of %d parts are done."
            .formatted(
                id,
                state.path("status").asText(),
                state.at("/progress/done").asInt(),
                state.at("/progress/total").asInt());
    if (output.result.needsResult() || output.result.isJson()) {
      // A script that asked for the result must not take this for one.
      throw new Fault(progress + " Add --wait to wait for its result.");
    }
    api.console().say(progress);
    return ExitCode.OK;
  }

  @Command(description = "Run the same scenario again, with the same options.")
  int repeat(@Parameters(paramLabel = "ID", description = ID) String id, @Mixin RunOutput output)
      throws IOException, InterruptedException {
    output.check(List.of());
    Api api = server.connectForRun();
    return output.follow(api, api.post(new RemoteRun(api, id).path() + "/repeat"));
  }

  @Command(description = "Stop runs that have not ended.")
  void cancel(@Parameters(arity = "1..*", paramLabel = "ID", description = ID) List<String> ids)
      throws IOException, InterruptedException {
    Api api = server.connect();
    for (String id : ids) {
      api.post(new RemoteRun(api, id).path() + "/cancel");
      api.console().say("Cancelled " + id);
    }
  }

  @Command(description = "Delete runs and their results.")
  void delete(@Parameters(arity = "1..*", paramLabel = "ID", description = ID) List<String> ids)
      throws IOException, InterruptedException {
    Api api = server.connect();
    for (String id : ids) {
      api.delete(new RemoteRun(api, id).path());
      api.console().say("Deleted " + id);
    }
  }
}
