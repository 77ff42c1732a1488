package io.headroom.cli.solve;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.headroom.cli.BadInput;
import io.headroom.cli.Console;
import io.headroom.cli.ExitCode;
import io.headroom.cli.options.InputOptions;
import io.headroom.cli.options.ListFormat;
import io.headroom.cli.options.SolveOptions;
import io.headroom.cli.options.WhatIfOption;
import io.headroom.cli.remote.RemoteRun;
import io.headroom.cli.remote.ServerOptions;
import io.headroom.cli.report.ComparisonReport;
import io.headroom.cli.report.TopOption;
import io.headroom.engine.Headroom;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.result.Comparison;
import io.headroom.engine.result.RunResult;
import io.headroom.formats.ScenarioReader;
import io.headroom.formats.json.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** `headroom compare`. */
@Command(
    name = "compare",
    customSynopsis = {
      "headroom compare [OPTIONS] BEFORE AFTER",
      "       headroom compare [OPTIONS] --what-if=FILE FILE..."
    },
    description = {
      "Show what got better and what got worse from one run to another.",
      "BEFORE and AFTER are each a run's id, a result saved as JSON, or a scenario in one file,"
          + " which is solved here. With --what-if, a scenario is solved without and with the changes."
    })
public final class CompareCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin InputOptions input;
  @Mixin SolveOptions solving;
  @Mixin WhatIfOption whatIf;
  @Mixin ListFormat format;
  @Mixin TopOption top;
  @Mixin ServerOptions server;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Comparison comparison;
    if (whatIf.path().isPresent()) {
      Scenario before = input.read();
      Scenario after = whatIf.applyTo(before, input.readOptions());
      comparison = Headroom.compare(solve(() -> before), solve(() -> after));
    } else if (input.paths().size() == 2) {
      comparison = Headroom.compare(resultOf(input.paths().get(0)), resultOf(input.paths().get(1)));
    } else {
      throw new BadInput("Name two things to compare, or one scenario and --what-if FILE");
    }
    Console console = Console.of(spec);
    if (format.isJson()) {
      console.printJson(comparison);
    } else {
      ComparisonReport.print(comparison, top.rows(), console.out());
    }
    return ExitCode.OK;
  }

  private RunResult resultOf(Path path) throws IOException, InterruptedException {
    boolean stored = !Files.exists(path) && RemoteRun.isId(path.toString());
    if (!stored && !isSavedResult(path)) {
      return solve(() -> ScenarioReader.read(List.of(input.file(path)), input.readOptions()));
    }
    if (!solving.toFields().isEmpty()) {
      throw new BadInput(
          path + " is solved already, so options such as --scale cannot apply to it");
    }
    if (stored) {
      return new RemoteRun(server.connect(), path.toString()).await().result();
    }
    try {
      return Json.mapper().readValue(path.toFile(), RunResult.class);
    } catch (JacksonException e) {
      throw new BadInput(path + ": not a whole result: " + e.getOriginalMessage());
    }
  }

  private RunResult solve(Supplier<Scenario> scenario) {
    return LocalSolver.solve(scenario, solving.toRunOptions(), Console.of(spec).err());
  }

  /** A result has a verdict, and a scenario has none. */
  private static boolean isSavedResult(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (JsonParser parser = Json.mapper().createParser(path.toFile())) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        return false;
      }
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        if (key.equals("verdict")) {
          return true;
        }
        parser.nextToken();
        parser.skipChildren();
      }
      return false;
    } catch (IOException notJson) {
      return false;
    }
  }
}
