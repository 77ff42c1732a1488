package io.headroom.engine.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.headroom.engine.model.Demand;
import io.headroom.engine.model.FailureKind;
import io.headroom.engine.model.Link;
import io.headroom.engine.model.Outage;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.result.PeakLoad;
import java.util.List;
import org.junit.jupiter.api.Test;

class InspectorTest {
  private static final Outage CUT = new Outage(FailureKind.LINK, "upper");

  private static final Inspector INSPECTOR =
      Inspector.of(
          Scenario.named("s")
              .links(
                  List.of(
                      Link.duplex("upper", "a", "b", 100),
                      Link.duplex("lower", "a", "b", 100),
                      Link.duplex("tail", "b", "c", 100)))
              .demands(
                  List.of(
                      Demand.between("long", "a", "c", 20), Demand.between("short", "a", "b", 5)))
              .build(),
          RunOptions.DEFAULT.withScale(2),
          null);

  @Test
  void trafficMovesWhenALinkFails() {
    assertThat(INSPECTOR.linksUnder(CUT))
        .filteredOn(link -> "a".equals(link.from()))
        .extracting(
            Inspector.LinkState::failed, Inspector.LinkState::load, Inspector.LinkState::intactLoad)
        .containsExactly(tuple(true, 0.0, 25.0), tuple(false, 50.0, 25.0));
  }

  @Test
  void aDemandsPathsCarryItsShares() {
    assertThat(INSPECTOR.paths("long", null))
        .extracting(Inspector.PathShare::link, Inspector.PathShare::share)
        .containsExactly(tuple("upper", 0.5), tuple("lower", 0.5), tuple("tail", 1.0));
    assertThatThrownBy(() -> INSPECTOR.paths("none", null)).hasMessage("there is no demand 'none'");
  }

  @Test
  void theDemandsOnALinkComeLargestFirst() {
    assertThat(INSPECTOR.demandsOn("lower", "a", CUT, 5))
        .extracting(
            Inspector.Contribution::demand,
            Inspector.Contribution::load,
            Inspector.Contribution::share)
        .containsExactly(tuple("long", 40.0, 0.8), tuple("short", 10.0, 0.2));
    assertThat(INSPECTOR.demandsOn("lower", "b", CUT, 5)).isEmpty();
  }

  @Test
  void theCurveCrossesTheTargetAtTheRequiredCapacity() {
    List<PeakLoad> tiers =
        List.of(
            new PeakLoad(20e6, 89.1e6), new PeakLoad(50e6, 148.5e6), new PeakLoad(100e6, 59.4e6));
    CapacityCurve curve = CapacityCurve.of(tiers, 0.001, 2e9);
    assertThat(curve.requiredCapacity()).isEqualTo(770e6);
    assertThat(curve.points()).contains(curve.installed());
    assertThat(curve.points())
        .filteredOn(point -> point.capacity() >= 770e6)
        .allMatch(point -> point.congestion() <= 0.001);
    assertThat(curve.points())
        .filteredOn(point -> point.capacity() <= 760e6)
        .isNotEmpty()
        .allMatch(point -> point.congestion() > 0.001);
  }
}
