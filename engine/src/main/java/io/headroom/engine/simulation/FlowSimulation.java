package io.headroom.engine.simulation;

import io.headroom.engine.allocation.Allocator;
import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.model.SimulationOptions;
import io.headroom.engine.result.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Simulates a network by independent replications, which are lengthened together until every
 * class's throughput is known to the precision asked for, or the budget is spent. They run on the
 * caller's fork-join pool; each has its own random numbers and its own part of the budget, so the
 * result does not depend on the threads.
 */
public final class FlowSimulation {
  /** The operations that one event of the budget pays for; a dearer event counts as several. */
  public static final int WORK_PER_EVENT = 150;

  private static final int MAX_CLASSES = 100_000;
  private static final int MAX_STORED_FLOWS = 8_000_000;
  private static final int MAX_FLOWS = 1_000_000_000;
  private static final int FEWEST_REPLICATIONS = 4;

  /** The warm-up may take one of so many parts of the budget. */
  private static final int WARM_UP_PARTS = 3;

  private static final int PILOT_EVENTS = 200;
  private static final int FIRST_ROUND_EVENTS = 10_000;

  private final FlowNetwork given;
  private final FlowNetwork network;
  private final SimulationOptions options;
  private final Monitor monitor;
  private final WarmUp warmUp;
  private final List<Replication> replications = new ArrayList<>();
  private final Observations seen;

  private FlowSimulation(FlowNetwork given, SimulationOptions options, Monitor monitor) {
    this.given = given;
    this.options = options;
    this.monitor = monitor;
    network = new FlowRates(given).withTrickles(trickle());
    warmUp = new WarmUp(network, options.sizes());
    seen = new Observations(network, warmUp, options.sizes(), replications);
  }

  /**
   * Simulates a network whose flows come and go.
   *
   * @param mayStarve whether the rule can leave a class unstable though no link is overloaded
   */
  public static Outcome run(
      FlowNetwork network,
      Supplier<Allocator> allocators,
      boolean mayStarve,
      SimulationOptions options,
      SplittableRandom random,
      Monitor monitor) {
    if (network.classes().size() > MAX_CLASSES) {
      return tooMany(network.classes().size(), "classes of flows", MAX_CLASSES);
    }
    FlowSimulation simulation = new FlowSimulation(network, options, monitor);
    double flows = simulation.warmUp.meanFlows();
    if (flows > simulation.maxFlows() / (double) FEWEST_REPLICATIONS) {
      return tooMany(flows, "flows in progress", simulation.maxFlows() / FEWEST_REPLICATIONS);
    }
    simulation.replicate(allocators, random);
    return simulation.report(simulation.measure(), mayStarve);
  }

  /** Roughly the least budget of events that gets a network past its warm-up. */
  public static double eventsToWarmUp(FlowNetwork network, SimulationOptions.Sizes sizes) {
    WarmUp warmUp = new WarmUp(network, sizes);
    return WARM_UP_PARTS * FEWEST_REPLICATIONS * warmUp.wanted() * warmUp.eventRate();
  }

  private static Outcome tooMany(double count, String what, int most) {
    return new Outcome.TooLarge(
        String.format(
            Locale.ROOT, "%,.0f %s are too many to simulate; the most is %,d", count, what, most));
  }

  /** The share of the spare capacity that idle classes get, so that they can be observed. */
  private double trickle() {
    return options.precision() / 10;
  }

  private int maxFlows() {
    return options.sizes() == SimulationOptions.Sizes.EXPONENTIAL ? MAX_FLOWS : MAX_STORED_FLOWS;
  }

  /** Makes as many replications as can be warmed up on a fifth of the budget. */
  private void replicate(Supplier<Allocator> allocators, SplittableRandom random) {
    Supplier<Replication> fresh =
        () -> new Replication(network, allocators.get(), options.sizes(), random.split());
    Replication pilot = fresh.get();
    long setUp = pilot.work();
    pilot.runUntil(Double.MAX_VALUE, PILOT_EVENTS, setUp + maxWork(100), monitor);
    double dearness = (pilot.work() - setUp) / (double) PILOT_EVENTS / WORK_PER_EVENT;
    double cost = warmUp.wanted() * warmUp.eventRate() * Math.max(1, dearness);
    int count = Estimate.MAX_REPLICATIONS;
    while (count > FEWEST_REPLICATIONS
        && (5 * count * cost > options.maxEvents()
            || count * warmUp.meanFlows() > maxFlows()
            || count * network.classes().size() > FEWEST_REPLICATIONS * MAX_CLASSES)) {
      count /= 2;
    }
    while (replications.size() < count) {
      replications.add(fresh.get());
    }
  }

