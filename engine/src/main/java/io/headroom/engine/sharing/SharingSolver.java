package io.headroom.engine.sharing;

import io.headroom.engine.allocation.AllocationLimitException;
import io.headroom.engine.allocation.Allocator;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.SimulationOptions;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.result.Method;
import io.headroom.engine.simulation.FlowSimulation;
import io.headroom.engine.simulation.Seeds;
import io.headroom.engine.states.BalanceFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Solves a network under any sharing rule: fixed flows by the rule's allocation, and flows that
 * come and go by a Markov chain where one fits, or else by simulation.
 */
public final class SharingSolver {
  private static final double CHAIN_TOLERANCE = 1e-11;
  private static final double SIMULATION_TOLERANCE = 1e-5;
  private static final int MAX_BALANCE_TABLE = 6_000_000;

  /** Balanced fairness is simulated on request only if its table reaches states this rare. */
  private static final double LEAST_COVER = 1e-2;

  private final FlowNetwork network;
  private final Sharing sharing;
  private final RunOptions options;
  private final int replica;
  private final Monitor monitor;

  private SharingSolver(
      FlowNetwork network, Sharing sharing, RunOptions options, int replica, Monitor monitor) {
    this.network = network;
    this.sharing = sharing;
    this.options = options;
    this.replica = replica;
    this.monitor = monitor;
  }

  /**
   * Solves one of {@code replicas} equal parts of the work, whose figures the caller averages. A
   * class that comes and goes has a throughput of zero only if the rule leaves it unstable.
   */
  public static Outcome solve(
      FlowNetwork network,
      Sharing sharing,
      RunOptions options,
      int replica,
      int replicas,
      Monitor monitor) {
    SimulationOptions whole = options.simulation();
    SimulationOptions part =
        new SimulationOptions(
            whole.sizes(),
            Math.min(0.99, whole.precision() * Math.sqrt(replicas)),
            Math.max(1, whole.maxEvents() / replicas));
    return solve(
        network, sharing, options.withSimulation(part), replica, ChainBudget.DEFAULT, monitor);
  }

  /** Solves with a budget of the caller's for the Markov chain. */
  public static Outcome solve(
      FlowNetwork network,
      Sharing sharing,
      RunOptions options,
      int replica,
      ChainBudget budget,
      Monitor monitor) {
    if (network.classes().isEmpty()) {
      return new Outcome.Solved(List.of(), Map.of(), Map.of(), List.of());
    }
    long started = System.nanoTime();
    MergedClasses merged = new MergedClasses(network);
    Outcome outcome;
    try {
      outcome =
          new SharingSolver(merged.network(), sharing, options, replica, monitor).choose(budget);
    } catch (AllocationLimitException limit) {
      outcome = new Outcome.TooLarge(limit.reason());
    }
    if (outcome instanceof Outcome.Solved solved) {
      monitor.solved(solved.classes().get(0).method(), System.nanoTime() - started);
    }
    return merged.split(outcome);
  }

  private Outcome choose(ChainBudget budget) {
    if (network.classes().get(0).traffic() instanceof Traffic.FixedFlows) {
      return FixedAllocation.solve(network, sharing, monitor);
    }
    if (options.method() == MethodChoice.SIMULATION) {
      return simulate();
    }
    Outcome exact = solveChain(budget);
    if (!(exact instanceof Outcome.TooLarge tooLarge) || options.method() == MethodChoice.EXACT) {
      return exact;
    }
    monitor.fellBack(Method.SIMULATION);
    Outcome simulated = simulate();
    if (!(simulated instanceof Outcome.Solved solved)) {
      return simulated;
    }
    List<String> notes = new ArrayList<>();
    notes.add("Simulated, because " + tooLarge.reason() + ".");
    notes.addAll(solved.notes());
    return new Outcome.Solved(solved.classes(), solved.bottlenecks(), solved.congestions(), notes);
  }

  private Outcome solveChain(ChainBudget budget) {
    if (sharing instanceof Sharing.Balanced) {
      return new Outcome.TooLarge("no exact method of balanced fairness fits this network");
    }
    if (options.simulation().sizes() != SimulationOptions.Sizes.EXPONENTIAL) {
      return new Outcome.TooLarge("this rule has a Markov chain only for exponential flow sizes");
    }
    Allocator allocator = Allocator.factory(network, sharing, CHAIN_TOLERANCE).get();
    return FlowChain.solve(network, allocator, budget, monitor);
  }

  private Outcome simulate() {
    Supplier<Allocator> allocators;
    if (sharing instanceof Sharing.Balanced) {
      if (options.method() == MethodChoice.SIMULATION
          && BalanceFunction.states(FlowExtents.of(network, LEAST_COVER)) > MAX_BALANCE_TABLE) {
        return new Outcome.TooLarge(
            "balanced fairness can be simulated only with a few classes of flows, and few flows of"
                + " each in progress; simulate 'sharing: proportional', which is close to it");
      }
      BalanceFunction table = BalanceFunction.tabulate(network, tableLimits(), monitor);
      allocators = Allocator.balancedFactory(network, table, SIMULATION_TOLERANCE);
    } else {
      allocators = Allocator.factory(network, sharing, SIMULATION_TOLERANCE);
    }
    return FlowSimulation.run(
        network,
        allocators,
        sharing instanceof Sharing.AlphaFair fair && fair.alpha() == 0,
        options.simulation(),
        Seeds.stream(options.seed(), replica),
        monitor);
  }

  /** The widest table that fits; an empty one if even the common states do not. */
  private int[] tableLimits() {
    for (double rarity = 1e-7; rarity < 1; rarity *= 2) {
      int[] limits = FlowExtents.of(network, rarity);
      if (BalanceFunction.states(limits) <= MAX_BALANCE_TABLE) {
        return limits;
      }
    }
    return new int[network.classes().size()];
  }
}
