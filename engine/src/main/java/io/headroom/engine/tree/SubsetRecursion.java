package io.headroom.engine.tree;

import io.headroom.engine.budget.Calculation;
import io.headroom.engine.budget.Cost;
import io.headroom.engine.budget.ExactFigures;
import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.result.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The recursion over the sets of active classes, for a tree with no peaks (Bonald and Virtamo,
 * section 3). With σ a link that the set I saturates, and I′ those of I that cross it:
 *
 * <pre>G_I = Σ_{i∈I′} ρ_i G_{I∖i} / (C_σ − Σ_{i∈I′} ρ_i)</pre>
 *
 * <p>It needs no lattice, but 2^N steps. One reverse pass replaces the paper's N recursions for the
 * derivatives.
 */
public final class SubsetRecursion implements Calculation {
  private static final int MOST_CLASSES = 30;
  private static final int SETS_PER_CHECKPOINT = 1 << 14;

  private final ConcentrationTree tree;
  private final int classes;
  private final double[] loads;

  /** By link, the set of the classes that cross it. */
  private final int[] crossing;

  private SubsetRecursion(ConcentrationTree tree) {
    this.tree = tree;
    classes = tree.peaks.length;
    loads = new double[classes];
    crossing = new int[tree.links()];
    for (int i = 0; i < classes; i++) {
      loads[i] = tree.load(i);
      for (int link : tree.network.classes().get(i).links()) {
        crossing[link] |= 1 << i;
      }
    }
  }

  public static Optional<Calculation> of(ConcentrationTree tree) {
    return tree.isUnlimited() && tree.peaks.length <= MOST_CLASSES
        ? Optional.of(new SubsetRecursion(tree))
        : Optional.empty();
  }

  @Override
  public Cost cost() {
    double sets = Math.pow(2, classes);
    return new Cost(sets * 6 * (classes + tree.links()), sets * (2 * Double.BYTES + Integer.BYTES));
  }

  @Override
  public Outcome run(Monitor monitor) {
    double[] weights = new double[1 << classes];
    int[] saturated = new int[weights.length];
    double[] asBottleneck = new double[tree.links()];
    Bottlenecks bottlenecks = new Bottlenecks(tree);
    int[] active = new int[classes];
    weights[0] = 1;
    double total = 1;
    for (int set = 1; set < weights.length; set++) {
      if (set % SETS_PER_CHECKPOINT == 0) {
        monitor.checkpoint();
      }
      int joined = Integer.numberOfTrailingZeros(set);
      active[joined] = 1;
      for (int i = 0; i < joined; i++) {
        active[i] = 0;
      }
      int count = bottlenecks.find(active);
      saturated[set] = bottlenecks.link(0);
      weights[set] = weight(set, saturated[set], weights);
      total += weights[set];
      for (int k = 0; k < count; k++) {
        asBottleneck[bottlenecks.link(k)] += weights[set];
      }
    }
    return figures(total, derivatives(weights, saturated, monitor), asBottleneck);
  }

  private double weight(int set, int link, double[] weights) {
    double inflow = 0;
    double spare = tree.network.capacities()[link];
    for (int rest = set & crossing[link]; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      inflow += loads[i] * weights[set ^ (1 << i)];
      spare -= loads[i];
    }
    return inflow / spare;
  }

  private double[] derivatives(double[] weights, int[] saturated, Monitor monitor) {
    double[] derivatives = new double[classes];
    double[] fromSupersets = new double[weights.length];
    for (int set = weights.length - 1; set > 0; set--) {
      if (set % SETS_PER_CHECKPOINT == 0) {
        monitor.checkpoint();
      }
      int members = set & crossing[saturated[set]];
      double spare = tree.network.capacities()[saturated[set]];
      for (int rest = members; rest != 0; rest &= rest - 1) {
        spare -= loads[Integer.numberOfTrailingZeros(rest)];
      }
      double worth = (1 + fromSupersets[set]) / spare;
      for (int rest = members; rest != 0; rest &= rest - 1) {
        int i = Integer.numberOfTrailingZeros(rest);
        derivatives[i] += worth * (weights[set] + weights[set ^ (1 << i)]);
        fromSupersets[set ^ (1 << i)] += worth * loads[i];
      }
    }
    return derivatives;
  }

  private Outcome figures(double total, double[] derivatives, double[] asBottleneck) {
    List<ClassFigures> figures = new ArrayList<>();
    for (int i = 0; i < classes; i++) {
      figures.add(
          ExactFigures.unlimited(total / derivatives[i], loads[i], Method.SUBSET_RECURSION));
    }
    Map<Integer, Double> bottlenecks = new HashMap<>();
    for (int link = 0; link < asBottleneck.length; link++) {
      bottlenecks.put(link, ExactFigures.probability(asBottleneck[link] / total));
    }
    return new Outcome.Solved(figures, bottlenecks, Map.of(), List.of());
  }
}
