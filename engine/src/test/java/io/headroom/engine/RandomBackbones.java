package io.headroom.engine;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Node;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Targets;
import io.headroom.engine.model.Tier;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Seeded networks with everything that routing must cope with: ties, parallel and one-way links,
 * own routes, islands.
 */
public final class RandomBackbones {
  public static final List<Tier> TIERS =
      List.of(new Tier("slow", 10, 0.4), new Tier("fast", 50, 0.6));

  private RandomBackbones() {}

  public static Scenario next(Random random) {
    int size = 3 + random.nextInt(9);
    List<Node> nodes = IntStream.range(0, size).mapToObj(n -> Node.named("n" + n)).toList();
    List<Link> links = new ArrayList<>();
    for (int i = size + random.nextInt(2 * size); i > 0; i--) {
      int from = random.nextInt(size);
      int to = (from + 1 + random.nextInt(size - 1)) % size;
      links.add(
          new Link(
              "l" + i,
              "n" + from,
              "n" + to,
              40 + 20 * random.nextInt(40),
              0.1 * (1 + random.nextInt(3)),
              random.nextInt(5) == 0,
              null,
              List.of("duct" + random.nextInt(4)),
              List.of()));
    }
    List<Demand> demands = new ArrayList<>();
    for (int i = 3 * size; i > 0; i--) {
      int from = random.nextInt(size);
      int to = (from + 1 + random.nextInt(size - 1)) % size;
      double load = i % 11 == 0 ? 0 : 30 * random.nextDouble();
      Demand demand =
          i % 7 == 0
              ? Demand.over("d" + i, List.of(links.get(random.nextInt(links.size())).id()), load)
              : Demand.between("d" + i, "n" + from, "n" + to, load);
      demands.add(i % 4 == 0 ? demand.withPeak(i % 8 == 0 ? 100 : 5) : demand);
    }
    return Scenario.named("random")
        .nodes(nodes)
        .links(links)
        .tiers(TIERS)
        .demands(demands)
        .targets(new Targets(0.01, 0.9))
        .build();
  }
}
