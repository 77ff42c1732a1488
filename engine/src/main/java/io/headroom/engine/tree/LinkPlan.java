package io.headroom.engine.tree;

import io.headroom.engine.budget.Cost;
import io.headroom.engine.convolution.Frame;
import io.headroom.engine.convolution.OpenFlows;
import io.headroom.engine.convolution.Shape;
import io.headroom.engine.convolution.Superposition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the tree algorithm will do at one link. Rates are in ticks.
 *
 * @param own the peak-limited classes that enter here: the last term of the sum, after the children
 * @param fills whether the link is congested often enough to matter
 * @param passed the shape of what its parent sees
 */
record LinkPlan(
    Frame frame,
    @Nullable OpenFlows own,
    Superposition offered,
    double unlimitedLoad,
    boolean fills,
    Shape passed,
    Cost cost) {
  private static final int OPERATIONS_PER_LINK = 1000;

  /** The plans of the link's children must be in {@code plans} already. */
  static Optional<LinkPlan> of(
      ConcentrationTree tree, int link, Frame frame, LinkPlan[] plans, double operations) {
    int limited = 0;
    for (int i : tree.entering[link]) {
      limited += tree.peaks[i] == ConcentrationTree.UNLIMITED ? 0 : 1;
    }
    long[] peaks = new long[limited];
    double[] loads = new double[limited];
    double unlimitedLoad = 0;
    int next = 0;
    for (int i : tree.entering[link]) {
      if (tree.peaks[i] == ConcentrationTree.UNLIMITED) {
        unlimitedLoad += tree.ticks.measure(tree.load(i));
      } else {
        peaks[next] = tree.peaks[i];
        loads[next++] = tree.ticks.measure(tree.load(i));
      }
    }

    List<Shape> terms = new ArrayList<>();
    for (int child : tree.children[link]) {
      terms.add(plans[child].passed);
    }
    // An only child needs a partner too, since it is the sum that folds demand over the capacity.
    OpenFlows own = limited > 0 || terms.size() < 2 ? new OpenFlows(frame, peaks, loads) : null;
    if (own != null) {
      terms.add(own.shape());
    }
    boolean unlimited = limited < tree.entering[link].length;
    boolean tailOnly = tree.parents[link] == ConcentrationTree.NO_PARENT && !unlimited;
    Superposition offered =
        (tailOnly
                ? Superposition.planTail(frame, terms, operations)
                : Superposition.plan(frame, terms, operations))
            .orElse(null);
    if (offered == null) {
      return Optional.empty();
    }

    Shape sum = offered.shape();
    Shape passed = unlimited ? sum.through(frame, unlimitedLoad) : sum.through(frame);
    boolean fills = unlimited || sum.overflows(frame);
    Cost cost = offered.cost().plus(new Cost(OPERATIONS_PER_LINK + passed.bytes(), 0));
    if (own != null) {
      cost = cost.plus(new Cost(own.cost().operations(), 0));
    }
    return Optional.of(new LinkPlan(frame, own, offered, unlimitedLoad, fills, passed, cost));
  }

  /** Memory that is held only while this link is worked on. */
  double scratchBytes() {
    return 4 * passed.bytes() + (own == null ? 0 : own.cost().bytes());
  }
}
