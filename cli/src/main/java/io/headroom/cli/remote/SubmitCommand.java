package io.headroom.cli.remote;

import io.headroom.cli.options.InputOptions;
import io.headroom.cli.options.SolveOptions;
import io.headroom.cli.options.WhatIfOption;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** `headroom submit`. */
@Command(
    name = "submit",
    description = {
      "Solve a scenario through the services, which store it and its result.",
      "Prints the run's id, or with --wait its result. Ctrl-C stops the waiting, not the run."
    })
public final class SubmitCommand implements Callable<Integer> {
  @Mixin InputOptions input;
  @Mixin SolveOptions solving;
  @Mixin WhatIfOption whatIf;
  @Mixin RunOutput output;
  @Mixin ServerOptions server;

  @Override
  public Integer call() throws IOException, InterruptedException {
    output.check(input.paths());
    Upload upload = Upload.of(input).with(solving.toFields());
    whatIf.path().map(input::file).ifPresent(file -> upload.attach("whatIf", file));
    Api api = server.connectForRun();
    return output.follow(api, api.post("/api/runs", upload));
  }
}
