package io.headroom.cli;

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
  @Spec CommandSpec spec;

  @Override
  public void run() {
    Console.of(spec).out().print(AutoComplete.bash("headroom", spec.root().commandLine()));
  }
}
