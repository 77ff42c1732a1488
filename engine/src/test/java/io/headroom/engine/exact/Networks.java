package io.headroom.engine.exact;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.model.Traffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Networks for the tests. The random ones are small and light enough for the plain recursion. */
final class Networks {
  static final double UNLIMITED = Double.POSITIVE_INFINITY;

  /** With so many flows, the states left out of a random network weigh less than 1e-14. */
  static final int ENOUGH_FLOWS = 44;

  private static final double BUSIEST = 0.38;

  /** Routes run from leaf to root. */
  @SuppressWarnings("ArrayRecordComponent")
  record Tree(FlowNetwork network, int[] parents) {}

  private Networks() {}

  static FlowNetwork of(double[] capacities, FlowClass... classes) {
    return new FlowNetwork(capacities, List.of(classes));
  }

  static FlowClass users(int users, double offer, double peak, int... links) {
    return new FlowClass(links, peak, new Traffic.Population(users, 10), 1, 10 * offer);
  }

  /** Whole rates, which often tie; or capacities on no lattice. Some links may be redundant. */
  static Tree randomTree(Random random, boolean peaks, boolean whole) {
    int[] parents = new int[2 + random.nextInt(4)];
    double[] capacities = new double[parents.length];
    for (int link = 0; link < parents.length; link++) {
      parents[link] = link == 0 ? -1 : random.nextInt(link);
      double above = link == 0 ? 12 : capacities[parents[link]];
      double capacity = above * (0.45 + 0.6 * random.nextDouble());
      capacities[link] = whole ? Math.max(1, Math.rint(capacity)) : capacity;
    }
    List<FlowClass> classes = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      int entry = i == 0 ? parents.length - 1 : random.nextInt(parents.length);
      int[] route = IntStream.iterate(entry, link -> link >= 0, link -> parents[link]).toArray();
      classes.add(randomClass(random, peaks, route));
    }
    if (random.nextInt(3) == 0) {
      int[] route = classes.get(random.nextInt(3)).links();
      classes.add(FlowClass.open(0, randomClass(random, peaks, route).peak(), route));
    }
    return withoutIdleLinks(new Tree(loaded(capacities, classes), parents));
  }

  static FlowNetwork randomMesh(Random random, boolean peaks) {
    double[] capacities = random.ints(3 + random.nextInt(2), 4, 11).asDoubleStream().toArray();
    List<FlowClass> classes = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      int first = i;
      int[] route =
          IntStream.range(0, capacities.length)
              .filter(link -> link == first || random.nextBoolean())
              .toArray();
      classes.add(randomClass(random, peaks, route));
    }
    if (random.nextInt(3) == 0) {
      classes.add(FlowClass.open(0, peaks ? 2 : UNLIMITED, 0, 2));
    }
    return loaded(capacities, classes);
  }

  /** The same routes and peaks, with users in place of the first loads. */
  static FlowNetwork withUsers(Random random, FlowNetwork network, int populations) {
    List<FlowClass> classes = new ArrayList<>(network.classes());
    for (int i = 0; i < populations; i++) {
      FlowClass flows = classes.get(i);
      double offer = Math.pow(10, 2 * random.nextDouble() - 1.2);
      classes.set(i, users(1 + random.nextInt(6), offer, flows.peak(), flows.links()));
    }
    return new FlowNetwork(network.capacities(), classes);
  }

  /** Full trees: so many children a link at each level, and one class a peak on every leaf. */
  static FlowNetwork access(int[] fanOut, double[] capacityByLevel, double[] peaks, double load) {
    List<Double> capacities = new ArrayList<>(List.of(capacityByLevel[0]));
    List<int[]> routes = List.of(new int[] {0});
    for (int level = 0; level < fanOut.length; level++) {
      List<int[]> longer = new ArrayList<>();
      for (int[] route : routes) {
        for (int child = 0; child < fanOut[level]; child++) {
          int[] extended = Arrays.copyOf(route, route.length + 1);
          extended[route.length] = capacities.size();
          capacities.add(capacityByLevel[level + 1]);
          longer.add(extended);
        }
      }
      routes = longer;
    }
    Random random = new Random(1);
    List<FlowClass> classes = new ArrayList<>();
    for (int[] route : routes) {
      for (double peak : peaks) {
        double share = (0.5 + random.nextDouble()) / routes.size() / peaks.length;
        classes.add(FlowClass.open(load * share, peak, route));
      }
    }
    return new FlowNetwork(capacities.stream().mapToDouble(c -> c).toArray(), classes);
  }

  private static FlowClass randomClass(Random random, boolean peaks, int[] route) {
    double peak = peaks && random.nextInt(5) > 0 ? 1 + random.nextInt(4) : UNLIMITED;
    return FlowClass.open(0.2 + random.nextDouble(), peak, route);
  }

  private static FlowNetwork loaded(double[] capacities, List<FlowClass> classes) {
    double[] loads = new FlowNetwork(capacities, classes).loads();
    double busiest =
        IntStream.range(0, loads.length).mapToDouble(l -> loads[l] / capacities[l]).max().orElse(1);
    return new FlowNetwork(
        capacities,
        classes.stream()
            .map(c -> FlowClass.open(c.openLoad() * BUSIEST / busiest, c.peak(), c.links()))
            .toList());
  }

  private static Tree withoutIdleLinks(Tree tree) {
    double[] loads = tree.network.loads();
    int[] used = IntStream.range(0, loads.length).filter(link -> loads[link] > 0).toArray();
    List<FlowClass> classes = new ArrayList<>();
    for (FlowClass flows : tree.network.classes()) {
      int[] route = IntStream.of(flows.links()).map(l -> Arrays.binarySearch(used, l)).toArray();
      classes.add(FlowClass.open(flows.openLoad(), flows.peak(), route));
    }
    return new Tree(
        new FlowNetwork(
            IntStream.of(used).mapToDouble(l -> tree.network.capacities()[l]).toArray(), classes),
        IntStream.of(used).map(link -> Arrays.binarySearch(used, tree.parents[link])).toArray());
  }
}
