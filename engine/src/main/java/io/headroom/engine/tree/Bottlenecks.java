package io.headroom.engine.tree;

import java.util.Arrays;

/**
 * Finds, in one state of a tree after another, the links that are congested while none nearer the
 * root is. A link is congested when it is asked for more than its capacity, each link below it
 * asking for at most its own. Not for use by several threads.
 */
public final class Bottlenecks {
  private final ConcentrationTree tree;
  private final double[] demands;
  private final boolean[] shielded;
  private final int[] found;

  public Bottlenecks(ConcentrationTree tree) {
    this.tree = tree;
    demands = new double[tree.links()];
    shielded = new boolean[tree.links()];
    found = new int[tree.links()];
  }

  /** Counts the bottlenecks with so many flows in each class; {@link #link} then names them. */
  public int find(int[] flows) {
    Arrays.fill(demands, 0);
    for (int i = 0; i < flows.length; i++) {
      demands[tree.entry(i)] += flows[i] * (double) tree.peaks[i];
    }
    int[] order = tree.topDown;
    for (int k = order.length - 1; k > 0; k--) {
      int link = order[k];
      double capacity = (double) tree.capacities[link];
      demands[tree.parents[link]] += demands[link] < capacity ? demands[link] : capacity;
    }
    int count = 0;
    for (int link : order) {
      int parent = tree.parents[link];
      boolean below = parent != ConcentrationTree.NO_PARENT && shielded[parent];
      boolean congested = demands[link] > (double) tree.capacities[link];
      shielded[link] = below || congested;
      if (congested && !below) {
        found[count++] = link;
      }
    }
    return count;
  }

  public int link(int index) {
    return found[index];
  }
}
