package io.headroom.engine.solving;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.link.LinkSolver;
import io.headroom.engine.mesh.LinkStates;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.routing.FailureCase;
import io.headroom.engine.routing.Routing;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves one period's traffic: the intact network, and any slice of the failure cases. Thread-safe.
 */
public final class PeriodSolver {
  private final Scenario scenario;
  private final @Nullable String period;
  private final RunOptions options;
  private final List<FailureCase> failures;
  private final TargetCheck check;
  private final Lazy<Routing> routing = new Lazy<>();
  private final Lazy<LinkStates> states = new Lazy<>();
  private final Lazy<SolvedCase> intact = new Lazy<>();
  private final Lazy<SweepBaseline> baseline = new Lazy<>();

  /** The scenario's demands and tiers must be those of the period, already scaled. */
  public PeriodSolver(
      Scenario scenario, @Nullable String period, RunOptions options, List<FailureCase> failures) {
    this.scenario = scenario;
    this.period = period;
    this.options = options;
    this.failures = failures;
    check = new TargetCheck(scenario.targets());
  }

  /** Whether failure cases can go by the mesh estimate, which is quick. */
  public static boolean sweepsIncrementally(Scenario scenario, RunOptions options) {
    return scenario.sharing() instanceof Sharing.Balanced
        && options.method() != MethodChoice.EXACT
        && options.method() != MethodChoice.SIMULATION
        && scenario.demands().stream().allMatch(demand -> demand.traffic() instanceof Traffic.Load);
  }

  public Routing routing(Monitor monitor) {
    return routing.get(() -> Routing.of(scenario, monitor));
  }

  public SolvedCase intact(Monitor monitor) {
    return intact.get(() -> replica(Replica.ONLY, monitor));
  }

  public SolvedCase replica(Replica replica, Monitor monitor) {
    return new CaseSolver(scenario, options, routing(monitor), states(monitor), monitor)
        .solve(replica);
  }

  /** One failure case, solved from scratch by the same methods as the intact network. */
  public SolvedCase under(FailureCase failure, Monitor monitor) {
    Routing failed = routing(monitor).without(failure, monitor);
    LinkStates links = new LinkStates(failed, linkSolver(monitor), monitor);
    return new CaseSolver(scenario, options, failed, links, monitor).solve(Replica.ONLY);
  }

  /** So many failure cases from the first, on the calling thread. */
  public WorstCases sweep(int first, int count, Monitor monitor) {
    Routing routed = routing(monitor);
    WorstCases worst = new WorstCases(routed.rows().count());
    if (count == 0) {
      return worst;
    }
    FailureSweep full =
        new FullSweep(routed, intact(monitor), check, failure -> under(failure, monitor));
    FailureSweep sweep =
        sweepsIncrementally(scenario, options)
            ? new IncrementalSweep(baseline(monitor), linkSolver(monitor), full)
            : full;
    for (int index = first; index < first + count; index++) {
      monitor.checkpoint();
      FailureTally tally = new FailureTally(routed.topology(), check);
      sweep.solve(index, failures.get(index), tally, worst);
      worst.add(tally.result(period, failures.get(index)));
    }
    return worst;
  }

  /** Every failure case, in slices spread over the cores. */
  public WorstCases sweepAll(Monitor monitor) {
    intact(monitor);
    int slices = Math.max(1, Math.min(8, failures.size() / 16));
    IntUnaryOperator start = slice -> failures.size() * slice / slices;
    return IntStream.range(0, slices)
        .parallel()
        .mapToObj(
            s -> sweep(start.applyAsInt(s), start.applyAsInt(s + 1) - start.applyAsInt(s), monitor))
        .toList()
        .stream()
        .reduce(WorstCases::merge)
        .orElseThrow();
  }

  private LinkStates states(Monitor monitor) {
    return states.get(() -> new LinkStates(routing(monitor), linkSolver(monitor), monitor));
  }

  private SweepBaseline baseline(Monitor monitor) {
    return baseline.get(
        () ->
            new SweepBaseline(routing(monitor), states(monitor), intact(monitor), check, monitor));
  }

  private LinkSolver linkSolver(Monitor monitor) {
    return new LinkSolver(options.method(), monitor);
  }
}
