package io.headroom.engine.link;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LatticeTest {
  @Test
  void stepIsTheGreatestCommonDivisor() {
    assertThat(Lattice.step(20e6, 50e6, 1e9)).isEqualTo(10e6);
    assertThat(Lattice.step(0.3, 0.75)).isEqualTo(0.15);
  }

  @Test
  void stepIgnoresTheRoundingOfAUnitConversion() {
    assertThat(Lattice.step(Math.nextUp(1_544_000.0), 2_048_000)).isEqualTo(8_000);
  }

  @Test
  void floorCountsAStepThatOnlyRoundingKeepsOut() {
    assertThat(Lattice.floor(0.3, 0.1)).isEqualTo(3);
    assertThat(Lattice.floor(9953.28, 20)).isEqualTo(497);
  }
}
