package io.headroom.engine.routing;

/** A binary heap of nodes by distance, in which a node may stand more than once. */
final class NodeHeap {
  private final long[] distances;
  private final int[] nodes;
  private int size;

  NodeHeap(int capacity) {
    distances = new long[capacity];
    nodes = new int[capacity];
  }

  boolean isEmpty() {
    return size == 0;
  }

  long leastDistance() {
    return distances[0];
  }

  void add(int node, long distance) {
    int slot = size++;
    while (slot > 0 && distances[(slot - 1) / 2] > distance) {
      move((slot - 1) / 2, slot);
      slot = (slot - 1) / 2;
    }
    distances[slot] = distance;
    nodes[slot] = node;
  }

  int removeNearest() {
    int nearest = nodes[0];
    size--;
    int slot = 0;
    for (int child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && distances[child + 1] < distances[child]) {
        child++;
      }
      if (distances[child] >= distances[size]) {
        break;
      }
      move(child, slot);
      slot = child;
    }
    move(size, slot);
    return nearest;
  }

  private void move(int from, int to) {
    distances[to] = distances[from];
    nodes[to] = nodes[from];
  }
}
