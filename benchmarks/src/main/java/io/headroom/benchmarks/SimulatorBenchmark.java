package io.headroom.benchmarks;

import io.headroom.engine.allocation.Allocator;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.SimulationOptions.Sizes;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.simulation.Replication;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A hundred times the flows in progress cost the simulator at most twice as much per event. Six
 * classes share a tree under max-min fairness. Their users keep it full at both sizes, so every
 * event changes the rate of every flow.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class SimulatorBenchmark {
  private static final int CLASSES = 6;
  private static final int EVENTS = 10_000;

  @Param({"300", "30000"})
  public int flows;

  @Param({"EXPONENTIAL", "FIXED", "HEAVY_TAILED"})
  public Sizes sizes;

  private Replication replication;

  @Setup
  public void start() {
    // The root carries one flow a second for each user who is thinking, which is half of them.
    double[] capacities = {flows, 0.55 * flows, 0.55 * flows};
    Traffic users = new Traffic.Population(2 * flows / CLASSES, 1);
    List<FlowClass> classes =
        IntStream.range(0, CLASSES)
            .mapToObj(kind -> new FlowClass(new int[] {0, 1 + kind % 2}, 10 + kind, users, 1, 1))
            .toList();
    FlowNetwork network = new FlowNetwork(capacities, classes);
    Allocator allocator = Allocator.factory(network, Sharing.MAX_MIN, 0).get();
    replication = new Replication(network, allocator, sizes, new SplittableRandom(1));
  }

  @Benchmark
  @OperationsPerInvocation(EVENTS)
  public boolean event() {
    return replication.runUntil(
        Double.MAX_VALUE, replication.events() + EVENTS, Long.MAX_VALUE, Monitor.NONE);
  }

  @TearDown
  public void checkFlows() {
    if (Math.abs(replication.flowsInProgress() - flows) > flows / 3) {
      throw new IllegalStateException(replication.flowsInProgress() + " flows, not " + flows);
    }
  }
}
