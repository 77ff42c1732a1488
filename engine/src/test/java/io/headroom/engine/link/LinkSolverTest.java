package io.headroom.engine.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.headroom.engine.flow.Monitor;
import io.headroom.engine.model.InvalidScenarioException;
import io.headroom.engine.model.MethodChoice;
import io.headroom.engine.result.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinkSolverTest {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;
  private static final LinkSolver EXACT = new LinkSolver(MethodChoice.EXACT, Monitor.NONE);
  private static final LinkSolver AUTO = new LinkSolver(MethodChoice.AUTO, Monitor.NONE);

  private static LinkTraffic traffic(double... peakThenLoad) {
    int classes = peakThenLoad.length / 2;
    return new LinkTraffic(
        IntStream.range(0, classes).mapToDouble(i -> peakThenLoad[2 * i]).toArray(),
        IntStream.range(0, classes).mapToDouble(i -> peakThenLoad[2 * i + 1]).toArray());
  }

  @Test
  void exactFiguresEqualTheDefiningRecursion() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      double capacity = 3 + random.nextInt(40) / 4.0;
      double[] peaks = {
        1 + random.nextInt(3), trial % 5 == 0 ? UNLIMITED : 0.5 + random.nextInt(14)
      };
      double[] loads = {
        capacity * 0.35 * random.nextDouble(), capacity * 0.35 * random.nextDouble()
      };
      LinkSolution solution = EXACT.solve(capacity, new LinkTraffic(peaks, loads));

      int cutOff = 150;
      double[][] weight = new double[cutOff][cutOff];
      double all = 0;
      double congested = 0;
      double[] flows = new double[2];
      double[] slowedFlows = new double[2];
      double[] blocked = new double[2];
      for (int a = 0; a < cutOff; a++) {
        for (int b = 0; b < cutOff; b++) {
          double lessA = a == 0 ? 0 : loads[0] * weight[a - 1][b];
          double lessB = b == 0 ? 0 : loads[1] * weight[a][b - 1];
          double byPeaks =
              Math.max(a == 0 ? 0 : lessA / (a * peaks[0]), b == 0 ? 0 : lessB / (b * peaks[1]));
          double w = a + b == 0 ? 1 : Math.max((lessA + lessB) / capacity, byPeaks);
          weight[a][b] = w;
          double wanted = a * peaks[0] + (b == 0 ? 0 : b * peaks[1]);
          all += w;
          congested += wanted > capacity ? w : 0;
          for (int i = 0; i < 2; i++) {
            flows[i] += (i == 0 ? a : b) * w;
            slowedFlows[i] += wanted > capacity ? (i == 0 ? a : b) * w : 0;
            blocked[i] += wanted + peaks[i] > capacity ? w : 0;
          }
        }
      }
      assertThat(solution.congestion()).isCloseTo(congested / all, withinPercentage(1e-8));
      for (int i = 0; i < 2; i++) {
        assertThat(solution.throughput(i))
            .isCloseTo(loads[i] * all / flows[i], withinPercentage(1e-8));
        assertThat(solution.arrivalCongestion(i))
            .isCloseTo(blocked[i] / all, withinPercentage(1e-8));
        assertThat(solution.timeCongestion(i))
            .isCloseTo(slowedFlows[i] / flows[i], withinPercentage(1e-8));
      }
    }
  }

  @Test
  void aFarTailKeepsNineDigits() {
    LinkSolution solution = EXACT.solve(2000e6, traffic(1e6, 595.373e6, 2e6, 100e6));
    assertThat(solution.congestion() / 4.814719603863e-298).isCloseTo(1, within(1e-9));
    assertThat(solution.timeCongestion(1) / 2.765854381672e-297).isCloseTo(1, within(1e-9));
  }

  @Test
  void weightsBeyondTheRangeOfADoubleAreRescaled() {
    LinkSolution solution = EXACT.solve(8000, traffic(1, 6980.508, 3, 500));
    assertThat(solution.congestion()).isCloseTo(1.291686944496e-08, withinPercentage(1e-7));
  }

  @Test
  void largeDeviationGivesThePublishedTable() {
    LinkSolution solution =
        new LinkSolver(MethodChoice.LARGE_DEVIATION, Monitor.NONE)
            .solve(100, traffic(1, 45, 2, 27, 5, 18));
    double[] arrival = {0.438, 0.459, 0.532};
    double[] time = {0.481, 0.549, 0.774};
    for (int i = 0; i < 3; i++) {
      assertThat(solution.arrivalCongestion(i)).isCloseTo(arrival[i], within(5e-4));
      assertThat(solution.timeCongestion(i)).isCloseTo(time[i], within(5e-4));
    }
  }

  @Test
  void autoIsWithinOnePercentOfExact() {
    Random random = new Random(2);
    int asymptotic = 0;
    for (int trial = 0; trial < Integer.getInteger("trials", 1500); trial++) {
      double capacity = 5e9 * Math.pow(40, random.nextDouble());
      LinkTraffic traffic =
          RandomLinks.traffic(random, capacity * (1 - Math.pow(random.nextDouble(0.01, 0.99), 2)));
      LinkSolution auto = AUTO.solve(capacity, traffic);
      LinkSolution exact = EXACT.solve(capacity, traffic);
      asymptotic += auto.method() == Method.SADDLEPOINT ? 1 : 0;
      String link = capacity + " " + traffic.toPeakLoads();
      assertWithinOnePercent(auto.congestion(), exact.congestion(), link);
      for (int i = 0; i < traffic.classes(); i++) {
        assertWithinOnePercent(auto.throughput(i), exact.throughput(i), link);
        assertWithinOnePercent(auto.arrivalCongestion(i), exact.arrivalCongestion(i), link);
        assertWithinOnePercent(auto.timeCongestion(i), exact.timeCongestion(i), link);
      }
    }
    assertThat(asymptotic).isGreaterThan(400);
  }

  private static void assertWithinOnePercent(double actual, double expected, String link) {
    assertThat(actual).as(link).isCloseTo(expected, within(expected / 100 + 1e-300));
  }

  @Test
  void aLumpyLinkFallsBackToTheRecursionAndSaysSo() {
    List<Method> fallbacks = new ArrayList<>();
    Monitor monitor =
        new Monitor() {
          @Override
          public void fellBack(Method used) {
            fallbacks.add(used);
          }
        };
    LinkSolution solution =
        new LinkSolver(MethodChoice.SADDLEPOINT, monitor)
            .solve(10_000, traffic(1, 891.229, 2500, 3500));
    assertThat(solution.congestion()).isCloseTo(0.06922283567593, withinPercentage(1e-7));
    assertThat(fallbacks).containsExactly(Method.KAUFMAN_ROBERTS);
  }

  @Test
  void peaksWithNoCommonDivisorGetAnEstimateOrARefusal() {
    LinkTraffic awkward = traffic(1_000_001, 900e6, 2500e6, 3500e6);
    LinkSolution estimate = AUTO.solve(10e9, awkward);
    LinkSolution near = EXACT.solve(10e9, traffic(1e6, 900e6, 2500e6, 3500e6));
    assertThat(estimate.method()).isEqualTo(Method.COARSE_LATTICE);
    assertThat(estimate.congestion()).isCloseTo(near.congestion(), withinPercentage(0.1));
    assertThat(estimate.throughput(1)).isCloseTo(near.throughput(1), withinPercentage(0.1));
    assertThatThrownBy(() -> EXACT.solve(10e9, awkward))
        .isInstanceOf(InvalidScenarioException.class)
        .hasMessageContaining("no exact method fits");
  }

  @Test
  void aClassWithNoLoadGetsWhatAFirstFlowWould() {
    LinkSolution probe = EXACT.solve(100, traffic(10, 70, 33, 0));
    LinkSolution faint = EXACT.solve(100, traffic(10, 70, 33, 1e-9));
    assertThat(probe.throughput(1)).isCloseTo(faint.throughput(1), withinPercentage(1e-6));
    assertThat(EXACT.solve(100, traffic(33, 0)).throughput(0)).isEqualTo(33);
  }

  @Test
  void loadsThatAddUpToTheCapacityOverloadItDespiteRounding() {
    LinkSolution solution = AUTO.solve(0.8, traffic(0.1, 0.1, UNLIMITED, 0.7));
    assertThat(solution.congestion()).isEqualTo(1);
    assertThat(solution.throughput(0)).isZero();
  }
}
