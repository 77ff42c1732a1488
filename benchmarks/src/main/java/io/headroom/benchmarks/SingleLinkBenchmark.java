package io.headroom.benchmarks;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.link.LinkSolution;
import io.headroom.engine.link.LinkSolver;
import io.headroom.engine.link.LinkTraffic;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.result.Method;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The saddlepoint against the exact recursion on a link of a million steps. With {@code -prof gc},
 * the bytes allocated show that the recursion's memory follows the largest peak, not the capacity.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 4, time = 1)
public class SingleLinkBenchmark {
  private static final double MILLION_STEPS = 1e12;

  private final LinkSolver exact = new LinkSolver(MethodChoice.EXACT, Monitor.NONE);
  private final LinkSolver auto = new LinkSolver(MethodChoice.AUTO, Monitor.NONE);

  private static LinkSolution solve(LinkSolver solver, double capacity, double largestPeak) {
    double[] loads = {0.4 * capacity, 0.34 * capacity, 0.25 * capacity};
    return solver.solve(capacity, new LinkTraffic(new double[] {1e6, 7e6, largestPeak}, loads));
  }

  @Setup
  public void requireTheSaddlepoint() {
    if (saddlepoint().method() != Method.SADDLEPOINT) {
      throw new IllegalStateException("the guard refused this link, so nothing would be compared");
    }
  }

  @Benchmark
  public LinkSolution saddlepoint() {
    return solve(auto, MILLION_STEPS, 50e6);
  }

  @Benchmark
  public LinkSolution exact() {
    return solve(exact, MILLION_STEPS, 50e6);
  }

  @Benchmark
  public LinkSolution exactAtAHundredthOfTheCapacity() {
    return solve(exact, MILLION_STEPS / 100, 50e6);
  }

  @Benchmark
  public LinkSolution exactAtAHundredTimesThePeak() {
    return solve(exact, MILLION_STEPS, 5000e6);
  }
}
