package io.headroom.cli.solve;

import io.headroom.cli.Console;
import io.headroom.cli.ExitCode;
import io.headroom.cli.options.InputOptions;
import io.headroom.cli.options.OutputFile;
import io.headroom.cli.options.WhatIfOption;
import io.headroom.engine.model.Labelled;
import io.headroom.engine.model.Scenario;
import io.headroom.formats.ScenarioReader;
import io.headroom.formats.ScenarioWriter;
import io.headroom.formats.Syntax;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** `headroom convert`. */
@Command(
    name = "convert",
    description =
        "Write files of any format as one native scenario that solves to the same result.")
public final class ConvertCommand implements Callable<Integer> {
  enum Format implements Labelled {
    YAML,
    JSON
  }

  @Spec CommandSpec spec;
  @Mixin InputOptions input;
  @Mixin WhatIfOption whatIf;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "yaml or json. By default yaml, unless the output's name ends in .json.")
  @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to this file, not to standard output.")
  @Nullable Path file;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Console console = Console.of(spec);
    if (file != null) {
      OutputFile.requireWritable(file);
      OutputFile.requireApartFrom(file, input.paths());
    }
    Scenario network = ScenarioReader.readNetwork(input.files(), input.readOptions());
    Scenario scenario = whatIf.applyTo(network, input.readOptions());
    scenario.warnings().forEach(warning -> console.note("Warning: " + warning));
    if (file == null) {
      ScenarioWriter.write(scenario, syntax(), console.bytes());
    } else {
      OutputFile.write(file, out -> ScenarioWriter.write(scenario, syntax(), out));
      console.note("Wrote " + file + ": " + ValidateCommand.contents(scenario));
    }
    return ExitCode.OK;
  }

  private Syntax syntax() {
    boolean json =
        format == null
            ? file != null && OutputFile.extension(file).equals("json")
            : format == Format.JSON;
    return json ? Syntax.JSON : Syntax.YAML;
  }
}
