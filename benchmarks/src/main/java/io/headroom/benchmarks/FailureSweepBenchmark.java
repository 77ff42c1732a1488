package io.headroom.benchmarks;

import io.headroom.engine.Headroom;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Targets;
import io.headroom.engine.result.LinkResult;
import io.headroom.engine.result.RunResult;
import io.headroom.formats.ScenarioReader;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.Limits;
import io.headroom.formats.input.ReadOptions;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Every circuit failure with three tiers and all quality figures, against {@link JGraphTSweep}.
 * Give a network as {@code -p files=a.graph+a.demands}; without, one of 104 nodes and 151 circuits
 * is generated.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-Xmx1g")
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 4, time = 2)
public class FailureSweepBenchmark {
  private static final RunOptions CIRCUITS = RunOptions.DEFAULT.withFailures(FailureKind.LINK);

  @Param("")
  public String files = "";

  private Scenario scenario;

  @Setup
  public void read() {
    if (files.isEmpty()) {
      scenario = GeneratedBackbone.of(104, 151);
      return;
    }
    List<InputFile> inputs =
        Arrays.stream(files.split("\\+"))
            .map(file -> InputFile.read(Path.of(file), Limits.DEFAULT))
            .toList();
    scenario =
        ScenarioReader.read(inputs, ReadOptions.DEFAULT).toBuilder()
            .tiers(GeneratedBackbone.TIERS)
            .targets(new Targets(0.001, 0.95))
            .build();
  }

  @Benchmark
  public RunResult headroom() {
    return Headroom.solve(scenario, CIRCUITS);
  }

  @Benchmark
  public double[] jgraphtLoadsAlone(Agreement agreement) {
    return new JGraphTSweep(scenario).worstLoads();
  }

  /** Refuses to time a baseline that does other work than Headroom does. */
  @State(Scope.Benchmark)
  public static class Agreement {
    @Setup
    public void compare(FailureSweepBenchmark benchmark) {
      double[] expected = new JGraphTSweep(benchmark.scenario).worstLoads();
      List<LinkResult> links = benchmark.headroom().links();
      for (int arc = 0; arc < expected.length; arc++) {
        if (Math.abs(links.get(arc).worstLoad() - expected[arc]) > expected[arc] * 1e-8) {
          throw new IllegalStateException("the worst loads of " + links.get(arc).id() + " differ");
        }
      }
    }
  }
}
