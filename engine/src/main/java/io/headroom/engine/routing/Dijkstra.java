package io.headroom.engine.routing;

import java.util.Arrays;

/**
 * Shortest distances to a destination, from scratch or repaired after a failure. A repair, after
 * Ramalingam and Reps, visits only the nodes that lost all their shortest paths. Not thread-safe.
 */
final class Dijkstra {
  private final Topology topology;
  private final long[] metric;
  private final NodeHeap heap;
  private final int[] doubted;
  private final int[] moved;

  /**
   * Reads {@code metric} as it stands at each call; an arc that is down has {@link Distances#NONE}.
   */
  Dijkstra(Topology topology, long[] metric) {
    this.topology = topology;
    this.metric = metric;
    heap = new NodeHeap(topology.arcs() + topology.nodes());
    doubted = new int[2 * topology.arcs()];
    moved = new int[topology.nodes()];
  }

  void search(int destination, Distances into) {
    Arrays.fill(into.to, Distances.NONE);
    into.to[destination] = 0;
    heap.add(destination, 0);
    into.reached = settle(into.to, into.order);
  }

  /** The distances after {@code failed} went down, given those from before. */
  void repair(Distances before, int[] failed, Distances into) {
    long[] distance = into.to;
    System.arraycopy(before.to, 0, distance, 0, distance.length);
    int lost = forgetLostDistances(before.to, failed, distance);
    for (int i = 0; i < lost; i++) {
      long nearest = throughNeighbours(moved[i], distance);
      if (nearest < Distances.NONE) {
        distance[moved[i]] = nearest;
        heap.add(moved[i], nearest);
      }
    }
    int found = settle(distance, moved);
    int size = 0;
    int next = 0;
    for (int i = 0; i < before.reached; i++) {
      int node = before.order[i];
      if (distance[node] == before.to[node]) {
        while (next < found && distance[moved[next]] < distance[node]) {
          into.order[size++] = moved[next++];
        }
        into.order[size++] = node;
      }
    }
    System.arraycopy(moved, next, into.order, size, found - next);
    into.reached = size + found - next;
  }

  private int forgetLostDistances(long[] before, int[] failed, long[] distance) {
    Adjacency entering = topology.entering;
    int pending = 0;
    for (int arc : failed) {
      int tail = topology.tail[arc];
      if (tail != Topology.NO_NODE
          && before[tail] == before[topology.head[arc]] + topology.metric[arc]) {
        doubted[pending++] = tail;
      }
    }
    int lost = 0;
    while (pending > 0) {
      int node = doubted[--pending];
      if (distance[node] < throughNeighbours(node, distance)) {
        distance[node] = Distances.NONE;
        moved[lost++] = node;
        for (int i = entering.start[node]; i < entering.start[node + 1]; i++) {
          int arc = entering.items[i];
          if (before[topology.tail[arc]] == before[node] + metric[arc]) {
            doubted[pending++] = topology.tail[arc];
          }
        }
      }
    }
    return lost;
  }

  private long throughNeighbours(int node, long[] distance) {
    Adjacency leaving = topology.leaving;
    long nearest = Distances.NONE;
    for (int i = leaving.start[node]; i < leaving.start[node + 1]; i++) {
      int arc = leaving.items[i];
      nearest = Math.min(nearest, distance[topology.head[arc]] + metric[arc]);
    }
    return nearest;
  }

  private int settle(long[] distance, int[] order) {
    Adjacency entering = topology.entering;
    int settled = 0;
    while (!heap.isEmpty()) {
      long reach = heap.leastDistance();
      int node = heap.removeNearest();
      if (reach == distance[node]) {
        order[settled++] = node;
        for (int i = entering.start[node]; i < entering.start[node + 1]; i++) {
          int arc = entering.items[i];
          int tail = topology.tail[arc];
          if (reach + metric[arc] < distance[tail]) {
            distance[tail] = reach + metric[arc];
            heap.add(tail, distance[tail]);
          }
        }
      }
    }
    return settled;
  }
}
