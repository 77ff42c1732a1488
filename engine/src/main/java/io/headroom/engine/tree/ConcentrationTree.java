package io.headroom.engine.tree;

import io.headroom.engine.convolution.Ticks;
import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A network whose routes all share a root link and, once apart, never meet again. It is recognised
 * from which classes cross which links, so the direction of travel does not matter.
 */
public final class ConcentrationTree {
  static final int NO_PARENT = -1;
  static final long UNLIMITED = Long.MAX_VALUE;

  private static final int UNSEEN = -2;

  final FlowNetwork network;
  final Ticks ticks;
  final double[] loads;

  /** Every link, each after its parent. */
  final int[] topDown;

  final int[] parents;
  final int[][] children;
  final long[] capacities;

  /** By link, the classes whose route ends there, away from the root. */
  final int[][] entering;

  /** By class, in ticks. A peak that its route cannot carry acts exactly as no peak does. */
  final long[] peaks;

  private final int[] entries;

  private ConcentrationTree(FlowNetwork network, int[] topDown, int[] parents, int[] entries) {
    this.network = network;
    this.topDown = topDown;
    this.parents = parents;
    this.entries = entries;
    loads = network.loads();
    children = membersOf(parents, parents.length);
    entering = membersOf(entries, parents.length);
    ticks = Ticks.upTo(Arrays.stream(network.capacities()).max().orElseThrow());
    capacities = new long[parents.length];
    long[] narrowest = new long[parents.length];
    for (int link : topDown) {
      capacities[link] = ticks.count(network.capacities()[link]);
      long above = parents[link] == NO_PARENT ? UNLIMITED : narrowest[parents[link]];
      narrowest[link] = Math.min(capacities[link], above);
    }
    peaks = new long[entries.length];
    for (int i = 0; i < peaks.length; i++) {
      long peak = ticks.count(network.classes().get(i).peak());
      peaks[i] = peak > narrowest[entries[i]] ? UNLIMITED : peak;
    }
  }

  /** The tree, if the network is one and every link is in use. */
  public static Optional<ConcentrationTree> of(FlowNetwork network) {
    int[] topDown = busiestFirst(network);
    int[] rank = new int[topDown.length];
    for (int k = 0; k < topDown.length; k++) {
      rank[topDown[k]] = k;
    }
    int[] parents = new int[topDown.length];
    Arrays.fill(parents, UNSEEN);
    int[] entries = new int[network.classes().size()];
    for (int i = 0; i < entries.length; i++) {
      int[] ranks = network.classes().get(i).links().clone();
      for (int k = 0; k < ranks.length; k++) {
        ranks[k] = rank[ranks[k]];
      }
      Arrays.sort(ranks);
      if (ranks.length == 0 || ranks[0] != 0) {
        return Optional.empty();
      }
      int above = NO_PARENT;
      for (int k : ranks) {
        int link = topDown[k];
        if (parents[link] != UNSEEN && parents[link] != above) {
          return Optional.empty();
        }
        parents[link] = above;
        above = link;
      }
      entries[i] = above;
    }
    return entries.length == 0 || Arrays.stream(parents).anyMatch(parent -> parent == UNSEEN)
        ? Optional.empty()
        : Optional.of(new ConcentrationTree(network, topDown, parents, entries));
  }

  /**
   * A parent carries every class of its child. Of links with the same classes the wider counts as
   * the parent, and of equal ones that nearer the root on a route, which decides only which of them
   * is named the bottleneck.
   */
  private static int[] busiestFirst(FlowNetwork network) {
    double[] capacities = network.capacities();
    int[] crossings = new int[capacities.length];
    List<FlowClass> classes = network.classes();
    for (FlowClass flows : classes) {
      for (int link : flows.links()) {
        crossings[link]++;
      }
    }
    int[] hopsFromRoot = new int[capacities.length];
    for (FlowClass flows : classes) {
      int[] route = flows.links();
      boolean leavesRoot =
          route.length > 0 && crossings[route[0]] > crossings[route[route.length - 1]];
      for (int k = 0; k < route.length; k++) {
        hopsFromRoot[route[k]] = leavesRoot ? k : route.length - 1 - k;
      }
    }
    Comparator<Integer> order =
        Comparator.<Integer>comparingInt(link -> -crossings[link])
            .thenComparingDouble(link -> -capacities[link])
            .thenComparingInt(link -> hopsFromRoot[link]);
    return IntStream.range(0, capacities.length).boxed().sorted(order).mapToInt(k -> k).toArray();
  }

  private static int[][] membersOf(int[] groupOf, int groups) {
    int[] sizes = new int[groups];
    for (int group : groupOf) {
      if (group >= 0) {
        sizes[group]++;
      }
    }
    int[][] members = new int[groups][];
    Arrays.setAll(members, group -> new int[sizes[group]]);
    for (int member = groupOf.length - 1; member >= 0; member--) {
      int group = groupOf[member];
      if (group >= 0) {
        members[group][--sizes[group]] = member;
      }
    }
    return members;
  }

  public FlowNetwork network() {
    return network;
  }

  /** Whether no class has a peak that its route can carry. */
  public boolean isUnlimited() {
    return Arrays.stream(peaks).allMatch(peak -> peak == UNLIMITED);
  }

  int links() {
    return parents.length;
  }

  int entry(int flowClass) {
    return entries[flowClass];
  }

  double load(int flowClass) {
    return network.classes().get(flowClass).openLoad();
  }

  /** The capacity that the link's load leaves, in bit/s. */
  double spare(int link) {
    return network.capacities()[link] - loads[link];
  }
}
