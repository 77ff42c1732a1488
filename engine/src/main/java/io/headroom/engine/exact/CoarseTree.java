package io.headroom.engine.exact;

import io.headroom.engine.budget.Calculation;
import io.headroom.engine.budget.Cost;
import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.result.Method;
import io.headroom.engine.tree.ConcentrationTree;
import io.headroom.engine.tree.TreeConvolution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * An estimate for a tree whose rates share no affordable step: the exact figures of the tree with
 * its rates rounded to the finest step that fits. Throughput under balanced fairness is not
 * monotone in other classes' rates, so rounding up and down would give no bounds: they are the
 * general ones.
 */
final class CoarseTree implements Calculation {
  /** The most that rounding may change a peak, or a link's spare capacity. */
  private static final double LARGEST_CHANGE = 0.05;

  private static final double[] ROUND_NUMBERS = {1, 2, 2.5, 5};
  private static final double MOST_STEPS = 1e6;

  private final FlowNetwork network;
  private final FlowNetwork rounded;
  private final Calculation calculation;

  private CoarseTree(FlowNetwork network, FlowNetwork rounded, Calculation calculation) {
    this.network = network;
    this.rounded = rounded;
    this.calculation = calculation;
  }

  static Optional<Calculation> of(FlowNetwork network, Cost budget) {
    double widest = Arrays.stream(network.capacities()).max().orElseThrow();
    double finest = Math.pow(10, Math.ceil(Math.log10(widest / MOST_STEPS)));
    for (double decade = finest; decade < widest; decade *= 10) {
      for (double multiple : ROUND_NUMBERS) {
        FlowNetwork rounded = round(network, decade * multiple);
        if (change(network, rounded) <= LARGEST_CHANGE) {
          Optional<Calculation> exact =
              ConcentrationTree.of(rounded).flatMap(tree -> TreeConvolution.of(tree, budget));
          if (exact.isPresent()) {
            return Optional.of(new CoarseTree(network, rounded, exact.get()));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static FlowNetwork round(FlowNetwork network, double step) {
    return new FlowNetwork(
        Arrays.stream(network.capacities()).map(rate -> step * Math.rint(rate / step)).toArray(),
        network.classes().stream()
            .map(
                flows ->
                    FlowClass.open(
                        flows.openLoad(), step * Math.rint(flows.peak() / step), flows.links()))
            .toList());
  }

  private static double change(FlowNetwork network, FlowNetwork rounded) {
    double largest = 0;
    double[] loads = network.loads();
    for (int link = 0; link < loads.length; link++) {
      double capacity = network.capacities()[link];
      double change = Math.abs(rounded.capacities()[link] - capacity) / (capacity - loads[link]);
      largest = Math.max(largest, change);
    }
    for (int i = 0; i < network.classes().size(); i++) {
      largest = Math.max(largest, Math.abs(peakRatio(network, rounded, i) - 1));
    }
    return largest;
  }

  private static double peakRatio(FlowNetwork network, FlowNetwork rounded, int flowClass) {
    double peak = network.classes().get(flowClass).peak();
    return Double.isFinite(peak) ? rounded.classes().get(flowClass).peak() / peak : 1;
  }

  @Override
  public Cost cost() {
    return calculation.cost();
  }

  @Override
  public Outcome run(Monitor monitor) {
    Outcome outcome = calculation.run(monitor);
    if (!(outcome instanceof Outcome.Solved solved)) {
      return outcome;
    }
    ThroughputBounds bounds = new ThroughputBounds(network);
    List<ClassFigures> figures = new ArrayList<>();
    for (int i = 0; i < solved.classes().size(); i++) {
      FlowClass flows = network.classes().get(i);
      ClassFigures coarse = solved.classes().get(i);
      // Keep the time that congestion adds, and put back the time at the true peak.
      double added = 1 / coarse.throughput() - 1 / rounded.classes().get(i).peak();
      double lower = bounds.lower(flows);
      double upper = bounds.upper(flows);
      figures.add(
          new ClassFigures(
              Math.max(lower, Math.min(upper, 1 / (1 / flows.peak() + added))),
              lower,
              upper,
              coarse.arrivalCongestion(),
              coarse.timeCongestion(),
              flows.openLoad(),
              Method.COARSE_LATTICE));
    }
    String note =
        String.format(
            Locale.ROOT,
            "A tree of %,d links has rates that share no usable step, so its"
                + " figures are estimates: no peak or spare capacity was rounded by more than %.2f%%.",
            network.capacities().length,
            Math.ceil(1e4 * change(network, rounded)) / 100);
    return new Outcome.Solved(figures, Map.of(), Map.of(), List.of(note));
  }
}
