package io.headroom.cli.solve;

import io.headroom.cli.Console;
import io.headroom.cli.options.InputOptions;
import io.headroom.cli.options.SolveOptions;
import io.headroom.cli.options.WhatIfOption;
import io.headroom.cli.report.Answer;
import io.headroom.cli.report.ResultOutput;
import io.headroom.engine.result.RunResult;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** `headroom solve`. */
@Command(
    name = "solve",
    description = "Solve a scenario in this process, with no services.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  headroom solve examples/backbone.yaml --failures links",
      "  headroom solve links.csv demands.csv --unit Gbit/s --scale 1.3 --output plan.xlsx"
    })
public final class SolveCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin InputOptions input;
  @Mixin SolveOptions solving;
  @Mixin WhatIfOption whatIf;
  @Mixin ResultOutput output;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Console console = Console.of(spec);
    output.check(input.paths());
    RunResult result =
        LocalSolver.solve(
            () -> whatIf.applyTo(input.read(), input.readOptions()),
            solving.toRunOptions(),
            console.err());
    return output.write(Answer.of(result), console);
  }
}
