package io.headroom.cli.papers;

import io.headroom.cli.BadInput;
import io.headroom.cli.Console;
import io.headroom.cli.ExitCode;
import io.headroom.cli.options.InputOptions;
import io.headroom.cli.options.ListFormat;
import io.headroom.cli.text.Figures;
import io.headroom.cli.text.Progress;
import io.headroom.cli.text.Table;
import io.headroom.engine.exact.Approximations;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.run.ScenarioFlows;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** `headroom approximations`. */
@Command(
    name = "approximations",
    description = "Show Bonald and Virtamo's bounds on throughput beside the exact figure.")
public final class ApproximationsCommand implements Callable<Integer> {

  @Spec CommandSpec spec;
  @Mixin InputOptions input;
  @Mixin ListFormat format;

  @Option(names = "--scale", paramLabel = "F", description = "Multiply every load by this.")
  double scale = 1;

  @Option(
      names = "--demand",
      split = ",",
      paramLabel = "ID",
      description = "Show only these demands.")
  List<String> demands = new ArrayList<>();

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Show at most this many rows (default 50), since each takes its own solutions.")
  int limit = 50;

  /** One demand and tier, in bit/s. */
  record Row(String id, @Nullable String tier, Approximations.Throughputs throughputs) {}

  @Override
  public Integer call() throws IOException {
    if (limit < 1) {
      throw new BadInput("--limit must be 1 or more");
    }
    Scenario scenario = input.read();
    if (!(scenario.sharing() instanceof Sharing.Balanced)) {
      throw new BadInput("the approximations are of balanced fairness; remove the `sharing` rule");
    }
    ScenarioFlows flows = ScenarioFlows.of(scenario, RunOptions.DEFAULT.withScale(scale));
    List<ScenarioFlows.Row> chosen = choose(flows.rows());
    Approximations approximations = new Approximations(flows.network(), Monitor.NONE);
    Console console = Console.of(spec);
    List<Row> rows = new ArrayList<>();
    int shown = Math.min(limit, chosen.size());
    try (Progress progress = new Progress(console.err())) {
      for (ScenarioFlows.Row row : chosen.subList(0, shown)) {
        progress.show("Solving", rows.size(), shown);
        rows.add(new Row(row.id(), row.tier(), approximations.of(row.classes(), row.shares())));
      }
    }
    if (format.isJson()) {
      console.printJson(Map.of("demands", rows));
    } else {
      print(rows, console.out());
    }
    scenario.warnings().forEach(console::note);
    if (shown < chosen.size()) {
      console.note(
          "These are the first "
              + Figures.count(shown, "row")
              + " of "
              + chosen.size()
              + "; see others with --demand or --limit.");
    }
    return ExitCode.OK;
  }

  private List<ScenarioFlows.Row> choose(List<ScenarioFlows.Row> rows) {
    for (String id : demands) {
      if (rows.stream().noneMatch(row -> row.id().equals(id))) {
        throw new BadInput("--demand: there is no demand '" + id + "' with a path");
      }
    }
    return rows.stream().filter(row -> demands.isEmpty() || demands.contains(row.id())).toList();
  }

  private static void print(List<Row> rows, PrintWriter out) {
    Table table =
        new Table(
            "Demand",
            "Tier",
            ">Store and forward",
            ">Parking lot*",
            ">Exact",
            ">Equal peaks*",
            ">Steady others*",
            ">Deterministic");
    for (Row row : rows) {
      Approximations.Throughputs rates = row.throughputs();
      table.row(
          row.id(),
          row.tier(),
          megabits(rates.storeAndForward()),
          megabits(rates.conjecturedParkingLot()),
          megabits(rates.exact()),
          megabits(rates.conjecturedEqualPeaks()),
          megabits(rates.conjecturedSteadyOthers()),
          megabits(rates.deterministic()));
    }
    out.println(
        "Throughput in Mbit/s: lower bounds to the left of the exact figure, upper to the right.");
    out.println();
    table.print(out);
    out.println();
    out.println("* A conjecture of the paper, not a proven bound; given only in trees.");
    out.println("A dash also stands where no exact method fits.");
  }

  /** More digits than elsewhere, since the point is how close the figures are. */
  private static @Nullable String megabits(@Nullable Double rate) {
    return rate == null
        ? null
        : String.format(Locale.ROOT, rate < 1e11 ? "%.5g" : "%.0f", rate / 1e6);
  }
}
