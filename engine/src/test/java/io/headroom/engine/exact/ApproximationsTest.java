package io.headroom.engine.exact;

import static io.headroom.engine.exact.Agreement.assertRate;
import static io.headroom.engine.exact.Networks.UNLIMITED;
import static io.headroom.engine.flow.FlowClass.open;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.InvalidScenarioException;
import org.junit.jupiter.api.Test;

class ApproximationsTest {
  private static final double[] TWO_BRANCHES = {15, 7, 10};

  @Test
  void theParkingLotOfUnlimitedFlowsIsThePapersEquationEight() {
    FlowNetwork tree =
        Networks.of(TWO_BRANCHES, open(3, UNLIMITED, 1, 0), open(4, UNLIMITED, 2, 0));

    Approximations.Throughputs figures = new Approximations(tree, Monitor.NONE).of(0);

    assertRate(figures.storeAndForward(), 1 / (1.0 / 4 + 1.0 / 8));
    assertRate(figures.conjecturedParkingLot(), 1 / (1.0 / 4 + 1.0 / 8 - 1.0 / 12));
    assertRate(figures.deterministic(), 4);
    assertThat(figures.exact()).isStrictlyBetween(figures.conjecturedParkingLot(), 4.0);
  }

  @Test
  void withPeaksEachConjectureIsTheExactFigureOfASimplerTree() {
    FlowNetwork tree =
        Networks.of(
            TWO_BRANCHES, open(1, 1, 1, 0), open(1.5, 3, 1, 0), open(1, 2, 2, 0), open(1, 4, 2, 0));

    Approximations.Throughputs figures = new Approximations(tree, Monitor.NONE).of(1);

    assertRate(
        figures.conjecturedParkingLot(),
        firstOf(Networks.of(new double[] {15, 7}, open(2.5, 3, 1, 0), open(2, UNLIMITED, 0))));
    assertRate(
        figures.conjecturedEqualPeaks(),
        firstOf(Networks.of(new double[] {13, 6, 9}, open(1.5, 3, 1, 0), open(1, 3, 2, 0))));
    assertRate(
        figures.conjecturedSteadyOthers(), firstOf(Networks.of(new double[] {6}, open(1.5, 3, 0))));
    assertThat(figures.exact())
        .isStrictlyBetween(figures.conjecturedParkingLot(), figures.conjecturedEqualPeaks());
  }

  @Test
  void conjecturesAreOfferedOnlyInTrees() {
    FlowNetwork ringAndLink =
        Networks.of(
            new double[] {7, 10, 6, 5},
            open(1, 2, 0, 1),
            open(1, 2, 1, 2),
            open(1, 2, 2, 0),
            open(1, 2, 3));
    Approximations approximations = new Approximations(ringAndLink, Monitor.NONE);

    Approximations.Throughputs inRing = approximations.of(0);
    assertThat(inRing.conjecturedParkingLot()).isNull();
    assertThat(inRing.exact()).isBetween(inRing.storeAndForward(), inRing.deterministic());
    assertRate(approximations.of(3).conjecturedParkingLot(), approximations.of(3).exact());
  }

  @Test
  void usersAreRefused() {
    FlowNetwork network = Networks.of(new double[] {10}, Networks.users(3, 1, 2, 0));

    assertThatThrownBy(() -> new Approximations(network, Monitor.NONE))
        .isInstanceOf(InvalidScenarioException.class)
        .hasMessageContaining("need a load");
  }

  private static double firstOf(FlowNetwork network) {
    return new DefiningRecursion(network, 70).throughput(0);
  }
}
