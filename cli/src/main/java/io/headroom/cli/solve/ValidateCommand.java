package io.headroom.cli.solve;

import static io.headroom.cli.text.Figures.count;

import io.headroom.cli.Console;
import io.headroom.cli.ExitCode;
import io.headroom.cli.options.InputOptions;
import io.headroom.cli.options.ListFormat;
import io.headroom.cli.options.WhatIfOption;
import io.headroom.cli.text.Page;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.validation.ScenarioCheck;
import io.headroom.formats.input.InputException;
import io.headroom.formats.input.InputProblem;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** `headroom validate`. */
@Command(
    name = "validate",
    description = "Check a scenario without solving it, and list all its problems at once.")
public final class ValidateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin InputOptions input;
  @Mixin WhatIfOption whatIf;
  @Mixin ListFormat format;

  record Findings(boolean valid, List<InputProblem> problems, List<String> warnings) {}

  @Override
  public Integer call() throws IOException {
    Console console = Console.of(spec);
    Scenario scenario;
    try {
      scenario = whatIf.applyTo(input.read(), input.readOptions());
    } catch (InputException e) {
      if (format.isJson()) {
        console.printJson(new Findings(false, e.problems(), List.of()));
      }
      throw e;
    }
    List<String> warnings =
        Stream.concat(scenario.warnings().stream(), ScenarioCheck.warnings(scenario).stream())
            .toList();
    if (format.isJson()) {
      console.printJson(new Findings(true, List.of(), warnings));
      return ExitCode.OK;
    }
    Page page = new Page(console.out());
    page.paragraph(scenario.name() + " is valid: " + contents(scenario) + ".");
    if (!warnings.isEmpty()) {
      page.heading("Warnings");
      page.bullets(warnings, Integer.MAX_VALUE);
    }
    return ExitCode.OK;
  }

  static String contents(Scenario scenario) {
    List<String> counts =
        Stream.of(
                count(scenario.links().size(), "link"),
                count(scenario.demands().size(), "demand"),
                count(scenario.tiers().size(), "tier"),
                count(scenario.forecast().periods().size(), "period"),
                count(scenario.slicing().slices().size(), "slice"))
            .filter(count -> !count.startsWith("0"))
            .toList();
    return String.join(", ", counts);
  }
}
