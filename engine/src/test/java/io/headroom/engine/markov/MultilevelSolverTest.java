package io.headroom.engine.markov;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.headroom.engine.flow.Monitor;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MultilevelSolverTest {
  @Test
  void agreesWithEliminationInEveryStateOfStiffIrreversibleChains() {
    for (int seed = 0; seed < 30; seed++) {
      BirthDeathChain iterated = randomChain(seed);
      BirthDeathChain eliminated = randomChain(seed);
      assertThat(new MultilevelSolver(Long.MAX_VALUE, Monitor.NONE).solve(iterated, 1e-11, 1e-200))
          .isTrue();
      StateReduction.solve(eliminated.grid);
      eliminated.normalise();
      for (int state = 0; state < iterated.size(); state++) {
        assertThat(iterated.probability(state))
            .as("seed %d, state %d", seed, state)
            .isCloseTo(eliminated.probability(state), withinPercentage(1e-6));
      }
    }
  }

  @Test
  void eliminationBalancesEveryState() {
    BirthDeathChain chain = randomChain(1);
    StateReduction.solve(chain.grid);
    for (int state = 0; state < chain.size(); state++) {
      double in = 0;
      double out = 0;
      for (int kind = 0; kind < chain.grid.classes; kind++) {
        int lower = chain.below(state, kind);
        int upper = chain.above(state, kind);
        out += chain.probability(state) * (chain.birth(state, kind) + chain.death(state, kind));
        in += lower < 0 ? 0 : chain.probability(lower) * chain.birth(lower, kind);
        in += upper < 0 ? 0 : chain.probability(upper) * chain.death(upper, kind);
      }
      assertThat(in).isCloseTo(out, withinPercentage(1e-10));
    }
  }

  @Test
  void weightsMaySpanMoreThanADouble() {
    BirthDeathChain chain =
        new BirthDeathChain(
            1,
            (counts, births, deaths) -> {
              births[0] = counts[0] < 4000 ? 3000 : 0;
              deaths[0] = counts[0];
            });
    chain.extendFully(10_000);
    new MultilevelSolver(Long.MAX_VALUE, Monitor.NONE).solve(chain, 1e-10, 1e-20);
    assertThat(IntStream.range(0, chain.size()).mapToDouble(n -> n * chain.probability(n)).sum())
        .isCloseTo(3000, withinPercentage(1e-8));
  }

  @Test
  void givesUpAtItsBudgetAndTheChainAtItsSize() {
    assertThat(new MultilevelSolver(1, Monitor.NONE).solve(randomChain(0), 1e-11, 1e-200))
        .isFalse();
    BirthDeathChain endless =
        new BirthDeathChain(
            1,
            (counts, births, deaths) -> {
              births[0] = 1;
              deaths[0] = 2 * counts[0];
            });
    assertThat(endless.extendFully(50)).isFalse();
    assertThat(endless.size()).isEqualTo(50);
  }

  /** Weighted processor sharing with a cap on the customers, and speeds up to 1000 times apart. */
  private static BirthDeathChain randomChain(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int classes = 2 + seed % 3;
    int most = new int[] {22, 9, 6}[seed % 3];
    double[] speeds = random.doubles(classes, 0, 7).map(Math::exp).toArray();
    double[] loads = random.doubles(classes, -4, 1).map(Math::exp).toArray();
    double[] weights = random.doubles(classes, 1, 10).toArray();
    BirthDeathChain chain =
        new BirthDeathChain(
            classes,
            (counts, births, deaths) -> {
              double all =
                  IntStream.range(0, classes).mapToDouble(k -> counts[k] * weights[k]).sum();
              for (int kind = 0; kind < classes; kind++) {
                births[kind] = IntStream.of(counts).sum() < most ? speeds[kind] * loads[kind] : 0;
                deaths[kind] = all == 0 ? 0 : speeds[kind] * counts[kind] * weights[kind] / all;
              }
            });
    chain.extendFully(1000);
    return chain;
  }
}
