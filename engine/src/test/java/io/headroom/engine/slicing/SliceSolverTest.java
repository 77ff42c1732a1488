package io.headroom.engine.slicing;

import static io.headroom.engine.model.Slicing.Admission.FAIR_SHARE;
import static io.headroom.engine.model.Slicing.Admission.STATIC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.SimulationOptions;
import io.headroom.engine.model.Slice;
import io.headroom.engine.model.Slicing;
import io.headroom.engine.result.Accuracy;
import io.headroom.engine.result.SliceResult;
import io.headroom.engine.result.SlicedLinkResult;
import io.headroom.engine.result.SlicedLinkResult.Policy;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SliceSolverTest {
  private static final SharedLink THREE =
      new SharedLink(
          40,
          List.of(
              new Slice("small", "l", 8, 1, 6, 1, 3),
              new Slice("greedy", "l", 12, 2, 20, 1, 3),
              new Slice("large", "l", 20, 4, 1.5, 2, 4)),
          FAIR_SHARE);

  @ParameterizedTest
  @CsvSource({
    "0, 1.878946470963e-4, 1.878946470963e-4, 5.509259692435",
    "1, 4.185508921537e-4, 7.222248283317e-4, 5.139950594253",
    "2, 1.220245236275e-3, 2.520529040948e-3, 4.628025200771"
  })
  void solvesThePapersLink(double reservation, double first, double second, double equivalent) {
    List<SliceResult> slices = solve(paper().withReservation(reservation)).slices();
    assertClose(slices.get(0).blocking(), first);
    assertClose(slices.get(1).blocking(), second);
    assertClose(slices.get(0).equivalentCapacity(), equivalent);
    assertClose(slices.get(1).carried(), 0.9 * (1 - second));
  }

  @Test
  void threeSlicesMatchIndependentAnswersUnderBothAdmissions() {
    assertBlocking(exactly(THREE), 0.07830188820418, 0.590420913705, 0.1523452515818);
    SharedLink fixed =
        new SharedLink(40, THREE.slices(), STATIC)
            .withErlangs(slice -> slice == 0 ? 4.8 : THREE.erlangs(slice));
    assertBlocking(exactly(fixed), 0.04741804415528, 0.5731313656909, 0.1635726545624);
  }

  @Test
  void tiesInUsageSurviveRatesThatDoNotDivideExactly() {
    for (double unit : new double[] {0.1, 1 / 3.0, 0.7e-3}) {
      List<Slice> slices =
          THREE.slices().stream()
              .map(
                  slice ->
                      new Slice(
                          slice.id(),
                          "l",
                          slice.provisioned() * unit,
                          slice.bandwidth() * unit,
                          slice.arrivalRate(),
                          slice.holdingTime(),
                          slice.reservation() * unit))
              .toList();
      assertBlocking(
          exactly(new SharedLink(40 * unit, slices, FAIR_SHARE)),
          0.07830188820418,
          0.590420913705,
          0.1523452515818);
    }
  }

  @Test
  void withNoReservationTheChainHasTheProductFormFarIntoItsTail() {
    for (double scale : new double[] {1, 1e-3}) {
      SharedLink open = THREE.withReservation(0).withErlangs(slice -> scale * THREE.erlangs(slice));
      Blocking product = CompleteSharing.solve(open).orElseThrow();
      assertBlocking(exactly(open), product.value(0), product.value(1), product.value(2));
    }
  }

  @Test
  void simulatedIntervalsHoldTheChainsBlockingAsOftenAsTheyClaim() {
    Blocking chain = exactly(THREE);
    int held = 0;
    for (int seed = 0; seed < 20; seed++) {
      Blocking simulated = SliceSimulation.run(THREE, 0.1, 1_000_000, seed, Monitor.NONE);
      assertThat(simulated.precise()).isTrue();
      for (int slice = 0; slice < 3; slice++) {
        double truth = chain.value(slice);
        held += simulated.lower(slice) <= truth && truth <= simulated.upper(slice) ? 1 : 0;
      }
    }
    assertThat(held).as("of 60, at 95%% confidence").isGreaterThanOrEqualTo(54);
  }

  @Test
  void blockingThatWasNeverSeenIsNotReportedAsCertainlyZero() {
    SharedLink quiet = THREE.withErlangs(slice -> 0.1);
    Blocking simulated = SliceSimulation.run(quiet, 0.1, 50_000, 1, Monitor.NONE);
    assertThat(simulated.precise()).isFalse();
    assertThat(simulated.value(0)).isZero();
    assertThat(simulated.upper(0)).isBetween(exactly(quiet).value(0), 0.01);
  }

  @Test
  void fairCapacityIsWhatASliceWouldWinIfItTookAllItCould() {
    // Offered 6, 40 and 12: beside the greedy slice, each of the others leaves only its surplus.
    assertThat(Fairness.capacities(THREE))
        .containsExactly(new double[] {28 * 8 / 20.0, 22, 34 * 20 / 32.0}, within(1e-9));
  }

  @Test
  void reservingTradesBlockingForFairnessAndTheLeastSafeAmountIsRecommended() {
    SliceSolver.Answer answer = solve(THREE);
    SlicedLinkResult link = answer.link();
    assertThat(answer.notes()).isEmpty();
    assertThat(link.sweep()).extracting(Policy::blocking).isSorted();
    assertThat(link.completeSharing().blocking()).isLessThan(link.blocking());
    assertThat(link.completeSharing().fairnessIndex()).isLessThan(0.8);
    assertThat(link.fairnessIndex()).isGreaterThan(0.99);
    assertThat(link.completePartitioning().carried()).isLessThan(link.carried());
    assertClose(link.completePartitioning().slices().get(1).equivalentCapacity(), 12);

    double least =
        IntStream.range(0, 20)
            .filter(
                reservation ->
                    new FloodTest(THREE, 0.01).run(reservation, SliceSolverTest::exactly).blocking()
                        <= 0.01)
            .findFirst()
            .orElseThrow();
    assertThat(link.recommendation().reservation()).isEqualTo(least);
    assertThat(link.recommendation().explanation()).startsWith("Reserve 10 bit/s for each slice");
  }

  @Test
  void saysSoWhenNoReservationMeetsTheTarget() {
    SlicedLinkResult.Recommendation advice =
        solve(new SharedLink(40, THREE.slices(), STATIC)).link().recommendation();
    assertThat(advice.reservation()).isNull();
    assertThat(advice.floodBlocking()).isGreaterThan(0.01);
    assertThat(advice.explanation()).startsWith("No reservation");
  }

  @Test
  void idleOversizedAndLoneSlicesHaveAnswers() {
    List<SliceResult> odd =
        solve(
                new SharedLink(
                    8,
                    List.of(
                        new Slice("busy", "l", 4, 1, 6, 1, 0),
                        new Slice("idle", "l", 2, 1, 0, 1, 2),
                        new Slice("oversized", "l", 2, 9, 1, 1, 0)),
                    STATIC))
            .slices();
    assertClose(odd.get(0).blocking(), Erlang.blocking(6, 6));
    assertThat(odd.get(1).blocking()).isZero();
    assertThat(odd.get(1).equivalentCapacity()).isNull();
    assertClose(odd.get(2).blocking(), 1);

    SliceSolver.Answer lone =
        solve(new SharedLink(8, List.of(new Slice("only", "l", 4, 1, 6, 1, 3)), STATIC));
    assertClose(lone.slices().get(0).equivalentCapacity(), 8);
    assertThat(lone.link().recommendation().reservation()).isNull();
  }

  @Test
  void manySlicesAreSimulatedOrRefusedUnderExact() {
    SharedLink many =
        new SharedLink(
            400,
            IntStream.range(0, 40).mapToObj(n -> new Slice("s" + n, "l", 10, 1, 10, 1, 1)).toList(),
            FAIR_SHARE);
    RunOptions brief =
        RunOptions.DEFAULT.withSimulation(
            new SimulationOptions(SimulationOptions.Sizes.EXPONENTIAL, 0.01, 1_500_000));
    SliceSolver.Answer answer = solve(many, brief);
    assertThat(answer.slices()).extracting(SliceResult::accuracy).containsOnly(Accuracy.SIMULATED);
    assertThat(answer.slices()).allMatch(slice -> slice.blockingUpper() < 0.3);
    assertThat(answer.notes()).anyMatch(note -> note.contains("stopped at its budget"));
    assertThatThrownBy(() -> solve(many, brief.withMethod(MethodChoice.EXACT)))
        .isInstanceOf(InvalidScenarioException.class)
        .hasMessageContaining("link 'l'");
  }

  private static SharedLink paper() {
    return new SharedLink(
        8,
        List.of(new Slice("a", "l", 4, 1, 3, 1 / 4.5, 0), new Slice("b", "l", 4, 1, 3.6, 0.25, 0)),
        STATIC);
  }

  private static Blocking exactly(SharedLink link) {
    return SliceChain.solve(link, 1_000_000, Monitor.NONE).orElseThrow();
  }

  private static SliceSolver.Answer solve(SharedLink link) {
    return solve(link, RunOptions.DEFAULT);
  }

  private static SliceSolver.Answer solve(SharedLink link, RunOptions options) {
    Slicing slicing = new Slicing(link.slices(), link.admission(), 0.01);
    return SliceSolver.solve(new SlicedLink("l", link.capacity(), slicing), options, Monitor.NONE);
  }

  private static void assertBlocking(Blocking blocking, double... expected) {
    for (int slice = 0; slice < expected.length; slice++) {
      assertClose(blocking.value(slice), expected[slice]);
    }
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-6));
  }
}
