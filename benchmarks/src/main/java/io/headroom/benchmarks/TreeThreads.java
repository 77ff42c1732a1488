package io.headroom.benchmarks;

import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Outcome;
import java.util.concurrent.ForkJoinPool;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Subtrees should use both cores: a tree of 4,096 classes in a pool of one thread, and of two. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
public class TreeThreads {
  @Param({"1", "2"})
  int threads;

  private final FlowNetwork network = AccessTrees.withDropsPerCabinet(16);
  private ForkJoinPool pool;

  @Setup
  public void start() {
    pool = new ForkJoinPool(threads);
  }

  @TearDown
  public void stop() {
    pool.shutdown();
  }

  @Benchmark
  public Outcome solve() {
    return pool.submit(() -> AccessTrees.solve(network)).join();
  }
}
