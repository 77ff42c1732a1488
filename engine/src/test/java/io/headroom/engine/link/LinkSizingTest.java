package io.headroom.engine.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.result.PeakLoad;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LinkSizingTest {
  private static final LinkSolver SOLVER = new LinkSolver(MethodChoice.AUTO, Monitor.NONE);

  @Test
  void requiredCapacityIsTheLeastMultipleOfTheStepThatMeetsTheTarget() {
    Random random = new Random(3);
    for (int trial = 0; trial < 300; trial++) {
      LinkTraffic traffic = RandomLinks.traffic(random, Math.pow(10, random.nextDouble(3, 11)));
      double target = Math.pow(10, -random.nextDouble(0.1, 9));
      double step = Lattice.step(traffic.peaks);
      double required = new LinkSizing(SOLVER, target).requiredCapacity(traffic);
      assertThat(required % step).isZero();
      assertThat(SOLVER.congestion(required, traffic)).isLessThanOrEqualTo(target);
      assertThat(SOLVER.congestion(required - step, traffic)).isGreaterThan(target);
    }
  }

  @Test
  void loadGrownByTheHeadroomJustMeetsTheTarget() {
    Random random = new Random(4);
    for (int trial = 0; trial < 300; trial++) {
      double capacity = Math.pow(10, random.nextDouble(7, 11));
      LinkTraffic traffic = RandomLinks.traffic(random, capacity * random.nextDouble(0.001, 1.5));
      double target = Math.pow(10, -random.nextDouble(0.1, 9));
      LinkSizing sizing = new LinkSizing(SOLVER, target);
      double headroom = sizing.headroom(capacity, traffic);
      assertThat(SOLVER.congestion(capacity, traffic.scaled(headroom * 0.9999))).isLessThan(target);
      assertThat(SOLVER.congestion(capacity, traffic.scaled(headroom * 1.0001)))
          .isGreaterThan(target);
    }
  }

  @Test
  void peaksWithNoUsefulDivisorAreSizedLikeRoundOnes() {
    LinkSizing sizing = new LinkSizing(SOLVER, 0.001);
    LinkTraffic awkward =
        LinkTraffic.of(List.of(new PeakLoad(1e6 / 3, 2e11), new PeakLoad(1e8, 1e11)));
    LinkTraffic round = LinkTraffic.of(List.of(new PeakLoad(400e3, 2e11), new PeakLoad(1e8, 1e11)));
    assertThat(sizing.requiredCapacity(awkward))
        .isCloseTo(sizing.requiredCapacity(round), withinPercentage(0.01));
  }

  @Test
  void flowsWithNoPeakCongestALinkWheneverOneIsActive() {
    LinkSizing sizing = new LinkSizing(SOLVER, 0.01);
    LinkTraffic unlimited = LinkTraffic.of(List.of(new PeakLoad(null, 3e6)));
    assertThat(sizing.requiredCapacity(unlimited)).isEqualTo(300e6);
    assertThat(sizing.headroom(600e6, unlimited)).isCloseTo(2, within(1e-5));
    LinkTraffic mixed = LinkTraffic.of(List.of(new PeakLoad(1e6, 50e6), new PeakLoad(null, 3e6)));
    assertThat(sizing.requiredCapacity(mixed)).isBetween(349e6, 351e6);
  }

  @Test
  void aLinksHeadroomDoesNotDependOnTheLinksSizedBeforeIt() {
    Random random = new Random(5);
    LinkTraffic mix = RandomLinks.traffic(random, 1e9);
    LinkTraffic otherMix = RandomLinks.traffic(random, 1e9);
    LinkSizing shared = new LinkSizing(SOLVER, 0.001);
    for (int trial = 0; trial < 60; trial++) {
      double capacity = random.nextBoolean() ? 10e9 : 40e9;
      LinkTraffic traffic =
          (random.nextBoolean() ? mix : otherMix).scaled(random.nextDouble(0.1, 50));

      assertThat(shared.headroom(capacity, traffic))
          .isEqualTo(new LinkSizing(SOLVER, 0.001).headroom(capacity, traffic));
    }
  }
}
