package io.headroom.engine.allocation;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;

/** A network's fixed facts in arrays, shared by all its allocators. */
final class Routes {
  final double[] capacities;
  final int[][] linksOf;
  final int[][] classesOn;
  final double[] weights;
  final double[] peaks;

  /** What one flow of each class gets when alone. */
  final double[] limits;

  /** The length of all routes together. */
  final int hops;

  Routes(FlowNetwork network) {
    capacities = network.capacities();
    linksOf = network.classes().stream().map(FlowClass::links).toArray(int[][]::new);
    weights = network.classes().stream().mapToDouble(FlowClass::weight).toArray();
    peaks = network.classes().stream().mapToDouble(FlowClass::peak).toArray();
    limits = peaks.clone();
    int[] crossing = new int[capacities.length];
    int length = 0;
    for (int kind = 0; kind < linksOf.length; kind++) {
      for (int link : linksOf[kind]) {
        limits[kind] = Math.min(limits[kind], capacities[link]);
        crossing[link]++;
        length++;
      }
    }
    hops = length;
    classesOn = new int[capacities.length][];
    for (int link = 0; link < capacities.length; link++) {
      classesOn[link] = new int[crossing[link]];
    }
    for (int kind = linksOf.length - 1; kind >= 0; kind--) {
      for (int link : linksOf[kind]) {
        classesOn[link][--crossing[link]] = kind;
      }
    }
  }
}
