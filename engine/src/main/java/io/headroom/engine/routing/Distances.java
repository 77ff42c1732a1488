package io.headroom.engine.routing;

/** Every node's distance to one destination, and the nodes that reach it, nearest first. */
final class Distances {
  static final long NONE = Long.MAX_VALUE / 2;

  final long[] to;
  final int[] order;
  int reached;

  Distances(int nodes) {
    to = new long[nodes];
    order = new int[nodes];
  }
}