  private long maxWork(int parts) {
    return (long) ((double) options.maxEvents() * WORK_PER_EVENT / parts);
  }

  /** Returns whether the precision was reached. */
  private boolean measure() {
    double wanted = warmUp.wanted();
    inParallel(each -> runOn(each, wanted, WARM_UP_PARTS * replications.size()));
    replications.forEach(Replication::startMeasuring);
    double length = Math.max(2 * wanted, FIRST_ROUND_EVENTS / warmUp.eventRate());
    while (true) {
      double span = length;
      boolean withinBudget =
          inParallel(each -> runOn(each, each.warmedFor() + span, replications.size()))
              && replications.stream().mapToLong(Replication::flowsInProgress).sum() < maxFlows();
      double excess = classes(this::isAwaited).mapToDouble(this::excess).max().orElse(0);
      if (excess <= 1 || !withinBudget) {
        return withinBudget;
      }
      length *= Estimate.lengthening(excess);
    }
  }

  private boolean runOn(Replication replication, double until, int parts) {
    return replication.runUntil(until, options.maxEvents() / parts, maxWork(parts), monitor);
  }

  /** Runs every replication, and tells whether all of them succeeded. */
  private boolean inParallel(Function<Replication, Boolean> task) {
    return !replications.parallelStream().map(task).toList().contains(false);
  }

  private boolean isAwaited(int kind) {
    return !FlowRates.isIdle(given.classes().get(kind)) && !seen.isGrowing(kind);
  }

  /** A class's half-width over the one asked for. */
  private double excess(int kind) {
    Estimate throughput = seen.throughput(kind);
    return seen.isRare(kind)
        ? Double.POSITIVE_INFINITY
        : throughput.halfWidth() / (throughput.value() * options.precision());
  }

  private IntStream classes(IntPredicate filter) {
    return IntStream.range(0, network.classes().size()).filter(filter);
  }

  private Outcome report(boolean precise, boolean mayStarve) {
    // Trickles slow every flow by up to their share, which averaging replicas does not remove.
    double bias = given.classes().stream().anyMatch(FlowRates::isIdle) ? 3 * trickle() : 0;
    List<ClassFigures> figures = new ArrayList<>();
    for (int kind = 0; kind < network.classes().size(); kind++) {
      double load = given.classes().get(kind).openLoad();
      figures.add(
          mayStarve && seen.isGrowing(kind)
              ? new ClassFigures(0, 0, 0, 1.0, 1.0, load, Method.SIMULATION)
              : seen.figures(kind, load, bias));
    }
    return new Outcome.Solved(figures, Map.of(), seen.congestions(), notes(precise, mayStarve));
  }

  private List<String> notes(boolean precise, boolean mayStarve) {
    List<String> notes = new ArrayList<>();
    notes.add(precise ? "The simulation stopped at the precision asked for." : budgetNote());
    note(
        notes,
        seen::isRare,
        "had fewer than "
            + Observations.FEWEST_FLOWS
            + " flows in the simulation. Their throughput is a guess, and its interval starts at"
            + " zero.");
    note(
        notes,
        kind -> !seen.isRare(kind) && seen.isCold(kind),
        "cross a link that the simulation's budget could not warm up. Their throughput may be far"
            + " off, and its interval starts at zero.");
    note(
        notes,
        seen::isGrowing,
        mayStarve
            ? "are overloaded: alpha 0 starves them, so their flows pile up without end although"
                + " every link has room."
            : "were still piling up when the simulation stopped. Their throughput is too high, and"
                + " its interval starts at zero.");
    double standIn = classes(kind -> true).mapToDouble(seen::approximateShare).max().orElse(0);
    if (standIn > options.precision() / 10) {
      notes.add(
          "Where too many flows were in progress to compute balanced fairness, proportional"
              + " fairness stood in: for up to "
              + Percent.of(standIn)
              + " of a class's time. Each interval is wider by its class's share.");
    }
    return notes;
  }

  private String budgetNote() {
    return String.format(
        Locale.ROOT,
        "The simulation stopped at its budget, after %,d events, with %,d of %,d classes of flows"
            + " short of the precision asked for. A larger budget of events narrows the intervals.",
        replications.stream().mapToLong(Replication::events).sum(),
        classes(kind -> isAwaited(kind) && (excess(kind) > 1 || seen.isCold(kind))).count(),
        network.classes().size());
  }

  private void note(List<String> notes, IntPredicate affected, String what) {
    long count = classes(affected).count();
    if (count > 0) {
      notes.add(
          String.format(
              Locale.ROOT,
              "%,d of %,d classes of flows %s",
              count,
              network.classes().size(),
              what));
    }
  }
}
