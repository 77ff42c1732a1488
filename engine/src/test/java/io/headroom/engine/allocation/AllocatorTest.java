package io.headroom.engine.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.headroom.engine.flow.FlowClass;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.Traffic;
import io.headroom.engine.states.BalanceFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllocatorTest {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 1, 2, 20, 1000})
  void matchesTheLecturesFormulaForTheLine(double alpha) {
    Allocator allocator = allocator(equalLine(), new Sharing.AlphaFair(alpha));
    allocator.set(new int[] {3, 4, 2});
    double local = 4 * Math.pow(1 + Math.pow(0.75, alpha), 1 / alpha);
    assertThat(2 * allocator.rate(2)).isCloseTo(2 / (local + 2), withinPercentage(1e-7));
    assertThat(3 * allocator.rate(0)).isCloseTo(local / (local + 2), withinPercentage(1e-7));
  }

  @Test
  void alphaZeroCarriesTheMostAndBreaksTiesEvenly() {
    Allocator allocator = allocator(equalLine(), new Sharing.AlphaFair(0));
    allocator.set(new int[] {1, 1, 5});
    assertThat(allocator.rate(2)).isZero();
    allocator.set(new int[] {1, 0, 3});
    assertThat(allocator.rate(0)).isCloseTo(0.25, within(1e-6));
    assertThat(allocator.rate(2)).isCloseTo(0.25, within(1e-6));
  }

  @Test
  void underMaxMinEveryFlowIsAtItsPeakOrFirstOnAFullLink() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      FlowNetwork network = randomNetwork(random, 10);
      Allocator allocator = afterRandomChanges(network, Sharing.MAX_MIN, random);
      double[] loads = feasibleLoads(network, allocator);
      for (int kind : active(network, allocator)) {
        boolean bottlenecked =
            Arrays.stream(network.classes().get(kind).links())
                .anyMatch(
                    link ->
                        loads[link] > network.capacities()[link] * (1 - 1e-9)
                            && isFirstOn(link, kind, network, allocator));
        assertThat(bottlenecked || !allocator.isSlowed(kind)).as("seed %d", seed).isTrue();
      }
    }
  }

  /**
   * At the optimum of a concave utility, no feasible allocation lies further along its gradient.
   */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 1, 2})
  void noFeasibleAllocationImprovesOnAnAlphaFairOne(double alpha) {
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      FlowNetwork network = randomNetwork(random, 10);
      Allocator allocator = afterRandomChanges(network, new Sharing.AlphaFair(alpha), random);
      feasibleLoads(network, allocator);
      double[] gradient = new double[network.classes().size()];
      double achieved = 0;
      for (int kind : active(network, allocator)) {
        gradient[kind] =
            network.classes().get(kind).weight() * Math.pow(allocator.rate(kind), -alpha);
        achieved += gradient[kind] * allocator.flows(kind) * allocator.rate(kind);
      }
      assertThat(achieved)
          .as("seed %d", seed)
          .isCloseTo(bestAlong(gradient, network, allocator), withinPercentage(1e-4));
    }
  }

  @Test
  void aLargeAlphaApproachesMaxMin() {
    for (int seed = 0; seed < 100; seed++) {
      FlowNetwork network = randomNetwork(new SplittableRandom(seed), 1);
      Allocator maxMin = afterRandomChanges(network, Sharing.MAX_MIN, new SplittableRandom(seed));
      Allocator steep =
          afterRandomChanges(network, new Sharing.AlphaFair(1e6), new SplittableRandom(seed));
      for (int kind : active(network, maxMin)) {
        assertThat(steep.rate(kind)).isCloseTo(maxMin.rate(kind), withinPercentage(0.01));
      }
    }
  }

  @Test
  void balancedRatesFollowTheWholeTableThoughOnlyContendedPartsAreUpdated() {
    for (int seed = 0; seed < 50; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      FlowNetwork network = randomNetwork(random, 1);
      int[] flows = new int[network.classes().size()];
      int[] limits = Arrays.stream(flows).map(none -> 2).toArray();
      BalanceFunction table = BalanceFunction.tabulate(network, limits, Monitor.NONE);
      Allocator allocator = Allocator.balancedFactory(network, table, 1e-9).get();
      double[] expected = new double[flows.length];
      for (int change = 0; change < 30; change++) {
        int changed = random.nextInt(flows.length);
        if (flows[changed] == 2) {
          allocator.remove(changed);
        } else {
          allocator.add(changed);
        }
        flows[changed] = allocator.flows(changed);
        table.rates(flows, expected);
        for (int kind : active(network, allocator)) {
          assertThat(flows[kind] * allocator.rate(kind))
              .isCloseTo(expected[kind], withinPercentage(1e-7));
        }
      }
    }
  }

  private static FlowNetwork equalLine() {
    return new FlowNetwork(
        new double[] {1, 1},
        List.of(
            FlowClass.open(0, UNLIMITED, 0),
            FlowClass.open(0, UNLIMITED, 1),
            FlowClass.open(0, UNLIMITED, 0, 1)));
  }

  /** Round numbers, so that ties and links that carry the same flows are common. */
  private static FlowNetwork randomNetwork(SplittableRandom random, int heaviest) {
    double[] capacities =
        random.ints(1 + random.nextInt(5), 1, 4).mapToDouble(tens -> 10.0 * tens).toArray();
    List<FlowClass> classes = new ArrayList<>();
    for (int left = 1 + random.nextInt(8); left > 0; left--) {
      classes.add(
          new FlowClass(
              random.ints(1 + random.nextInt(3), 0, capacities.length).distinct().toArray(),
              random.nextBoolean() ? UNLIMITED : 1 + random.nextInt(8),
              new Traffic.Load(0),
              1 + random.nextInt(heaviest),
              1));
    }
    return new FlowNetwork(capacities, classes);
  }

  private static Allocator allocator(FlowNetwork network, Sharing sharing) {
    return Allocator.factory(network, sharing, 1e-12).get();
  }

  private static Allocator afterRandomChanges(
      FlowNetwork network, Sharing sharing, SplittableRandom random) {
    Allocator allocator = allocator(network, sharing);
    allocator.set(random.ints(network.classes().size(), 0, 5).toArray());
    for (int change = 0; change < 20; change++) {
      int kind = random.nextInt(network.classes().size());
      if (allocator.flows(kind) > 0 && random.nextBoolean()) {
        allocator.remove(kind);
      } else {
        allocator.add(kind);
      }
    }
    return allocator;
  }

  private static int[] active(FlowNetwork network, Allocator allocator) {
    return IntStream.range(0, network.classes().size())
        .filter(kind -> allocator.flows(kind) > 0)
        .toArray();
  }

  private static double[] feasibleLoads(FlowNetwork network, Allocator allocator) {
    double[] loads = new double[network.capacities().length];
    for (int kind : active(network, allocator)) {
      assertThat(allocator.rate(kind)).isBetween(0.0, network.classes().get(kind).peak());
      for (int link : network.classes().get(kind).links()) {
        loads[link] += allocator.flows(kind) * allocator.rate(kind);
        assertThat(loads[link]).isLessThan(network.capacities()[link] * (1 + 1e-7));
      }
    }
    return loads;
  }

  private static boolean crosses(FlowClass spec, int link) {
    return Arrays.stream(spec.links()).anyMatch(each -> each == link);
  }

  private static boolean isFirstOn(int link, int kind, FlowNetwork network, Allocator allocator) {
    double level = allocator.rate(kind) / network.classes().get(kind).weight();
    return Arrays.stream(active(network, allocator))
        .filter(other -> crosses(network.classes().get(other), link))
        .allMatch(
            other ->
                allocator.rate(other) / network.classes().get(other).weight() < level * (1 + 1e-9));
  }

  private static double bestAlong(double[] gradient, FlowNetwork network, Allocator allocator) {
    int links = network.capacities().length;
    double[][] uses = new double[links + gradient.length][gradient.length];
    double[] limits = Arrays.copyOf(network.capacities(), uses.length);
    for (int kind = 0; kind < gradient.length; kind++) {
      FlowClass spec = network.classes().get(kind);
      for (int link : spec.links()) {
        uses[link][kind] = 1;
      }
      uses[links + kind][kind] = 1;
      limits[links + kind] = allocator.flows(kind) * Math.min(1000, spec.peak());
    }
    return Simplex.maximum(gradient, uses, limits);
  }
}
