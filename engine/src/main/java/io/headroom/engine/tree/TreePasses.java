package io.headroom.engine.tree;

import io.headroom.engine.budget.ExactFigures;
import io.headroom.engine.convolution.Occupancy;
import io.headroom.engine.convolution.OpenFlows;
import io.headroom.engine.convolution.Shape;
import io.headroom.engine.convolution.Superposition;
import io.headroom.engine.convolution.Worth;
import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.result.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * The two passes of the tree algorithm.
 *
 * <p><b>Up.</b> A link is offered the demand N of its children and of its own peak-limited classes.
 * With load A, of which U enters here with no peak, it must carry exactly A; so its congested
 * states weigh P(N > C) + Q, where Q = (U + E(N − C)⁺) / (C − A). It passes that weight on at C.
 *
 * <p><b>Down.</b> The state sum is linear in each link's distribution. Its coefficients give every
 * derivative, and so 1/γ_i = ∂ log G / ∂α_i. They are carried in two parts, so that each congestion
 * probability is summed from its own terms.
 */
final class TreePasses {
  /** Coefficients this large could lift weights that underflowed into the reported digits. */
  private static final double LARGEST_WORTH = 1e200;

  /** The relative size of a difference below which it is only rounding. */
  private static final double NOISE = 1e-13;

  private final ConcentrationTree tree;
  private final LinkPlan[] plans;
  private final Monitor monitor;
  private final Inside[] insides;
  private final Outside[] outsides;
  private final ClassFigures[] figures;
  private final double[] bottlenecks;
  private volatile boolean outOfRange;

  /** The subtree of a link: the terms of its sum, Q, P(N > C) + Q, and what its parent sees. */
  private record Inside(
      List<Occupancy> terms,
      Superposition.Sum sum,
      double queued,
      double congested,
      Occupancy passed) {}

  /**
   * The rest of the tree, given the demand n that a link passes on. The states in which no link
   * above is congested weigh {@code clear − lost(n)}, and the others {@code congested(n)}.
   *
   * @param delay the part of 1/γ that comes from the loads of the links above
   */
  private record Outside(double clear, Worth lost, Worth congested, double delay) {}

  TreePasses(ConcentrationTree tree, LinkPlan[] plans, Monitor monitor) {
    this.tree = tree;
    this.plans = plans;
    this.monitor = monitor;
    insides = new Inside[plans.length];
    outsides = new Outside[plans.length];
    figures = new ClassFigures[tree.peaks.length];
    bottlenecks = new double[plans.length];
  }

  Outcome run() {
    List<List<Integer>> levels = levels();
    for (int level = levels.size() - 1; level >= 0; level--) {
      forEach(levels.get(level), this::up);
    }
    int root = tree.topDown[0];
    Worth nothing = Worth.above(plans[root].frame(), plans[root].passed(), 0, 0);
    outsides[root] = new Outside(1, nothing, nothing, 0);
    for (List<Integer> level : levels) {
      forEach(level, this::down);
    }
    if (outOfRange) {
      return new Outcome.TooLarge("too many heavily loaded links lie in series");
    }
    Map<Integer, Double> byLink = new HashMap<>();
    for (int link = 0; link < bottlenecks.length; link++) {
      byLink.put(link, bottlenecks[link]);
    }
    return new Outcome.Solved(List.of(figures), byLink, Map.of(), List.of());
  }

  private List<List<Integer>> levels() {
    List<List<Integer>> levels = new ArrayList<>();
    int[] depths = new int[plans.length];
    for (int link : tree.topDown) {
      int parent = tree.parents[link];
      depths[link] = parent == ConcentrationTree.NO_PARENT ? 0 : depths[parent] + 1;
      if (depths[link] == levels.size()) {
        levels.add(new ArrayList<>());
      }
      levels.get(depths[link]).add(link);
    }
    return levels;
  }

