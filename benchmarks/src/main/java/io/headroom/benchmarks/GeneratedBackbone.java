package io.headroom.benchmarks;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Targets;
import io.headroom.engine.model.Tier;
import io.headroom.engine.routing.ArcLoads;
import io.headroom.engine.routing.Routing;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A seeded backbone with a full traffic matrix, for benchmarks that are given no files. */
public final class GeneratedBackbone {
  public static final List<Tier> TIERS =
      List.of(
          new Tier("mobile", 20e6, 0.3),
          new Tier("cable", 50e6, 0.5),
          new Tier("fibre", 100e6, 0.2));

  private static final double CAPACITY = 10e9;
  private static final double BUSIEST_UTILIZATION = 0.8;

  private GeneratedBackbone() {}

  /** Each node joins an earlier one, and the remaining circuits join nodes at random. */
  public static Scenario of(int nodes, int circuits) {
    Random random = new Random(nodes);
    List<Link> links = new ArrayList<>();
    for (int circuit = 0; circuit < circuits; circuit++) {
      int from = circuit < nodes - 1 ? circuit + 1 : 1 + random.nextInt(nodes - 1);
      links.add(
          Link.duplex("l" + circuit, "n" + from, "n" + random.nextInt(from), CAPACITY)
              .withMetric(1 + random.nextInt(6)));
    }
    List<Demand> demands = new ArrayList<>();
    for (int from = 0; from < nodes; from++) {
      for (int to = 0; to < nodes; to++) {
        if (from != to) {
          demands.add(
              Demand.between("d" + demands.size(), "n" + from, "n" + to, random.nextExponential()));
        }
      }
    }
    Scenario.Builder backbone =
        Scenario.named("generated-" + nodes)
            .links(links)
            .tiers(TIERS)
            .targets(new Targets(0.001, 0.95));
    ArcLoads loads = Routing.of(backbone.demands(demands).build(), Monitor.NONE).loads();
    double scale =
        BUSIEST_UTILIZATION
            * CAPACITY
            / IntStream.range(0, 2 * circuits).mapToDouble(loads::total).max().orElseThrow();
    return backbone.demands(demands.stream().map(demand -> demand.scaled(scale)).toList()).build();
  }
}
