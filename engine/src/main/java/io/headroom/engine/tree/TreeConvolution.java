package io.headroom.engine.tree;

import io.headroom.engine.budget.Calculation;
import io.headroom.engine.budget.Cost;
import io.headroom.engine.convolution.Frame;
import io.headroom.engine.convolution.Grid;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import java.util.Optional;
import org.hipparchus.util.ArithmeticUtils;

/**
 * A concentration tree with open traffic, by convolving and capping from the leaves to the root.
 * The time grows with the number of links and the square of their capacities in steps. This class
 * plans the work and counts its cost; {@link TreePasses} does it.
 */
public final class TreeConvolution implements Calculation {
  /** No dropped tail moves a probability by more than 1e-40, twenty digits below any reported. */
  private static final double DEPTH = 40 * Math.log(10);

  /** Past this depth a double underflows anyway. */
  private static final double DEEPEST = 700;

  /** Below this, looking for a better stride would cost more than it could save. */
  private static final double CHEAP = 1e7;

  private final ConcentrationTree tree;
  private final LinkPlan[] plans;
  private final Cost cost;

  private TreeConvolution(ConcentrationTree tree, LinkPlan[] plans, Cost cost) {
    this.tree = tree;
    this.plans = plans;
    this.cost = cost;
  }

  /** The cheapest plan within the budget: on the lattice of all rates, or that of the peaks. */
  public static Optional<Calculation> of(ConcentrationTree tree, Cost budget) {
    long ofPeaks = 0;
    for (long peak : tree.peaks) {
      ofPeaks = peak == ConcentrationTree.UNLIMITED ? ofPeaks : ArithmeticUtils.gcd(ofPeaks, peak);
    }
    long ofAll = ofPeaks;
    for (int k = 1; k < tree.links(); k++) {
      ofAll = ArithmeticUtils.gcd(ofAll, tree.capacities[tree.topDown[k]]);
    }
    Optional<Calculation> dense = plan(tree, ofAll, budget);
    double toBeat = dense.map(plan -> plan.cost().operations()).orElse(budget.operations());
    if (ofAll == ofPeaks || (dense.isPresent() && toBeat < CHEAP)) {
      return dense;
    }
    return plan(tree, ofPeaks, new Cost(toBeat, budget.bytes())).or(() -> dense);
  }

  private static Optional<Calculation> plan(ConcentrationTree tree, long step, Cost budget) {
    long stride = step == 0 ? Grid.UNSPACED : step;
    double depth = depth(tree);
    LinkPlan[] plans = new LinkPlan[tree.links()];
    Cost held = Cost.NOTHING;
    double scratch = 0;
    for (int k = plans.length - 1; k >= 0; k--) {
      int link = tree.topDown[k];
      Frame frame = new Frame(stride, tree.capacities[link], depth);
      double left = budget.operations() - held.operations();
      LinkPlan plan = LinkPlan.of(tree, link, frame, plans, left).orElse(null);
      if (plan == null) {
        return Optional.empty();
      }
      plans[link] = plan;
      held = held.plus(plan.cost());
      scratch = Math.max(scratch, plan.scratchBytes());
    }
    Cost cost = held.plus(new Cost(0, 2 * scratch));
    return cost.fits(budget)
        ? Optional.of(new TreeConvolution(tree, plans, cost))
        : Optional.empty();
  }

  /**
   * A rare state of a subtree counts for more than its own probability, since it congests the links
   * above: by at most 1 + C/(C − A) at each, and once more in a derivative. The depth allows for
   * it.
   */
  private static double depth(ConcentrationTree tree) {
    double[] amplification = new double[tree.links()];
    double largest = 1;
    for (int link : tree.topDown) {
      int parent = tree.parents[link];
      amplification[link] =
          (parent == ConcentrationTree.NO_PARENT ? 1 : amplification[parent])
              * (1 + tree.network.capacities()[link] / tree.spare(link));
      largest = Math.max(largest, amplification[link]);
    }
    return Math.min(DEEPEST, DEPTH + 2 * Math.log(largest));
  }

  @Override
  public Cost cost() {
    return cost;
  }

  @Override
  public Outcome run(Monitor monitor) {
    return new TreePasses(tree, plans, monitor).run();
  }
}
