package io.headroom.engine.tree;

import io.headroom.engine.budget.Calculation;
import io.headroom.engine.budget.Cost;
import io.headroom.engine.budget.ExactFigures;
import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.result.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A tree with no branches and no peaks, whose links widen toward the root (Bonald and Virtamo,
 * section 4.2). With R_l the load of link l, counted from the leaf:
 *
 * <pre>1/γ_i = 1/(C_i − R_i) + Σ_{l>i} (1/(C_l − R_l) − 1/(C_l − R_{l−1}))</pre>
 */
public final class ParkingLot implements Calculation {
  private final ConcentrationTree tree;

  private ParkingLot(ConcentrationTree tree) {
    this.tree = tree;
  }

  public static Optional<Calculation> of(ConcentrationTree tree) {
    for (int k = 1; k < tree.links(); k++) {
      int link = tree.topDown[k];
      int previous = tree.topDown[k - 1];
      if (tree.parents[link] != previous || tree.capacities[link] > tree.capacities[previous]) {
        return Optional.empty();
      }
    }
    return tree.isUnlimited() ? Optional.of(new ParkingLot(tree)) : Optional.empty();
  }

  @Override
  public Cost cost() {
    return Cost.NOTHING;
  }

  @Override
  public Outcome run(Monitor monitor) {
    ClassFigures[] figures = new ClassFigures[tree.peaks.length];
    Map<Integer, Double> bottlenecks = new HashMap<>();
    double delayAbove = 0;
    double idleAbove = 1;
    for (int link : tree.topDown) {
      double spare = tree.spare(link);
      double joining = 0;
      for (int i : tree.entering[link]) {
        joining += tree.load(i);
        figures[i] =
            ExactFigures.unlimited(1 / (1 / spare + delayAbove), tree.load(i), Method.CLOSED_FORM);
      }
      double busy = joining / (spare + joining);
      bottlenecks.put(link, ExactFigures.probability(idleAbove * busy));
      delayAbove += busy / spare;
      idleAbove *= spare / (spare + joining);
    }
    return new Outcome.Solved(List.of(figures), bottlenecks, Map.of(), List.of());
  }
}
