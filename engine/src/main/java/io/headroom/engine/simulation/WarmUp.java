package io.headroom.engine.simulation;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.model.SimulationOptions.Sizes;
import io.headroom.engine.model.Traffic;
import java.util.SplittableRandom;

/**
 * Where a replication starts, and how long it takes to forget that. It starts from the stationary
 * state of a network with no congestion, so thousands of slow flows need not build up first. What
 * remains is each link's relaxation time, which for load ρ and flows of size σ is σ / (C (1 −
 * √ρ)²).
 */
final class WarmUp {
  private static final double RELAXATION_TIMES = 5;

  private final FlowNetwork network;
  private final FlowRates rates;
  private final double memory;
  private final double[] relaxations;

  WarmUp(FlowNetwork network, Sizes sizes) {
    this.network = network;
    rates = new FlowRates(network);
    memory = FlowSizes.memory(sizes);
    int links = network.capacities().length;
    double[] sizeTimesLoad = new double[links];
    double[] users = new double[links];
    double[] longestThink = new double[links];
    for (FlowClass spec : network.classes()) {
      double offered = rates.offered(spec);
      for (int link : spec.links()) {
        sizeTimesLoad[link] += spec.flowSize() * offered;
        if (spec.traffic() instanceof Traffic.Population population) {
          users[link] += population.users();
          longestThink[link] = Math.max(longestThink[link], population.thinkTime());
        }
      }
    }
    relaxations = new double[links];
    for (int link = 0; link < links; link++) {
      double capacity = network.capacities()[link];
      if (rates.offered(link) > 0) {
        double transfer = sizeTimesLoad[link] / rates.offered(link) / capacity;
        // Users cannot overload a link: once it is full, they settle within a cycle of their own.
        double whenFull =
            longestThink[link]
                + (1 + users[link]) * relaxation(transfer, rates.openLoad(link) / capacity);
        relaxations[link] =
            Math.min(whenFull, relaxation(transfer, rates.offered(link) / capacity));
      }
    }
  }

  private static double relaxation(double transfer, double load) {
    double gap = 1 - Math.sqrt(load);
    return gap > 0 ? transfer / (gap * gap) : Double.POSITIVE_INFINITY;
  }

  /** The warm-up, in seconds, without which a class's figures cannot be trusted. */
  double needed(FlowClass spec) {
    double longest = 0;
    for (int link : spec.links()) {
      longest = Math.max(longest, relaxations[link]);
    }
    return RELAXATION_TIMES * memory * longest;
  }

  /** The warm-up for the whole network, which also lets most of the first flows end. */
  double wanted() {
    double longest = 0;
    for (FlowClass spec : network.classes()) {
      longest = Math.max(longest, needed(spec) + 2 * spec.flowSize() / rates.limit(spec));
    }
    return longest;
  }

  /** Roughly the events in a simulated second. */
  double eventRate() {
    return network.classes().stream()
        .mapToDouble(spec -> 2 * carried(spec) / spec.flowSize())
        .sum();
  }

  /** Roughly the flows in progress. */
  double meanFlows() {
    return network.classes().stream().mapToDouble(this::meanFlows).sum();
  }

  int[] drawFlows(SplittableRandom random) {
    int[] flows = new int[network.classes().size()];
    for (int kind = 0; kind < flows.length; kind++) {
      FlowClass spec = network.classes().get(kind);
      flows[kind] = poisson(meanFlows(spec), random);
      if (spec.traffic() instanceof Traffic.Population users) {
        flows[kind] = Math.min(flows[kind], users.users());
      }
    }
    return flows;
  }

  private double carried(FlowClass spec) {
    return Math.min(rates.offered(spec), rates.room(spec));
  }

  private double meanFlows(FlowClass spec) {
    return spec.traffic() instanceof Traffic.Population users
        ? Math.max(0, users.users() - carried(spec) * users.thinkTime() / spec.flowSize())
        : spec.openLoad() / Math.min(spec.peak(), rates.spare(spec));
  }

  private static int poisson(double mean, SplittableRandom random) {
    if (mean > 100) {
      return (int) Math.max(0, Math.round(mean + Math.sqrt(mean) * random.nextGaussian()));
    }
    int count = 0;
    for (double time = FlowSizes.exponential(random); time < mean; count++) {
      time += FlowSizes.exponential(random);
    }
    return count;
  }
}
