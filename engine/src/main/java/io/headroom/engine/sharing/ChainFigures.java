package io.headroom.engine.sharing;

import static io.headroom.engine.markov.BirthDeathChain.NONE;

import io.headroom.engine.allocation.LinkPressure;
import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Outcome;
import io.headroom.engine.markov.BirthDeathChain;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.result.Method;
import io.headroom.engine.simulation.Percent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads throughput and congestion from the solved chain of a network's flows. */
final class ChainFigures {
  /** A larger cut-off error than this is shown in the bounds, and in a note. */
  private static final double UNSEEN_ERROR = 1e-6;

  private final FlowNetwork network;
  private final BirthDeathChain chain;

  ChainFigures(FlowNetwork network, BirthDeathChain chain) {
    this.network = network;
    this.chain = chain;
  }

  /**
   * @param given the network before its idle classes got a trickle of traffic
   */
  Outcome outcome(FlowNetwork given, double error) {
    double shown = error > UNSEEN_ERROR ? error : 0;
    List<ClassFigures> figures = new ArrayList<>();
    for (int kind = 0; kind < network.classes().size(); kind++) {
      figures.add(figures(kind, given.classes().get(kind), shown));
    }
    List<String> notes =
        shown == 0
            ? List.of()
            : List.of(
                "The Markov chain was cut off at its budget, which may move a throughput by "
                    + Percent.of(shown)
                    + ".");
    return new Outcome.Solved(figures, Map.of(), congestions(), notes);
  }

  private ClassFigures figures(int kind, FlowClass spec, double error) {
    double flows = 0;
    double slowedFlows = 0;
    double sent = 0;
    double arrivals = 0;
    double slowedArrivals = 0;
    for (int state = 0; state < chain.size(); state++) {
      int lower = chain.below(state, kind);
      if (lower != NONE) {
        double rate = chain.death(state, kind) * spec.flowSize();
        double present = chain.probability(state) * chain.count(state, kind);
        double arriving = chain.probability(lower) * chain.birth(lower, kind);
        boolean slowed = rate < chain.count(state, kind) * spec.peak() * (1 - 1e-9);
        flows += present;
        sent += chain.probability(state) * rate;
        arrivals += arriving;
        slowedFlows += slowed ? present : 0;
        slowedArrivals += slowed ? arriving : 0;
      }
    }
    double throughput = Math.min(spec.peak(), sent / flows);
    return new ClassFigures(
        throughput,
        throughput * (1 - error),
        Math.min(spec.peak(), throughput * (1 + error)),
        slowedArrivals / arrivals,
        slowedFlows / flows,
        spec.traffic() instanceof Traffic.Population ? sent : spec.openLoad(),
        Method.MARKOV_CHAIN);
  }

  private Map<Integer, Double> congestions() {
    Map<Integer, Double> byLink = new TreeMap<>();
    if (network.classes().stream().allMatch(spec -> spec.traffic() instanceof Traffic.Load)) {
      return byLink;
    }
    double[] congested = new double[network.capacities().length];
    LinkPressure pressure = new LinkPressure(network.capacities());
    for (int state = 0; state < chain.size(); state++) {
      pressure.clear();
      for (int kind = 0; kind < network.classes().size(); kind++) {
        FlowClass spec = network.classes().get(kind);
        pressure.add(spec.links(), chain.count(state, kind), spec.peak());
      }
      for (int link = 0; link < congested.length; link++) {
        congested[link] += pressure.exceeds(link) ? chain.probability(state) : 0;
      }
    }
    for (int link = 0; link < congested.length; link++) {
      byLink.put(link, Math.min(1, congested[link]));
    }
    return byLink;
  }
}
