package io.headroom.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.headroom.cli.BadInput;
import io.headroom.cli.Console;
import io.headroom.cli.ExitCode;
import io.headroom.cli.options.OutputFile;
import io.headroom.engine.model.Labelled;
import io.headroom.engine.result.RunResult;
import io.headroom.formats.export.ResultExport;
import io.headroom.formats.export.ResultTable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how and where a result is written, and the writing of it. */
public final class ResultOutput {
  enum Format implements Labelled {
    TABLE,
    JSON,
    CSV,
    XLSX
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default), json, csv, or xlsx with --output.")
  @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write to a file, in the format of its extension: xlsx, csv, json or txt.")
  @Nullable Path file;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description =
          "Which table CSV holds: links (the default), demands, failures, upgrades, slices, periods"
              + " or summary.")
  @Nullable ResultTable table;

  @Mixin TopOption top;

  @Option(
      names = "--fail-on-breach",
      description = "Exit with 1 when anything misses a target, is overloaded or is cut off.")
  boolean failOnBreach;

  /** Refuses, before any long work, what could not be written after it. */
  public void check(List<Path> inputs) throws IOException {
    if (file != null) {
      OutputFile.requireWritable(file);
      OutputFile.requireApartFrom(file, inputs);
    } else if (format == Format.XLSX) {
      throw new BadInput("A workbook needs a file: add --output FILE.xlsx");
    }
    if (format() != Format.CSV && table != null) {
      throw new BadInput("--table picks the table of a CSV file: add --format csv");
    }
  }

  public boolean isJson() {
    return format() == Format.JSON;
  }

  /** Whether anything was asked for that only a finished run can give. */
  public boolean needsResult() {
    return failOnBreach || file != null || format() == Format.CSV;
  }

  /** Gives the exit status. */
  public int write(Answer answer, Console console) throws IOException, InterruptedException {
    if (file == null) {
      write(answer, console.bytes(), console);
      console.bytes().flush();
    } else {
      OutputFile.write(file, out -> write(answer, out, console));
      console.note("Wrote " + file);
    }
    return failOnBreach && answer.breached() ? ExitCode.BREACH : ExitCode.OK;
  }

  private void write(Answer answer, OutputStream out, Console console)
      throws IOException, InterruptedException {
    switch (format()) {
      case TABLE -> {
        StringWriter text = new StringWriter();
        Report.print(answer.digest(top.rows()), top.rows(), new PrintWriter(text));
        out.write(text.toString().getBytes(UTF_8));
      }
      case JSON -> answer.writeJson(out);
      case CSV -> {
        // Demand rows are nearly all of a result. One is enough to tell that there are some.
        RunResult result = table == ResultTable.DEMANDS ? answer.result() : answer.digest(1);
        // One table has no room for them, and they may change how it is to be read.
        result.warnings().forEach(warning -> console.note("Warning: " + warning));
        ResultExport.csv(result, Objects.requireNonNullElse(table, mainTable(result)), out);
      }
      case XLSX -> {
        RunResult result = answer.result();
        ResultExport.xlsx(result, out);
        Report.printVerdict(result, console.err());
      }
    }
  }

  private static ResultTable mainTable(RunResult result) {
    boolean onlySlices = result.demands().isEmpty() && !result.slices().isEmpty();
    return onlySlices ? ResultTable.SLICES : ResultTable.LINKS;
  }

  private Format format() {
    if (format != null || file == null) {
      return Objects.requireNonNullElse(format, Format.TABLE);
    }
    return switch (OutputFile.extension(file)) {
      case "xlsx" -> Format.XLSX;
      case "csv" -> Format.CSV;
      case "json" -> Format.JSON;
      case "txt" -> Format.TABLE;
      default ->
          throw new BadInput(
              file + ": end its name in .xlsx, .csv, .json or .txt, or add --format");
    };
  }
}
