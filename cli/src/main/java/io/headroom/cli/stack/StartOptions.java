package io.headroom.cli.stack;

import io.headroom.cli.BadInput;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of the commands that start the local stack. */
public final class StartOptions {
  static final int DEFAULT_SECONDS = 300;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The dashboard's port, 8080 at first; 0 picks a free one. It is remembered.")
  @Nullable Integer port;

  @Option(
      names = "--solvers",
      paramLabel = "N",
      description = "How many solver workers to run, 1 at first. It is remembered.")
  @Nullable Integer solvers;

  @Option(
      names = "--start-timeout",
      paramLabel = "SECONDS",
      description = "How long to wait for processes to get ready (default ${DEFAULT-VALUE}).")
  int seconds = DEFAULT_SECONDS;

  /** To start the named processes, or all. */
  public LocalStack.Start request(List<String> names) {
    requireWithin("--port", port, 0, Ports.HIGHEST_PORT);
    requireWithin("--solvers", solvers, 1, LocalStack.MOST_SOLVERS);
    requireWithin("--start-timeout", seconds, 1, 86_400);
    return new LocalStack.Start(names, port, solvers, Duration.ofSeconds(seconds));
  }

  private static void requireWithin(String option, @Nullable Integer value, int least, int most) {
    if (value != null && (value < least || value > most)) {
      throw new BadInput(option + " must be from " + least + " to " + most + ", not " + value);
    }
  }
}
