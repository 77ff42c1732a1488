package io.headroom.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.headroom.engine.model.SimulationOptions.Sizes;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowSizesTest {
  /** The mean remainder is E[S²] / 2, which tells the distributions apart. */
  @ParameterizedTest
  @CsvSource({"EXPONENTIAL, 1", "FIXED, 0.5", "HEAVY_TAILED, 5.44"})
  void sizesHaveMeanOneAndTheirOwnSpread(Sizes sizes, double meanRemainder) {
    SplittableRandom random = new SplittableRandom(1);
    int draws = 1_000_000;
    double sum = 0;
    double squares = 0;
    double remainders = 0;
    for (int draw = 0; draw < draws; draw++) {
      double size = FlowSizes.draw(sizes, random);
      sum += size;
      squares += size * size;
      remainders += FlowSizes.drawRemainder(sizes, random);
    }
    assertThat(sum / draws).isCloseTo(1, withinPercentage(1));
    assertThat(squares / draws / 2).isCloseTo(meanRemainder, withinPercentage(15));
    assertThat(remainders / draws).isCloseTo(meanRemainder, withinPercentage(2));
  }
}
