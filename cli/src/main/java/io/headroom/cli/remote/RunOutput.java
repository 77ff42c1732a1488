package io.headroom.cli.remote;

import com.fasterxml.jackson.databind.JsonNode;
import io.headroom.cli.BadInput;
import io.headroom.cli.Console;
import io.headroom.cli.ExitCode;
import io.headroom.cli.report.ResultOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a command prints once it has started a run: the run's id, or with --wait its result. */
final class RunOutput {
  @Option(names = "--wait", description = "Wait for the run, and print what `solve` prints.")
  boolean wait;

  @Mixin ResultOutput result;

  /** Call this before starting the run. */
  void check(List<Path> inputs) throws IOException {
    result.check(inputs);
    if (!wait && result.needsResult()) {
      throw new BadInput("--fail-on-breach, --output and --format csv need the result: add --wait");
    }
  }

  /** Gives the exit status. */
  int follow(Api api, JsonNode submission) throws IOException, InterruptedException {
    Console console = api.console();
    RemoteRun run = RemoteRun.accepted(api, submission);
    console.note("Started " + run.page());
    if (wait) {
      return result.write(run.await(), console);
    } else if (result.isJson()) {
      console.printJson(submission);
    } else {
      console.out().println(run.id());
    }
    return ExitCode.OK;
  }
}
