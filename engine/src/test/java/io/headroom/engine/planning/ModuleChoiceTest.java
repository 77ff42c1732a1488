package io.headroom.engine.planning;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.engine.model.CapacityModule;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModuleChoiceTest {
  @Test
  void theChoiceIsAsCheapAsTheBestOfAllCombinations() {
    Random random = new Random(10);
    for (int trial = 0; trial < 300; trial++) {
      List<CapacityModule> modules =
          Stream.of(2.488, 10.0, 40.0)
              .map(size -> new CapacityModule(size * 1e9, 1 + random.nextInt((int) (size * 3))))
              .toList();
      ModuleChoice choice = new ModuleChoice(modules);
      double need = random.nextDouble(150e9);
      double cheapest = Double.POSITIVE_INFINITY;
      for (int large = 0; large <= 4; large++) {
        for (int middle = 0; middle <= 15; middle++) {
          int small = (int) Math.max(0, Math.ceil((need - large * 40e9 - middle * 10e9) / 2.488e9));
          cheapest = Math.min(cheapest, choice.cost(new int[] {small, middle, large}));
        }
      }
      int[] counts = choice.cheapest(need);
      assertThat(choice.capacity(counts)).isGreaterThanOrEqualTo(need);
      assertThat(choice.cost(counts)).isEqualTo(cheapest);
    }
  }

  @Test
  void itBuysForTheWholeHorizonAndNoEarlierThanNeeded() {
    ModuleChoice choice =
        new ModuleChoice(List.of(new CapacityModule(10, 3), new CapacityModule(100, 10)));
    assertThat(choice.schedule(new double[] {0, 15, 60, 120}))
        .isDeepEqualTo(new int[][] {{0, 0}, {2, 0}, {0, 1}, {0, 0}});
    assertThat(choice.schedule(new double[] {5, 90})).isDeepEqualTo(new int[][] {{0, 1}, {0, 0}});
  }
}
