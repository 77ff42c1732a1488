package io.headroom.engine.model;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * How to solve a scenario. The same scenario and options always give the same numbers.
 *
 * @param scale multiplies every load
 * @param failures the kinds of thing that fail, each one in turn
 */
public record RunOptions(
    double scale,
    Set<FailureKind> failures,
    MethodChoice method,
    long seed,
    SimulationOptions simulation) {
  public static final RunOptions DEFAULT =
      new RunOptions(1, Set.of(), MethodChoice.AUTO, 1, SimulationOptions.DEFAULT);

  public RunOptions {
    Require.positive("scale", scale);
    failures = Collections.unmodifiableSet(new TreeSet<>(failures));
  }

  public RunOptions withScale(double value) {
    return new RunOptions(value, failures, method, seed, simulation);
  }

  public RunOptions withFailures(FailureKind... kinds) {
    return new RunOptions(scale, Set.copyOf(List.of(kinds)), method, seed, simulation);
  }

  public RunOptions withMethod(MethodChoice value) {
    return new RunOptions(scale, failures, value, seed, simulation);
  }

  public RunOptions withSeed(long value) {
    return new RunOptions(scale, failures, method, value, simulation);
  }

  public RunOptions withSimulation(SimulationOptions value) {
    return new RunOptions(scale, failures, method, seed, value);
  }
}
