package io.headroom.cli.remote;

import io.headroom.cli.Console;
import io.headroom.cli.ExitCode;
import io.headroom.cli.report.Report;
import io.headroom.cli.stack.Installation;
import io.headroom.cli.stack.LocalStack;
import io.headroom.cli.stack.StartOptions;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** `headroom demo`. */
@Command(
    name = "demo",
    description = {
      "Start the local stack, and plan an example backbone against every link failure.",
      "The stack stays up for you to explore; `headroom down` stops it."
    })
public final class DemoCommand implements Callable<Integer> {
  private static final int ROWS = 5;

  @Spec CommandSpec spec;
  @Mixin StartOptions options;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Console console = Console.of(spec);
    Path example = Installation.current().example("backbone.yaml");
    Upload upload =
        new Upload(List.of(InputFile.read(example, Limits.DEFAULT)))
            .with(Map.of("failures", "links"));
    LocalStack stack = new LocalStack(console.environment(), console::note);
    stack.up(options.request(List.of()));

    Duration patience = Duration.ofSeconds(ServerOptions.RUN_PATIENCE);
    Api api = new Api(stack.dashboard().orElseThrow(), patience, console);
    console.note("Submitting " + example + " with --failures links");
    RemoteRun run = RemoteRun.accepted(api, api.post("/api/runs", upload));
    Report.print(run.await().digest(ROWS), ROWS, console.out());
    console.out().println();
    console.out().println("See it on the dashboard: " + run.page());
    console.note("Headroom is still running at " + api.url() + ". `headroom down` stops it.");
    return ExitCode.OK;
  }
}
