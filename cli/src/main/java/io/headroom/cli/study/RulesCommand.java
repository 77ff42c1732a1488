package io.headroom.cli.study;

import io.headroom.cli.BadInput;
import io.headroom.cli.Console;
import io.headroom.cli.ExitCode;
import io.headroom.cli.options.InputOptions;
import io.headroom.cli.options.ListFormat;
import io.headroom.cli.options.SolveOptions;
import io.headroom.cli.text.Page;
import io.headroom.cli.text.Progress;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.rules.RuleComparer;
import io.headroom.engine.rules.RuleComparison;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** `headroom rules`. */
@Command(
    name = "rules",
    description = {
      "Compare the sharing rules on a scenario as its load rises.",
      "Shows throughput under balanced, max-min, proportional and alpha-fair sharing, with the"
          + " busiest link from lightly loaded to nearly full."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  headroom rules examples/sharing-rules.yaml",
      "  headroom rules examples/premium-class.yaml --format json"
    })
public final class RulesCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin InputOptions input;
  @Mixin SolveOptions solving;
  @Mixin ListFormat format;

  @Override
  public Integer call() throws IOException {
    RunOptions options = solving.toRunOptions();
    if (options.scale() != 1 || !options.failures().isEmpty()) {
      throw new BadInput(
          "--scale and --failures do not apply here: the intact network is tried at a range of"
              + " loads");
    }
    Console console = Console.of(spec);
    RuleComparison comparison;
    try (Progress progress = new Progress(console.err())) {
      Monitor monitor =
          new Monitor() {
            @Override
            public void progress(int done, int total) {
              progress.show("Comparing rules", done, total);
            }
          };
      comparison = RuleComparer.compare(input.read(), options, monitor);
    }
    if (format.isJson()) {
      console.printJson(comparison);
    } else {
      RulesReport.print(comparison, new Page(console.out()));
    }
    return ExitCode.OK;
  }
}
