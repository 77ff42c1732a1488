package io.headroom.engine.allocation;

import java.util.Arrays;

/**
 * The part of a network where flows compete: links that are asked for more than they have, and the
 * classes with flows on them. Both are numbered afresh from zero, and are here called links and
 * members; the arrays are reused from one allocation to the next.
 */
final class Contention {
  private static final int ABSENT = -1;

  int links;
  int members;

  /** The network's number for each link and member. */
  final int[] linkIds;

  final int[] classIds;

  /** Member m crosses {@code route[routeStart[m]]} up to {@code route[routeStart[m + 1]]}. */
  final int[] routeStart;

  final int[] route;

  /** The members on each link, laid out in the same way. */
  final int[] crossingStart;

  final int[] crossing;

  /** By member: its flows, and what a rule finds for each of them. */
  final double[] flows;

  final double[] rates;

  /** Whether the rule had to let another stand in for it. */
  boolean approximate;

  private final Routes routes;
  private final int[] linkPlaces;
  private final int[] memberPlaces;

  Contention(Routes routes) {
    this.routes = routes;
    int classes = routes.linksOf.length;
    linkIds = new int[routes.capacities.length];
    classIds = new int[classes];
    routeStart = new int[classes + 1];
    route = new int[routes.hops];
    crossingStart = new int[linkIds.length + 1];
    crossing = new int[routes.hops];
    flows = new double[classes];
    rates = new double[classes];
    linkPlaces = new int[linkIds.length];
    memberPlaces = new int[classes];
    Arrays.fill(linkPlaces, ABSENT);
    Arrays.fill(memberPlaces, ABSENT);
  }

  void clear() {
    for (; links > 0; links--) {
      linkPlaces[linkIds[links - 1]] = ABSENT;
    }
    for (; members > 0; members--) {
      memberPlaces[classIds[members - 1]] = ABSENT;
    }
  }

  void include(int linkId) {
    if (linkPlaces[linkId] == ABSENT) {
      linkPlaces[linkId] = links;
      linkIds[links++] = linkId;
    }
  }

  /** Takes in all that competes, however indirectly, with the links included. Returns its work. */
  long spread(int[] counts, LinkPressure pressure) {
    long work = 0;
    int filled = 0;
    for (int link = 0; link < links; link++) {
      int[] classes = routes.classesOn[linkIds[link]];
      work += classes.length;
      for (int kind : classes) {
        if (counts[kind] > 0) {
          if (memberPlaces[kind] == ABSENT) {
            admit(kind, counts[kind], pressure);
            work += routes.linksOf[kind].length;
          }
          crossing[filled++] = memberPlaces[kind];
        }
      }
      crossingStart[link + 1] = filled;
    }
    return work;
  }

  private void admit(int kind, int count, LinkPressure pressure) {
    int filled = routeStart[members];
    for (int linkId : routes.linksOf[kind]) {
      if (linkPlaces[linkId] != ABSENT || pressure.exceeds(linkId)) {
        include(linkId);
        route[filled++] = linkPlaces[linkId];
      }
    }
    memberPlaces[kind] = members;
    classIds[members] = kind;
    flows[members] = count;
    routeStart[++members] = filled;
  }

  double capacity(int link) {
    return routes.capacities[linkIds[link]];
  }

  double limit(int member) {
    return routes.limits[classIds[member]];
  }

  double weight(int member) {
    return routes.weights[classIds[member]];
  }

  /** The length of the members' routes together. */
  int hops() {
    return routeStart[members];
  }
}
