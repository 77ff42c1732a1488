package io.headroom.engine;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.Change;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.planning.RunComparison;
import io.headroom.engine.planning.WhatIfs;
import io.headroom.engine.result.Comparison;
import io.headroom.engine.result.RunResult;
import io.headroom.engine.run.LinkAssessor;
import io.headroom.engine.run.LinkFigures;
import io.headroom.engine.run.Run;
import io.headroom.engine.run.SolvedUnit;
import io.headroom.engine.solving.UnitFigures;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/**
 * The engine as a library. Bad input, and a method that does not fit the network, throw {@link
 * InvalidScenarioException}; overload and no path are answers.
 */
public final class Headroom {
  private Headroom() {}

  /** Solves a scenario on all cores. */
  public static RunResult solve(Scenario scenario, RunOptions options) {
    return solve(scenario, options, Monitor.NONE);
  }

  /**
   * Solves a scenario, telling the monitor of progress. These are the steps that the services take.
   */
  public static RunResult solve(Scenario scenario, RunOptions options, Monitor monitor) {
    Run run = Run.of(scenario, options);
    int count = run.units().size();
    UnitFigures[] figures = new UnitFigures[count];
    LinkFigures[] links = new LinkFigures[count];
    AtomicInteger started = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    monitor.progress(0, count);
    // Each worker takes the next unit, which keeps them on the same period and evens out their
    // work.
    IntStream.range(0, Math.min(count, Runtime.getRuntime().availableProcessors()))
        .parallel()
        .forEach(
            worker -> {
              try {
                for (int i = started.getAndIncrement(); i < count; i = started.getAndIncrement()) {
                  SolvedUnit unit = run.solve(run.units().get(i), monitor);
                  figures[i] = unit.figures();
                  links[i] = LinkAssessor.assess(unit.loads(), monitor);
                  monitor.progress(done.incrementAndGet(), count);
                }
              } finally {
                started.set(count);
              }
            });
    return run.assemble(List.of(figures), List.of(links));
  }

  /** The scenario after a what-if's changes, in order. */
  public static Scenario apply(Scenario scenario, List<Change> changes) {
    return WhatIfs.apply(scenario, changes);
  }

  /** What got better and what got worse from one run to another. */
  public static Comparison compare(RunResult before, RunResult after) {
    return RunComparison.of(before, after);
  }
}
