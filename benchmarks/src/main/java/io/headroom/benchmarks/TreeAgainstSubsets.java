package io.headroom.benchmarks;

import io.headroom.engine.budget.Cost;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.tree.ConcentrationTree;
import io.headroom.engine.tree.SubsetRecursion;
import io.headroom.engine.tree.TreeConvolution;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * At 20 classes the tree algorithm should be at least 1,000 times faster than the recursion over
 * subsets. Each plans and solves the same tree of 20 branches, for every class and every link.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
public class TreeAgainstSubsets {
  private static final int BRANCHES = 20;

  private final ConcentrationTree tree = tree();

  private static ConcentrationTree tree() {
    Random random = new Random(1);
    double[] capacities = new double[1 + BRANCHES];
    capacities[0] = 16e9;
    List<FlowClass> classes = new ArrayList<>();
    for (int branch = 1; branch <= BRANCHES; branch++) {
      capacities[branch] = 1e9 * (1 + random.nextInt(3));
      double load = capacities[branch] * (0.1 + 0.3 * random.nextDouble());
      classes.add(FlowClass.open(load, Double.POSITIVE_INFINITY, branch, 0));
    }
    return ConcentrationTree.of(new FlowNetwork(capacities, classes)).orElseThrow();
  }

  @Benchmark
  public Outcome convolution() {
    return TreeConvolution.of(tree, Cost.ENDLESS).orElseThrow().run(Monitor.NONE);
  }

  @Benchmark
  public Outcome subsets() {
    return SubsetRecursion.of(tree).orElseThrow().run(Monitor.NONE);
  }
}
