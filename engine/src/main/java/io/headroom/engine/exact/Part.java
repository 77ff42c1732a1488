package io.headroom.engine.exact;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.model.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An independent part of a network, with equal classes merged.
 *
 * @param links for each of its links, the position in the whole network
 * @param members for each of its classes, those of the whole network that it stands for
 */
record Part(FlowNetwork network, List<Integer> links, List<List<Integer>> members) {
  /** A peak this little above a capacity is that capacity, after rounding. */
  private static final double ROUNDING = 1e-13;

  /** What makes classes equal. Users must also offer the same when idle; open classes have 0. */
  private record Likeness(List<Integer> route, double peak, double offer) {}

  /** The parts that remain when some links are left out. A class left with no link is its own. */
  static List<Part> split(FlowNetwork whole, BitSet without) {
    List<FlowClass> classes = whole.classes();
    int[] leaders = new int[whole.capacities().length];
    Arrays.setAll(leaders, link -> link);
    int[][] routes = new int[classes.size()][];
    for (int i = 0; i < routes.length; i++) {
      routes[i] = Arrays.stream(classes.get(i).links()).filter(l -> !without.get(l)).toArray();
      for (int link : routes[i]) {
        leaders[leader(leaders, link)] = leader(leaders, routes[i][0]);
      }
    }
    boolean open = !hasUsers(whole);
    Map<Integer, Map<Likeness, List<Integer>>> parts = new LinkedHashMap<>();
    for (int i = 0; i < routes.length; i++) {
      FlowClass flows = classes.get(i);
      Likeness likeness =
          new Likeness(
              Arrays.stream(routes[i]).sorted().boxed().toList(),
              open ? effectivePeak(whole, flows) : flows.peak(),
              flows.traffic() instanceof Traffic.Population population
                  ? flows.flowSize() / population.thinkTime()
                  : 0);
      int part = routes[i].length == 0 ? -1 - i : leader(leaders, routes[i][0]);
      parts
          .computeIfAbsent(part, key -> new LinkedHashMap<>())
          .computeIfAbsent(likeness, key -> new ArrayList<>())
          .add(i);
    }
    return parts.values().stream().map(groups -> of(whole, routes, groups)).toList();
  }

  static boolean hasUsers(FlowNetwork network) {
    return network.classes().stream().anyMatch(flows -> users(flows) > 0);
  }

  /** Zero for an open class. */
  static int users(FlowClass flows) {
    return flows.traffic() instanceof Traffic.Population population ? population.users() : 0;
  }

  /**
   * A peak that the route cannot carry is no limit. With users it still counts toward congestion.
   */
  private static double effectivePeak(FlowNetwork whole, FlowClass flows) {
    for (int link : flows.links()) {
      if (flows.peak() > whole.capacities()[link] * (1 + ROUNDING)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return flows.peak();
  }

  private static Part of(FlowNetwork whole, int[][] routes, Map<Likeness, List<Integer>> groups) {
    Map<Integer, Integer> positions = new LinkedHashMap<>();
    List<FlowClass> merged = new ArrayList<>();
    groups.forEach(
        (likeness, members) -> {
          int[] route = routes[members.get(0)].clone();
          for (int k = 0; k < route.length; k++) {
            positions.putIfAbsent(route[k], positions.size());
            route[k] = positions.getOrDefault(route[k], 0);
          }
          FlowClass first = whole.classes().get(members.get(0));
          Traffic traffic = total(first, members.stream().map(whole.classes()::get).toList());
          merged.add(new FlowClass(route, likeness.peak, traffic, 1, first.flowSize()));
        });
    List<Integer> links = List.copyOf(positions.keySet());
    double[] capacities = links.stream().mapToDouble(link -> whole.capacities()[link]).toArray();
    return new Part(new FlowNetwork(capacities, merged), links, List.copyOf(groups.values()));
  }

  private static Traffic total(FlowClass first, Collection<FlowClass> all) {
    return first.traffic() instanceof Traffic.Population population
        ? new Traffic.Population(
            all.stream().mapToInt(Part::users).reduce(0, Math::addExact), population.thinkTime())
        : new Traffic.Load(all.stream().mapToDouble(FlowClass::openLoad).sum());
  }

  private static int leader(int[] leaders, int link) {
    int leader = link;
    while (leaders[leader] != leader) {
      leaders[leader] = leaders[leaders[leader]];
      leader = leaders[leader];
    }
    return leader;
  }
}
