package io.headroom.cli.stack;

import io.headroom.cli.Console;
import io.headroom.cli.ExitCode;
import io.headroom.cli.options.ListFormat;
import io.headroom.cli.options.OutputFile;
import io.headroom.cli.stack.StackStatus.ProcessStatus;
import io.headroom.cli.text.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The commands that run the local stack. */
public final class StackCommands {
  private static final String NAMES =
      "Only these: kafka, postgres, topology-service, solver-service, congestion-service,"
          + " dashboard.";

  private StackCommands() {}

  abstract static class StackCommand implements Callable<Integer> {
    @Spec CommandSpec spec;

    abstract void run(LocalStack stack, Console console) throws IOException, InterruptedException;

    @Override
    public Integer call() throws IOException, InterruptedException {
      Console console = Console.of(spec);
      run(new LocalStack(console.environment(), console::note), console);
      return ExitCode.OK;
    }
  }

  /** `headroom up`. */
  @Command(
      name = "up",
      description = {
        "Start Kafka, PostgreSQL and the four services on this machine.",
        "They listen on loopback only and keep their data under HEADROOM_HOME. Whatever has died is"
            + " started again. Returns when all are ready."
      },
      footerHeading = "%nTo use servers of your own, set:%n",
      footer = {
        "  HEADROOM_KAFKA    bootstrap servers",
        "  HEADROOM_DB_URL   a JDBC URL, with HEADROOM_DB_USER and HEADROOM_DB_PASSWORD"
      })
  public static final class Up extends StackCommand {
    @Parameters(paramLabel = "NAME", description = NAMES)
    List<String> names = new ArrayList<>();

    @Mixin StartOptions options;

    @Override
    void run(LocalStack stack, Console console) throws IOException, InterruptedException {
      stack.up(options.request(names));
      printAddress(names, stack, console);
    }
  }

  /** `headroom restart`. */
  @Command(name = "restart", description = "Stop the local stack and start its newest build.")
  public static final class Restart extends StackCommand {
    @Parameters(paramLabel = "NAME", description = NAMES)
    List<String> names = new ArrayList<>();

    @Mixin StartOptions options;

    @Override
    void run(LocalStack stack, Console console) throws IOException, InterruptedException {
      stack.restart(options.request(names));
      printAddress(names, stack, console);
    }
  }

  /** `headroom down`. */
  @Command(name = "down", description = "Stop the local stack. Its data stays.")
  public static final class Down extends StackCommand {
    @Parameters(paramLabel = "NAME", description = NAMES)
    List<String> names = new ArrayList<>();

    @Override
    void run(LocalStack stack, Console console) throws IOException, InterruptedException {
      stack.down(names);
      console.out().println(names.isEmpty() ? "Headroom is down." : "Stopped.");
    }
  }

  /** `headroom status`. */
  @Command(name = "status", description = "Show the local stack's addresses and health.")
  public static final class Status extends StackCommand {
    @Mixin ListFormat format;

    @Override
    void run(LocalStack stack, Console console) throws IOException {
      StackStatus status = stack.status();
      if (format.isJson()) {
        console.printJson(status);
        return;
      }
      Table table = new Table("Process", "State", ">Pid", ">Port");
      for (ProcessStatus process : status.processes()) {
        String state = process.pid() == null ? "down" : process.healthy() ? "ready" : "not ready";
        table.row(process.id(), state, process.pid(), process.port());
      }
      table.print(console.out());
      console.out().println();
      if (status.url() != null) {
        console.out().println("Dashboard  " + status.url());
        console.out().println("Kafka      " + status.kafka());
        console.out().println("Database   " + status.database());
      }
      console.out().println("Logs       " + new Home(Path.of(status.home())).logs());
    }
  }

  /** `headroom backup`. */
  @Command(
      name = "backup",
      description = {
        "Write the local stack's data to one file.",
        "A running stack is stopped meanwhile and started again. The file holds your networks and"
            + " the database's password, so only you can read it."
      })
  public static final class BackUp extends StackCommand {
    @Parameters(paramLabel = "FILE", description = "The zip file to write.")
    Path file = Path.of("");

    @Override
    void run(LocalStack stack, Console console) throws IOException, InterruptedException {
      OutputFile.requireWritable(file);
      stack.backUp(file, Duration.ofSeconds(StartOptions.DEFAULT_SECONDS));
      console.out().println("Wrote " + file);
    }
  }

  /** `headroom restore`. */
  @Command(name = "restore", description = "Put a backup's data into a local stack that is down.")
  public static final class Restore extends StackCommand {
    @Parameters(paramLabel = "FILE", description = "A file that `backup` wrote.")
    Path file = Path.of("");

    @Option(names = "--replace", description = "Discard the data that is there now.")
    boolean replace;

    @Override
    void run(LocalStack stack, Console console) throws IOException {
      stack.restore(file, replace);
      console.out().println("Restored. Start it with `headroom up`.");
    }
  }

  private static void printAddress(List<String> names, LocalStack stack, Console console)
      throws IOException {
    String address = stack.dashboard().orElse("");
    console.out().println(names.isEmpty() ? "Headroom is up at " + address : "Ready.");
  }
}
