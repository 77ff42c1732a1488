package io.headroom.cli;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** `headroom completion`. */
@Command(
    name = "completion",
    description = {
      "Print the completion script for bash and zsh.",
      "Load it with: source <(headroom completion)"
    })
final class CompletionCommand implements Runnable {
  /** Picocli offers an enum's constants by their names, where the options take their labels. */
  private static final Pattern CHOICES = Pattern.compile("(?<=_option_args=\\()[A-Z_\" ]+");

  @Spec CommandSpec spec;

  @Override
  public void run() {
    String script = AutoComplete.bash("headroom", spec.root().commandLine());
    Console.of(spec).out().print(CHOICES.matcher(script).replaceAll(CompletionCommand::labels));
  }

  private static String labels(MatchResult constants) {
    return constants.group().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
