package io.headroom.engine.exact;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.model.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds links whose constraint follows from the others, so that leaving them out changes no flow's
 * rate in any state: those whose flows all cross one narrower link, and those whose flows are held
 * to their capacity by several narrower links, or by the number of their users.
 */
final class RedundantLinks {
  private final double[] capacities;
  private final List<FlowClass> classes;
  private final boolean evenEqual;
  private final int[][] sortedRoutes;

  /** By link, its classes, the shortest route first: that is the likeliest to end a search. */
  private final List<List<Integer>> crossing = new ArrayList<>();

  private final BitSet redundant = new BitSet();

  private RedundantLinks(FlowNetwork network, boolean evenEqual) {
    this.evenEqual = evenEqual;
    capacities = network.capacities();
    classes = network.classes();
    sortedRoutes = new int[classes.size()][];
    Arrays.setAll(sortedRoutes, i -> classes.get(i).links().clone());
    for (int link = 0; link < capacities.length; link++) {
      crossing.add(new ArrayList<>());
    }
    for (int i : sorted(classes.size(), Comparator.comparingInt(k -> sortedRoutes[k].length))) {
      Arrays.sort(sortedRoutes[i]);
      for (int link : sortedRoutes[i]) {
        crossing.get(link).add(i);
      }
    }
  }

  /**
   * Links that are never a bottleneck, so leaving them out changes no other link's figure either.
   */
  static BitSet neverBottlenecks(FlowNetwork network) {
    return new RedundantLinks(network, false).find();
  }

  /** Also links whose flows all cross another of the same capacity, which then stands for both. */
  static BitSet evenEqualOnes(FlowNetwork network) {
    return new RedundantLinks(network, true).find();
  }

  /** The narrowest first, so that in a tree each link is judged by what is left below it. */
  private BitSet find() {
    for (int link : sorted(capacities.length, Comparator.comparingDouble(k -> capacities[k]))) {
      if (crossing.get(link).isEmpty() || isBehindOneLink(link) || isBehindSeveral(link)) {
        redundant.set(link);
      }
    }
    return redundant;
  }

  private boolean isBehindOneLink(int link) {
    List<Integer> own = crossing.get(link);
    for (int other : sortedRoutes[own.get(0)]) {
      if (limits(other, link)
          && crossing.get(other).size() >= own.size()
          && own.stream().allMatch(i -> Arrays.binarySearch(sortedRoutes[i], other) >= 0)) {
        return true;
      }
    }
    return false;
  }

  private boolean isBehindSeveral(int link) {
    Set<Integer> counted = new HashSet<>();
    double most = 0;
    for (int i : crossing.get(link)) {
      int limiter = busiestLimiter(i, link);
      FlowClass flows = classes.get(i);
      if (limiter >= 0) {
        most += counted.add(limiter) ? capacities[limiter] : 0;
      } else if (flows.traffic() instanceof Traffic.Population population) {
        most += population.users() * flows.peak();
      } else {
        return false;
      }
      if (most > capacities[link]) {
        return false;
      }
    }
    return true;
  }

  /** The narrower link of this class's route that most classes share, or -1. */
  private int busiestLimiter(int flowClass, int link) {
    int busiest = -1;
    for (int other : sortedRoutes[flowClass]) {
      if (limits(other, link)
          && (busiest < 0 || crossing.get(other).size() > crossing.get(busiest).size())) {
        busiest = other;
      }
    }
    return busiest;
  }

  private boolean limits(int other, int link) {
    return other != link
        && !redundant.get(other)
        && (evenEqual
            ? capacities[other] <= capacities[link]
            : capacities[other] < capacities[link]);
  }

  private static List<Integer> sorted(int count, Comparator<Integer> order) {
    return IntStream.range(0, count).boxed().sorted(order).toList();
  }
}
