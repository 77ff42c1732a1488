package io.headroom.benchmarks;

import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Outcome;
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
 * Ten times the classes, at the same capacities, should cost at most 12 times the time. The drops
 * make 1,280, 4,096 and 12,800 classes, and each size must solve in a 256 MB heap.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class TreeScaling {
  @Param({"5", "16", "50"})
  int dropsPerCabinet;

  private FlowNetwork network;

  @Setup
  public void build() {
    network = AccessTrees.withDropsPerCabinet(dropsPerCabinet);
  }

  @Benchmark
  public Outcome solve() {
    return AccessTrees.solve(network);
  }
}
