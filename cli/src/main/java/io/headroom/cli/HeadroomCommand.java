package io.headroom.cli;

import io.headroom.cli.options.Labels;
import io.headroom.cli.papers.ApproximationsCommand;
import io.headroom.cli.papers.PapersCommand;
import io.headroom.cli.remote.DeadLetterCommands;
import io.headroom.cli.remote.DemoCommand;
import io.headroom.cli.remote.NetworkCommands;
import io.headroom.cli.remote.PlanCommands;
import io.headroom.cli.remote.RunCommands;
import io.headroom.cli.remote.SubmitCommand;
import io.headroom.cli.solve.CompareCommand;
import io.headroom.cli.solve.ConvertCommand;
import io.headroom.cli.solve.SolveCommand;
import io.headroom.cli.solve.ValidateCommand;
import io.headroom.cli.stack.StackCommands;
import io.headroom.cli.study.RulesCommand;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The `headroom` command. */
@Command(
    name = "headroom",
    description = "Plans the capacity of IP networks: what customers get, and what to buy when.",
    subcommands = {
      DemoCommand.class,
      SolveCommand.class,
      SubmitCommand.class,
      CompareCommand.class,
      RulesCommand.class,
      ValidateCommand.class,
      ConvertCommand.class,
      ApproximationsCommand.class,
      PapersCommand.class,
      RunCommands.class,
      NetworkCommands.class,
      PlanCommands.class,
      DeadLetterCommands.class,
      StackCommands.Up.class,
      StackCommands.Down.class,
      StackCommands.Restart.class,
      StackCommands.Status.class,
      StackCommands.BackUp.class,
      StackCommands.Restore.class,
      CompletionCommand.class,
    },
    footerHeading = "%n",
    footer = {
      "Start with `headroom demo`, or `headroom solve examples/backbone.yaml`.",
      "",
      "Exit status:",
      "  0  an answer, even \"overloaded\"",
      "  1  a target is missed, with --fail-on-breach",
      "  2  bad input",
      "  3  a fault, such as a taken port or a service that cannot be reached",
      "",
      "Environment:",
      "  HEADROOM_HOME   the local stack's data and logs (default ~/.headroom)",
      "  HEADROOM_URL    a dashboard to use in place of the local stack",
      "  HEADROOM_TOKEN  the token for it",
      "  JAVA_OPTS       options for this command's JVM, such as -Xmx8g"
    })
public final class HeadroomCommand {
  private static final int OUTPUT_BUFFER = 1 << 16;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private final Console console;

  private HeadroomCommand(Console console) {
    this.console = console;
  }

  public static void main(String[] arguments) {
    // Not System.out, which would hide a full disk.
    OutputStream out =
        new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), OUTPUT_BUFFER);
    System.exit(run(out, System.err, System.getenv(), arguments));
  }

  /** Runs one command line, and gives its exit status. */
  static int run(
      OutputStream out, OutputStream err, Map<String, String> environment, String... arguments) {
    Console console = new Console(out, err, environment);
    Errors errors = new Errors(console);
    try {
      CommandLine commandLine =
          new CommandLine(new HeadroomCommand(console))
              .setOut(console.out())
              .setErr(console.err())
              .setExpandAtFiles(false)
              .setUsageHelpWidth(100)
              .setUsageHelpLongOptionsMaxWidth(28)
              .setParameterExceptionHandler((e, unused) -> errors.misuse(e))
              .setExecutionExceptionHandler((e, command, parsed) -> errors.report(e));
      Labels.registerConverters(commandLine);
      styleHelp(commandLine);
      String release = HeadroomCommand.class.getPackage().getImplementationVersion();
      commandLine.getCommandSpec().version("headroom " + Objects.toString(release, "(unpackaged)"));
      int status = commandLine.execute(arguments.length == 0 ? new String[] {"-h"} : arguments);
      return console.out().checkError() && status < ExitCode.BAD_INPUT
          ? errors.lostOutput()
          : status;
    } catch (RuntimeException | Error e) {
      // Left alone, the JVM would exit with 1, which means a missed target.
      return errors.report(e);
    }
  }

  /** Options are listed as declared, related ones together, and not again in the synopsis. */
  private static void styleHelp(CommandLine command) {
    command
        .getCommandSpec()
        .usageMessage()
        .abbreviateSynopsis(true)
        .sortOptions(false)
        .synopsisSubcommandLabel("COMMAND");
    command.getSubcommands().values().forEach(HeadroomCommand::styleHelp);
  }

  Console console() {
    return console;
  }
}
