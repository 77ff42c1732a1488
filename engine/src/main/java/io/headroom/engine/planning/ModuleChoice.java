package io.headroom.engine.planning;

import io.headroom.engine.link.Lattice;
import io.headroom.engine.model.CapacityModule;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.result.Purchase;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Which modules to buy for one circuit, and in which period. */
final class ModuleChoice {
  private static final double MOST_STEPS = 2e6;
  private static final double LARGEST_MODULES_SEARCHED = 1_000;

  /** Needs and costs this close are equal. */
  private static final double ROUNDING = 1e-12;

  private final List<CapacityModule> modules;

  ModuleChoice(List<CapacityModule> modules) {
    this.modules = modules;
  }

  /**
   * How many of each module to add in each period, for the capacity needed by then. The total is
   * the cheapest that covers the largest need; each period takes from it the cheapest part that
   * will do.
   */
  int[][] schedule(double[] needs) {
    int[] left = cheapest(Arrays.stream(needs).max().orElse(0));
    int[][] bought = new int[needs.length][];
    double added = 0;
    for (int period = 0; period < needs.length; period++) {
      bought[period] = cheapestPart(left, needs[period] * (1 - ROUNDING) - added);
      added += capacity(bought[period]);
      for (int module = 0; module < left.length; module++) {
        left[module] -= bought[period][module];
      }
    }
    return bought;
  }

  /** The unbounded knapsack, by dynamic programming on the modules' common divisor. */
  int[] cheapest(double need) {
    int[] counts = new int[modules.size()];
    double[] sizes = modules.stream().mapToDouble(CapacityModule::capacity).toArray();
    double largest = Arrays.stream(sizes).max().orElseThrow();
    int bestValue =
        IntStream.range(0, sizes.length)
            .boxed()
            .min(
                Comparator.comparingDouble((Integer m) -> modules.get(m).cost() / sizes[m])
                    .thenComparingDouble(m -> -sizes[m]))
            .orElseThrow();
    double bulk =
        Math.max(0, Math.floor((need - LARGEST_MODULES_SEARCHED * largest) / sizes[bestValue]));
    if (bulk > 1e9) {
      throw new InvalidScenarioException(
          "the targets call for more than a billion modules on one link; give the demands peaks or tiers, or relax the targets");
    }
    counts[bestValue] = (int) bulk;
    double rest = need * (1 - ROUNDING) - bulk * sizes[bestValue];
    double step = Math.max(Lattice.step(sizes), rest / MOST_STEPS);
    int[] steps =
        Arrays.stream(sizes)
            .mapToInt(size -> (int) Math.min(1e9, (double) Lattice.floor(size, step)))
            .toArray();
    int wanted = (int) Math.ceil(Math.max(0, rest) / step);
    double[] cost = new double[wanted + 1];
    int[] pieces = new int[wanted + 1];
    int[] last = new int[wanted + 1];
    for (int covered = 1; covered <= wanted; covered++) {
      cost[covered] = Double.POSITIVE_INFINITY;
      for (int module = 0; module < steps.length; module++) {
        int before = Math.max(0, covered - steps[module]);
        double price = cost[before] + modules.get(module).cost();
        boolean cheaper = price < cost[covered] * (1 - ROUNDING);
        boolean fewer =
            price <= cost[covered] * (1 + ROUNDING) && pieces[before] + 1 < pieces[covered];
        if (cheaper || fewer) {
          cost[covered] = price;
          pieces[covered] = pieces[before] + 1;
          last[covered] = module;
        }
      }
    }
    for (int covered = wanted; covered > 0; covered -= steps[last[covered]]) {
      counts[last[covered]]++;
    }
    return counts;
  }

  /** Tries every number of each module but the most plentiful, which then makes up the rest. */
  private int[] cheapestPart(int[] available, double need) {
    int plentiful =
        IntStream.range(0, available.length)
            .boxed()
            .max(Comparator.comparingInt(m -> available[m]))
            .orElseThrow();
    int[] best = available.clone();
    int[] part = new int[available.length];
    do {
      part[plentiful] = 0;
      double more =
          Math.max(0, Math.ceil((need - capacity(part)) / modules.get(plentiful).capacity()));
      if (more <= available[plentiful]) {
        part[plentiful] = (int) more;
        if (cost(part) < cost(best)
            || (cost(part) == cost(best) && capacity(part) < capacity(best))) {
          best = part.clone();
        }
      }
    } while (advance(part, available, plentiful));
    return best;
  }

  private static boolean advance(int[] part, int[] available, int skipped) {
    for (int module = 0; module < part.length; module++) {
      if (module != skipped && part[module] < available[module]) {
        part[module]++;
        return true;
      }
      part[module] = 0;
    }
    return false;
  }

  double capacity(int[] counts) {
    return IntStream.range(0, counts.length)
        .mapToDouble(m -> counts[m] * modules.get(m).capacity())
        .sum();
  }

  double cost(int[] counts) {
    return IntStream.range(0, counts.length)
        .mapToDouble(m -> counts[m] * modules.get(m).cost())
        .sum();
  }

  List<Purchase.Item> items(int[] counts) {
    return IntStream.range(0, counts.length)
        .filter(m -> counts[m] > 0)
        .mapToObj(
            m -> new Purchase.Item(modules.get(m).capacity(), modules.get(m).cost(), counts[m]))
        .sorted(Comparator.comparingDouble(item -> -item.capacity()))
        .toList();
  }
}
