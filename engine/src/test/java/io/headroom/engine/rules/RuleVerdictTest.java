package io.headroom.engine.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.engine.result.Method;
import io.headroom.engine.rules.RuleComparison.Curve;
import io.headroom.engine.rules.RuleComparison.Point;
import java.util.List;
import org.junit.jupiter.api.Test;

class RuleVerdictTest {
  private static final List<Point> EXACTLY_100 = List.of(point(0.8, 100, 0), point(0.85, 100, 0));

  @Test
  void namesTheWidestGapWhereItIsAlsoTheSurest() {
    assertThat(verdict(EXACTLY_100, point(0.8, 91, 1), point(0.85, 86, 2)))
        .isEqualTo(
            "The widest gap from balanced fairness is 14% ± 2%: 'd' gets that much less under max-min sharing at 85% load.");
  }

  @Test
  void accountsForAWiderGapThatIsLessSure() {
    assertThat(verdict(EXACTLY_100, point(0.8, 91, 1), point(0.85, 86, 19)))
        .startsWith("The clearest gap from balanced fairness is 9% ± 1%")
        .endsWith("at 80% load. A noisier point at 85% load shows 14% ± 19%.");
  }

  @Test
  void theNoiseOfSimulatedBalancedFairnessCountsToo() {
    assertThat(verdict(List.of(point(0.8, 100, 8)), point(0.8, 95, 0))).contains("no difference");
  }

  private static String verdict(List<Point> balanced, Point... maxMin) {
    return RuleVerdict.of(
        List.of(
            new Curve("balanced", "d", null, 1, balanced),
            new Curve("max-min", "d", null, 1, List.of(maxMin))));
  }

  private static Point point(double load, double throughput, double halfWidth) {
    Method method = halfWidth > 0 ? Method.SIMULATION : Method.KAUFMAN_ROBERTS;
    return new Point(
        load,
        1,
        throughput,
        throughput - halfWidth,
        throughput + halfWidth,
        method,
        method.accuracy());
  }
}
