package io.headroom.benchmarks;

import io.headroom.engine.allocation.Allocator;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.markov.BirthDeathChain;
import io.headroom.engine.markov.MultilevelSolver;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.sharing.FlowDynamics;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A chain of 100,000 states solves in a 512 MB heap, at least 10 times faster than plain power
 * iteration to the same residual. The chain is that of two classes with weights 10 to 1 on one
 * link, the first with flows twice as large. Both methods start from the same first guess; with
 * equal sizes that guess would already have the total number of flows exactly right.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx512m")
public class MarkovChainBenchmark {
  private static final int STATES = 100_000;
  private static final int CLASSES = 2;

  /** The probability that one more step of power iteration would move. */
  private static final double RESIDUAL = 1e-10;

  /** Nearer full load, power iteration takes minutes. */
  @Param("0.9")
  public double load;

  private BirthDeathChain chain;

  /** The transitions into each state, in rows of equal length; the last is the state's own. */
  private int[] sources;

  private double[] probabilities;

  @Setup(Level.Iteration)
  public void build() {
    FlowNetwork network = new FlowNetwork(new double[] {1}, List.of(flows(10, 2), flows(1, 1)));
    Allocator allocator = Allocator.factory(network, Sharing.MAX_MIN, 0).get();
    chain = new BirthDeathChain(CLASSES, new FlowDynamics(network, allocator));
    chain.extendFully(STATES);
    uniformise();
  }

  private FlowClass flows(double weight, double size) {
    return new FlowClass(
        new int[] {0}, Double.POSITIVE_INFINITY, new Traffic.Load(load / 2), weight, size);
  }

  private void uniformise() {
    double fastest = 1 + load;
    sources = new int[STATES * (2 * CLASSES + 1)];
    probabilities = new double[sources.length];
    for (int state = 0, at = 0; state < STATES; state++) {
      double leaving = 0;
      for (int kind = 0; kind < CLASSES; kind++) {
        int lower = chain.below(state, kind);
        int upper = chain.above(state, kind);
        sources[at] = Math.max(0, lower);
        probabilities[at++] = lower < 0 ? 0 : chain.birth(lower, kind) / fastest;
        sources[at] = Math.max(0, upper);
        probabilities[at++] = upper < 0 ? 0 : chain.death(upper, kind) / fastest;
        leaving += chain.death(state, kind) + (upper < 0 ? 0 : chain.birth(state, kind));
      }
      sources[at] = state;
      probabilities[at++] = Math.max(0, 1 - leaving / fastest);
    }
  }

  @Benchmark
  @Warmup(iterations = 3)
  @Measurement(iterations = 5)
  public double multilevel() {
    new MultilevelSolver(Long.MAX_VALUE, Monitor.NONE).solve(chain, 1e-7, 0.01 / STATES);
    double residual = step(distribution(), new double[STATES]);
    if (!(residual <= RESIDUAL)) {
      throw new IllegalStateException("stopped early, at a residual of " + residual);
    }
    return residual;
  }

  /** One run takes so many steps that it needs no warming up. */
  @Benchmark
  @Warmup(iterations = 0)
  @Measurement(iterations = 2)
  public int powerIteration() {
    double[][] both = {distribution(), new double[STATES]};
    int steps = 0;
    while (step(both[steps % 2], both[1 - steps % 2]) > RESIDUAL) {
      steps++;
    }
    return steps;
  }

  /** Subnormal numbers would slow power iteration for no fault of its own. */
  private double[] distribution() {
    return IntStream.range(0, STATES)
        .mapToDouble(state -> Math.max(1e-200, chain.probability(state)))
        .toArray();
  }

  private double step(double[] from, double[] to) {
    double moved = 0;
    for (int state = 0, at = 0; state < STATES; state++) {
      double sum = 0;
      for (int entry = 0; entry <= 2 * CLASSES; entry++, at++) {
        sum += probabilities[at] * from[sources[at]];
      }
      to[state] = sum;
      moved += Math.abs(sum - from[state]);
    }
    return moved;
  }
}
