package io.headroom.cli.solve;

import io.headroom.cli.text.Progress;
import io.headroom.engine.Headroom;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.result.RunResult;
import java.io.PrintWriter;
import java.util.function.Supplier;

/** Reads and solves a scenario in this process, showing progress if that takes long. */
final class LocalSolver {
  private LocalSolver() {}

  static RunResult solve(Supplier<Scenario> reader, RunOptions options, PrintWriter err) {
    try (Progress progress = new Progress(err)) {
      progress.show("Reading");
      Scenario scenario = reader.get();
      progress.show("Solving");
      Monitor monitor =
          new Monitor() {
            @Override
            public void progress(int done, int total) {
              progress.show("Solving", done, total);
            }
          };
      return Headroom.solve(scenario, options, monitor);
    }
  }
}
