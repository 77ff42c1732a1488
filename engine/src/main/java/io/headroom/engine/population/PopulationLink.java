package io.headroom.engine.population;

import io.headroom.engine.budget.Calculation;
import io.headroom.engine.budget.Cost;
import io.headroom.engine.budget.ExactFigures;
import io.headroom.engine.convolution.Frame;
import io.headroom.engine.convolution.Grid;
import io.headroom.engine.convolution.Ticks;
import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.result.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hipparchus.util.ArithmeticUtils;

/**
 * One link shared by any number of finite populations and open classes, in polynomial time.
 *
 * <p>With open traffic the state sum is Z (1 + (U + E(N − C)⁺) / (C − A)), where N is the demand of
 * the peak-limited flows left unconstrained, Z their weight and U the load with no peak.
 * Populations follow by expanding that in the loads (Bonald and Virtamo, section 6). Writing 1/(C −
 * A) as ∫ e^(−(C − A) t) dt does the expansion in closed form, and makes the users independent at
 * each t:
 *
 * <pre>G = Z(0) + ∫ e^(−Ct) Z(t) (U(t) + E_t(N − C)⁺) dt</pre>
 *
 * <p>A user weighs 1 when thinking, c/r at the peak and c t when slowed; so a class's throughput is
 * c times the weight with one chosen user thinking, over that with the user active.
 */
public final class PopulationLink implements Calculation {
  /** Tails below e^−DEPTH are dropped. */
  private static final double DEPTH = 80;

  private static final int NODES_PER_BATCH = 20;

  private final FlowNetwork network;
  private final Ticks ticks;
  private final Frame frame;
  private final List<Source> sources;
  private final Quadrature quadrature;
  private final Cost cost;

  private PopulationLink(
      FlowNetwork network,
      Ticks ticks,
      Frame frame,
      List<Source> sources,
      Quadrature quadrature,
      Cost cost) {
    this.network = network;
    this.ticks = ticks;
    this.frame = frame;
    this.sources = sources;
    this.quadrature = quadrature;
    this.cost = cost;
  }

  /** The calculation, if the network is one link and it fits the budget. */
  public static Optional<Calculation> of(FlowNetwork network, Cost budget) {
    if (network.capacities().length != 1) {
      return Optional.empty();
    }
    Ticks ticks = Ticks.upTo(network.capacities()[0]);
    long capacity = ticks.count(network.capacities()[0]);
    List<Source> sources =
        network.classes().stream().map(flows -> Source.of(flows, ticks, capacity)).toList();
    long step = sources.stream().mapToLong(Source::peak).reduce(0, ArithmeticUtils::gcd);
    Frame frame = new Frame(step == 0 ? Grid.UNSPACED : step, capacity, DEPTH);
    Quadrature quadrature = Quadrature.of(sources, (double) capacity).orElse(null);
    if (quadrature == null) {
      return Optional.empty();
    }
    Cost cost = new Snapshot(frame, sources, 0).cost();
    for (Quadrature.Node node : quadrature.nodes()) {
      Cost one = new Snapshot(frame, sources, node.time()).cost();
      cost =
          new Cost(cost.operations() + one.operations(), Math.max(cost.bytes(), 2 * one.bytes()));
      if (!cost.fits(budget)) {
        return Optional.empty();
      }
    }
    return Optional.of(new PopulationLink(network, ticks, frame, sources, quadrature, cost));
  }

  @Override
  public Cost cost() {
    return cost;
  }

  @Override
  public Outcome run(Monitor monitor) {
    Sums sums = new Sums();
    List<Quadrature.Node> nodes = quadrature.nodes();
    for (int from = 0; from < nodes.size(); from += NODES_PER_BATCH) {
      monitor.checkpoint();
      List<Quadrature.Node> batch =
          nodes.subList(from, Math.min(nodes.size(), from + NODES_PER_BATCH));
      List<Snapshot.Means> excesses =
          batch.parallelStream()
              .map(node -> new Snapshot(frame, sources, node.time()).means(0, 1, monitor))
              .toList();
      for (int k = 0; k < batch.size(); k++) {
        sums.add(batch.get(k), excesses.get(k));
      }
    }
    return sums.solved(new Snapshot(frame, sources, 0).means(1, 0, monitor));
  }

  /** The integrals: of G, and for each source with a chosen user thinking, or active. */
  private final class Sums {
    private final double[] thinking = new double[sources.size()];
    private final double[] active = new double[sources.size()];
    private double overall;

    void add(Quadrature.Node node, Snapshot.Means excess) {
      double time = node.time();
      double unlimited = 0;
      for (Source source : sources) {
        unlimited += source.isLimited() ? 0 : source.load(time);
      }
      overall += node.weight() * (unlimited + excess.overall());
      for (int i = 0; i < thinking.length; i++) {
        Source source = sources.get(i);
        double weight = node.weight() / source.userWeight(time);
        double own = source.isLimited() || source.isOpen() ? 0 : source.load(time) / source.users();
        double found = Math.max(0, unlimited - own) + excess.found()[i];
        double atPeak =
            source.isLimited() ? (unlimited + excess.joined()[i]) / (double) source.peak() : 1;
        thinking[i] += weight * found;
        active[i] += weight * (time * found + atPeak);
      }
    }

    Outcome solved(Snapshot.Means overflow) {
      double total = quadrature.atZero() + overall;
      List<ClassFigures> figures = new ArrayList<>();
      for (int i = 0; i < thinking.length; i++) {
        figures.add(figures(i, total, overflow.joined()[i]));
      }
      double congested = quadrature.atZero() * overflow.overall() + overall;
      Map<Integer, Double> congestion = Map.of(0, ExactFigures.probability(congested / total));
      return new Outcome.Solved(figures, congestion, congestion, List.of());
    }

    private ClassFigures figures(int i, double total, double overflow) {
      Source source = sources.get(i);
      FlowClass flows = network.classes().get(i);
      double atZero = quadrature.atZero() / source.userWeight(0);
      double idle = atZero + thinking[i];
      double carried =
          source.isOpen()
              ? flows.openLoad()
              : ticks.rate(source.users() * source.offer() * idle / total);
      if (!source.isLimited()) {
        return ExactFigures.unlimited(
            ticks.rate(idle / active[i]), carried, Method.FINITE_POPULATION);
      }
      double busy = atZero / (double) source.peak() + active[i];
      return ExactFigures.of(
          Math.min(flows.peak(), ticks.rate(idle / busy)),
          (atZero * overflow + thinking[i]) / idle,
          (atZero * overflow / (double) source.peak() + active[i]) / busy,
          carried,
          Method.FINITE_POPULATION);
    }
  }
}
