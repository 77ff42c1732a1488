package io.headroom.cli.study;

import static org.assertj.core.api.Assertions.assertThat;

import io.headroom.engine.Headroom;
import io.headroom.engine.model.Purchasing;
import io.headroom.engine.model.RunOptions;
import io.headroom.engine.model.Scenario;
import io.headroom.engine.model.Sharing;
import io.headroom.engine.model.SimulationOptions;
import io.headroom.engine.planning.Periods;
import io.headroom.engine.result.Accuracy;
import io.headroom.engine.result.DemandResult;
import io.headroom.engine.result.LinkResult;
import io.headroom.formats.ScenarioReader;
import io.headroom.formats.input.InputFile;
import io.headroom.formats.input.Limits;
import io.headroom.formats.input.ReadOptions;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How far the mesh estimate is from simulated max-min sharing, as docs/sharing.md reports it. */
class BackboneGapTest {
  private final Scenario backbone = firstPeriod();

  @Test
  void atItsOwnLoadTheEstimateIsWithinOnePercentForEveryDemand() {
    Gaps gaps = gaps(1, 3_000_000);
    for (String tier : List.of("mobile", "cable", "fibre")) {
      assertThat(gaps.of(tier).getMin()).isGreaterThan(0.99);
      assertThat(gaps.of(tier).getMax()).isLessThan(1.01);
    }
  }

  /** Max-min takes a shortfall from the fastest flows alone; balanced fairness spreads it. */
  @Test
  void atHighLoadTheEstimateFlattersTheFastestTierAndUnderratesTheOthers() {
    double busiest =
        Headroom.solve(backbone, RunOptions.DEFAULT).links().stream()
            .mapToDouble(LinkResult::utilization)
            .max()
            .orElseThrow();
    Gaps gaps = gaps(0.85 / busiest, 10_000_000);
    assertThat(gaps.of("fibre").getMax()).isBetween(1.02, 1.5);
    assertThat(gaps.of("cable").getMin()).isBetween(0.9, 0.995);
    assertThat(gaps.of("mobile").getMax()).isLessThan(1.001);
  }

  private record Gaps(List<DemandResult> estimated, List<DemandResult> simulated) {
    /** The estimate over the simulated throughput, for each demand of a tier. */
    DoubleSummaryStatistics of(String tier) {
      DoubleSummaryStatistics ratios =
          IntStream.range(0, estimated.size())
              .filter(row -> tier.equals(estimated.get(row).tier()))
              .mapToDouble(row -> estimated.get(row).throughput() / simulated.get(row).throughput())
              .summaryStatistics();
      assertThat(ratios.getCount()).isPositive();
      return ratios;
    }
  }

  private Gaps gaps(double scale, long maxEvents) {
    RunOptions options =
        RunOptions.DEFAULT
            .withScale(scale)
            .withSimulation(
                new SimulationOptions(SimulationOptions.Sizes.EXPONENTIAL, 0.1, maxEvents));
    Gaps gaps =
        new Gaps(
            Headroom.solve(backbone, options).demands(),
            Headroom.solve(backbone.toBuilder().sharing(Sharing.MAX_MIN).build(), options)
                .demands());
    assertThat(gaps.estimated()).extracting(DemandResult::accuracy).contains(Accuracy.ESTIMATE);
    assertThat(gaps.simulated()).extracting(DemandResult::accuracy).contains(Accuracy.SIMULATED);
    assertThat(gaps.simulated()).allMatch(demand -> demand.throughputLower() > 0);
    return gaps;
  }

  private static Scenario firstPeriod() {
    InputFile file = InputFile.read(Path.of("..", "examples", "backbone.yaml"), Limits.DEFAULT);
    Scenario whole = ScenarioReader.read(List.of(file), ReadOptions.DEFAULT);
    return Periods.at(whole, 0, 1).toBuilder().purchasing(Purchasing.NONE).build();
  }
}
