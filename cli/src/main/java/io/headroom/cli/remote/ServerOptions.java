package io.headroom.cli.remote;

import io.headroom.cli.BadInput;
import io.headroom.cli.Console;
import io.headroom.cli.Fault;
import io.headroom.cli.stack.LocalStack;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** Which dashboard a command talks to. The token comes only from the environment. */
public final class ServerOptions {
  /** Long enough for a service to be restarted. */
  static final int RUN_PATIENCE = 180;

  private static final int QUERY_PATIENCE = 10;

  @Spec(Spec.Target.MIXEE)
  CommandSpec spec;

  @Option(
      names = "--url",
      paramLabel = "URL",
      scope = ScopeType.INHERIT,
      description =
          "The dashboard (default HEADROOM_URL, else the local stack). A token is read from"
              + " HEADROOM_TOKEN.")
  @Nullable String url;

  @Option(
      names = "--retry-for",
      paramLabel = "SECONDS",
      scope = ScopeType.INHERIT,
      description =
          "How long to keep trying a server that is down or busy (default "
              + RUN_PATIENCE
              + " to start or await a run, else "
              + QUERY_PATIENCE
              + ").")
  @Nullable Integer seconds;

  /** For a question that someone is waiting on. */
  public Api connect() throws IOException {
    return connect(QUERY_PATIENCE);
  }

  /** For starting or awaiting a run, which should outlast a brief outage. */
  Api connectForRun() throws IOException {
    return connect(RUN_PATIENCE);
  }

  private Api connect(int usualSeconds) throws IOException {
    if (seconds != null && seconds < 0) {
      throw new BadInput("--retry-for must not be negative");
    }
    Console console = Console.of(spec);
    String address = url != null ? url : console.environment().getOrDefault("HEADROOM_URL", "");
    if (address.isBlank()) {
      Optional<String> local = new LocalStack(console.environment(), console::note).dashboard();
      address =
          local.orElseThrow(
              () ->
                  new Fault(
                      "The local stack is not running. Start it with `headroom up`, or set"
                          + " HEADROOM_URL."));
    }
    Duration patience = Duration.ofSeconds(Objects.requireNonNullElse(seconds, usualSeconds));
    return new Api(address, patience, console);
  }
}
