package io.headroom.engine.exact;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.result.Accuracy;
import io.headroom.engine.tree.ConcentrationTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The approximations of Bonald and Virtamo's sections 4.3 and 5.2, beside the exact throughput.
 * They are for comparison, and no run uses them. Not for use by several threads.
 */
public final class Approximations {
  /**
   * Throughputs in bit/s. The three conjectures are unproven, and null outside a tree. Any figure
   * that takes an exact solution is null where none fits the budget.
   *
   * @param storeAndForward a lower bound: the flow is served by its peak and by each link in turn
   * @param conjecturedParkingLot a lower bound, by conjecture: nothing but this route's links holds
   *     other traffic back
   * @param conjecturedEqualPeaks an upper bound, by conjecture: faster classes are held to this
   *     one's peak, and slower ones are a constant stream
   * @param conjecturedSteadyOthers an upper bound, by conjecture: all other classes are a constant
   *     stream
   * @param deterministic an upper bound: the peak, or the least spare capacity on the route
   */
  public record Throughputs(
      double storeAndForward,
      @Nullable Double conjecturedParkingLot,
      @Nullable Double exact,
      @Nullable Double conjecturedEqualPeaks,
      @Nullable Double conjecturedSteadyOthers,
      double deterministic) {}

  private final List<InPart> parts = new ArrayList<>();
  private final int[] partOf;
  private final int[] positionOf;
  private final Monitor monitor;

  /** Refuses a network with users or fixed flows, to which the approximations do not apply. */
  public Approximations(FlowNetwork network, Monitor monitor) {
    if (!network.classes().stream().allMatch(flows -> flows.traffic() instanceof Traffic.Load)) {
      throw new InvalidScenarioException(
          "the approximations need a load on every demand, not users or a number of flows");
    }
    this.monitor = monitor;
    partOf = new int[network.classes().size()];
    positionOf = new int[partOf.length];
    for (Part part : Part.split(network, new BitSet())) {
      for (int position = 0; position < part.members().size(); position++) {
        for (int i : part.members().get(position)) {
          partOf[i] = parts.size();
          positionOf[i] = position;
        }
      }
      parts.add(new InPart(part.network()));
    }
  }

  /** Works out the figures of one class; classes with its route and peak count as part of it. */
  public Throughputs of(int flowClass) {
    return parts.get(partOf[flowClass]).throughputs(positionOf[flowClass]);
  }

  /**
   * The figures of flows that take one of several paths, a class each, with these probabilities.
   */
  public Throughputs of(List<Integer> paths, List<Double> shares) {
    List<Throughputs> byPath = paths.stream().map(this::of).toList();
    return new Throughputs(
        Objects.requireNonNull(mean(byPath, shares, Throughputs::storeAndForward)),
        mean(byPath, shares, Throughputs::conjecturedParkingLot),
        mean(byPath, shares, Throughputs::exact),
        mean(byPath, shares, Throughputs::conjecturedEqualPeaks),
        mean(byPath, shares, Throughputs::conjecturedSteadyOthers),
        Objects.requireNonNull(mean(byPath, shares, Throughputs::deterministic)));
  }

  /** It is transfer times that average over the paths. */
  private static @Nullable Double mean(
      List<Throughputs> byPath,
      List<Double> shares,
      Function<Throughputs, @Nullable Double> figure) {
    double time = 0;
    for (int path = 0; path < byPath.size(); path++) {
      Double rate = figure.apply(byPath.get(path));
      if (rate == null) {
        return null;
      }
      time += shares.get(path) / rate;
    }
    return 1 / time;
  }

  private Outcome solve(double[] capacities, List<FlowClass> classes) {
    return ExactSolver.solve(new FlowNetwork(capacities, classes), false, monitor);
  }

  private static @Nullable Double exactly(Outcome outcome, int flowClass) {
    return outcome instanceof Outcome.Solved solved
            && solved.classes().get(flowClass).method().accuracy() == Accuracy.EXACT
        ? solved.classes().get(flowClass).throughput()
        : null;
  }

  private final class InPart {
    private final double[] capacities;
    private final List<FlowClass> classes;
    private final double[] loads;
    private final ThroughputBounds bounds;
    private final boolean tree;
    private final Map<Double, Outcome> withEqualPeaks = new HashMap<>();
    private @Nullable Outcome exact;

    InPart(FlowNetwork network) {
      capacities = network.capacities();
      classes = network.classes();
      loads = network.loads();
      bounds = new ThroughputBounds(network);
      tree = ConcentrationTree.of(network).isPresent();
    }

    Throughputs throughputs(int i) {
      if (exact == null) {
        exact = solve(capacities, classes);
      }
      FlowClass own = classes.get(i);
      double delay = 1 / own.peak();
      for (int link : own.links()) {
        delay += 1 / (capacities[link] - loads[link]);
      }
      return new Throughputs(
          1 / delay,
          tree ? exactly(parkingLot(own), 0) : null,
          exactly(exact, i),
          tree ? exactly(withEqualPeaks.computeIfAbsent(own.peak(), this::equalPeaks), i) : null,
          tree ? exactly(steadyOthers(own), 0) : null,
          bounds.upper(own));
    }

    /** As in the paper's example, only slower classes that share the whole route keep a peak. */
    private Outcome parkingLot(FlowClass own) {
      BitSet route = new BitSet();
      Arrays.stream(own.links()).forEach(route::set);
      List<FlowClass> relaxed =
          new ArrayList<>(List.of(FlowClass.open(0, own.peak(), own.links())));
      for (FlowClass other : classes) {
        int[] shared = Arrays.stream(other.links()).filter(route::get).toArray();
        boolean keepsPeak = shared.length == own.links().length && other.peak() <= own.peak();
        relaxed.add(
            FlowClass.open(
                other.openLoad(), keepsPeak ? own.peak() : Double.POSITIVE_INFINITY, shared));
      }
      return solve(capacities, relaxed);
    }

    private Outcome equalPeaks(double peak) {
      double[] left = capacities.clone();
      List<FlowClass> held = new ArrayList<>();
      for (FlowClass other : classes) {
        boolean steady = other.peak() < peak;
        for (int link : other.links()) {
          left[link] -= steady ? other.openLoad() : 0;
        }
        held.add(FlowClass.open(steady ? 0 : other.openLoad(), peak, other.links()));
      }
      return solve(left, held);
    }

    private Outcome steadyOthers(FlowClass own) {
      double[] left = new double[capacities.length];
      Arrays.setAll(left, link -> capacities[link] - loads[link] + own.openLoad());
      return solve(left, List.of(own));
    }
  }
}
