package io.headroom.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.headroom.cli.options.InputOptions;
import io.headroom.cli.options.SolveOptions;
import io.headroom.cli.options.WhatIfOption;
import io.headroom.cli.remote.Listing.Column;
import io.headroom.engine.model.Scenario;
import io.headroom.formats.ScenarioReader;
import io.headroom.formats.ScenarioWriter;
import io.headroom.formats.Syntax;
import io.headroom.formats.input.ReadOptions;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** `headroom networks`. */
@Command(name = "networks", description = "Store networks and forecasts, and run them by name.")
public final class NetworkCommands {
  private static final String NAME = "The network's name.";
  private static final String VERSION = "This version, not the newest.";

  @Mixin ServerOptions server;

  private static String path(String name) {
    return "/api/networks/" + Api.encode(name);
  }

  @Command(description = "List the newest version of each network, or all versions of one.")
  void list(
      @Parameters(arity = "0..1", paramLabel = "NAME", description = NAME) @Nullable String name,
      @Mixin Listing listing)
      throws IOException, InterruptedException {
    listing.print(
        server.connect(),
        name == null ? "/api/networks" : path(name) + "/versions",
        name == null ? "networks" : "versions",
        new Column("Network", "/name"),
        new Column(">Version", "/version"),
        new Column("Stored", "/createdAt"),
        new Column(">Nodes", "/summary/nodes"),
        new Column(">Links", "/summary/links"),
        new Column(">Demands", "/summary/demands"),
        new Column(">Periods", "/summary/periods"));
  }

  @Command(description = "Store a network, with the options for its runs. Starts nothing.")
  void add(@Mixin InputOptions input, @Mixin SolveOptions solving)
      throws IOException, InterruptedException {
    Upload upload = Upload.of(input).with(solving.toFields());
    Api api = server.connect();
    JsonNode stored = api.post("/api/networks", upload);
    stored.at("/summary/warnings").forEach(w -> api.console().note("Warning: " + w.asText()));
    api.console()
        .say("Stored " + stored.path("name").asText() + ", version " + stored.path("version"));
  }

  @Command(description = "Store new demands for a network. Its plans use them from then on.")
  void forecast(
      @Option(names = "--network", required = true, paramLabel = "NAME", description = NAME)
          String name,
      @Mixin InputOptions input)
      throws IOException, InterruptedException {
    Upload upload = Upload.of(input);
    Api api = server.connect();
    JsonNode stored = api.post(path(name) + "/forecasts", upload);
    api.console().say("Stored forecast " + stored.path("version") + " of " + name);
  }

  @Command(description = "Print a stored network as a native scenario.")
  void show(
      @Parameters(paramLabel = "NAME", description = NAME) String name,
      @Option(names = "--version", paramLabel = "N", description = VERSION)
          @Nullable Integer version)
      throws IOException, InterruptedException {
    Api api = server.connect();
    String query = version == null ? "" : "?version=" + version;
    try (InputStream json = api.download(path(name) + "/scenario" + query)) {
      Scenario scenario = ScenarioReader.readStored(json.readAllBytes());
      ScenarioWriter.write(scenario, Syntax.YAML, api.console().bytes());
    }
  }

  @Command(description = "Run a stored network on its newest forecast.")
  int run(
      @Parameters(paramLabel = "NAME", description = NAME) String name,
      @Option(names = "--version", paramLabel = "N", description = VERSION)
          @Nullable Integer version,
      @Mixin SolveOptions solving,
      @Mixin WhatIfOption whatIf,
      @Mixin RunOutput output)
      throws IOException, InterruptedException {
    output.check(List.of());
    ObjectNode request = RunRequest.of(solving, whatIf.read(ReadOptions.DEFAULT));
    if (version != null) {
      request.put("version", version);
    }
    Api api = server.connectForRun();
    return output.follow(api, api.post(path(name) + "/runs", request));
  }

  @Command(description = "Delete a network with all its versions and forecasts.")
  void delete(
      @Parameters(paramLabel = "NAME", description = NAME) String name,
      @Option(names = "--cascade", description = "Delete its plans and runs too.") boolean cascade)
      throws IOException, InterruptedException {
    Api api = server.connect();
    api.delete(path(name) + (cascade ? "?cascade=true" : ""));
    api.console().say("Deleted " + name);
  }
}