  /** The links of one level head separate subtrees, so each may have its own thread. */
  private void forEach(List<Integer> level, IntConsumer step) {
    double operations = 0;
    for (int link : level) {
      operations += plans[link].cost().operations();
    }
    if (operations < Superposition.WORTH_A_THREAD) {
      level.forEach(step::accept);
    } else {
      level.parallelStream().forEach(step::accept);
    }
  }

  private void up(int link) {
    monitor.checkpoint();
    LinkPlan plan = plans[link];
    List<Occupancy> terms = new ArrayList<>();
    for (int child : tree.children[link]) {
      terms.add(insides[child].passed);
    }
    OpenFlows own = plan.own();
    if (own != null) {
      terms.add(own.occupancy());
    }
    Superposition.Sum sum = plan.offered().add(terms, monitor);
    Occupancy offered = sum.total();
    double queued = plan.fills() ? (plan.unlimitedLoad() + offered.excess()) / spare(link) : 0;
    double congested = plan.fills() ? offered.overflow() + queued : 0;
    Occupancy passed = offered.through(plan.frame(), plan.passed(), congested, 1 / (1 + queued));
    insides[link] = new Inside(terms, sum, queued, congested, passed);
  }

  private void down(int link) {
    LinkPlan plan = plans[link];
    Inside inside = insides[link];
    Outside outside = outsides[link];
    double scale = 1 / (1 + inside.queued);
    double whenFull = 0;
    if (plan.fills()) {
      long capacity = tree.capacities[link];
      double difference = outside.clear - outside.lost.at(capacity);
      double clearWhenFull = difference < NOISE * outside.clear ? 0 : difference;
      whenFull = scale * (clearWhenFull + outside.congested.at(capacity));
      bottlenecks[link] = ExactFigures.probability(scale * inside.congested * clearWhenFull);
    }
    if (!(whenFull < LARGEST_WORTH)) {
      outOfRange = true;
    }

    double perTick = whenFull / spare(link);
    double byUnlimited = perTick * plan.unlimitedLoad();
    double clear = scale * outside.clear;
    double delay = outside.delay + perTick * inside.queued;
    Shape offered = plan.offered().shape();
    List<Worth> lost =
        inside.sum.share(outside.lost.behind(plan.frame(), offered, scale, 0, clear, 0), monitor);
    List<Worth> congested =
        inside.sum.share(
            outside.congested.behind(
                plan.frame(), offered, scale, byUnlimited, whenFull + byUnlimited, perTick),
            monitor);

    int[] children = tree.children[link];
    for (int k = 0; k < children.length; k++) {
      outsides[children[k]] = new Outside(clear, lost.get(k), congested.get(k), delay);
    }
    int last = inside.terms.size() - 1;
    Outside ofOwn = new Outside(clear, lost.get(last), congested.get(last), delay);
    for (int i : tree.entering[link]) {
      figures[i] =
          tree.peaks[i] == ConcentrationTree.UNLIMITED
              ? ExactFigures.unlimited(
                  tree.ticks.rate(1 / (delay + perTick)), tree.load(i), Method.TREE_CONVOLUTION)
              : peakLimited(i, inside.terms.get(last), ofOwn);
    }
  }

  /** A new flow misses its peak if its route is congested already, or is so with it. */
  private ClassFigures peakLimited(int flowClass, Occupancy own, Outside outside) {
    long peak = tree.peaks[flowClass];
    double arrival =
        own.expect(outside.congested) - own.expect(outside.lost) + own.expect(outside.lost, peak);
    double belowPeak = own.expect(outside.congested, peak) + outside.delay * (double) peak;
    double slowdown = Math.max(1, belowPeak + Math.max(0, 1 - arrival));
    return ExactFigures.of(
        tree.network.classes().get(flowClass).peak() / slowdown,
        arrival,
        belowPeak / slowdown,
        tree.load(flowClass),
        Method.TREE_CONVOLUTION);
  }

  private double spare(int link) {
    return tree.ticks.measure(tree.spare(link));
  }
}
