package io.headroom.engine.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.headroom.engine.budget.Calculation;
import io.headroom.engine.budget.Cost;
import io.headroom.engine.flow.ClassFigures;
import io.headroom.engine.flow.FlowNetwork;
import io.headroom.engine.flow.Monitor;
import io.headroom.engine.flow.Outcome;
import java.util.Optional;

/** What it means for two answers to agree: eleven digits, and 1e-13 in a probability. */
final class Agreement {
  static final Cost AMPLE = new Cost(1e10, 2e8);

  private static final double DIGITS = 1e-11;
  private static final double PROBABILITY = 1e-13;

  private Agreement() {}

  static Outcome.Solved solve(FlowNetwork network) {
    return solved(ExactSolver.solve(network, false, Monitor.NONE));
  }

  static Outcome.Solved run(Optional<Calculation> calculation) {
    return solved(calculation.orElseThrow().run(Monitor.NONE));
  }

  static void assertClasses(Outcome.Solved solved, DefiningRecursion truth) {
    for (int i = 0; i < solved.classes().size(); i++) {
      ClassFigures figures = solved.classes().get(i);
      assertRate(figures.throughput(), truth.throughput(i));
      assertRate(figures.carried(), truth.carried(i));
      assertProbability(figures.arrivalCongestion(), truth.arrivalCongestion(i));
      assertProbability(figures.timeCongestion(), truth.timeCongestion(i));
      assertThat(figures.lower()).isEqualTo(figures.throughput()).isEqualTo(figures.upper());
    }
  }

  static void assertBottlenecks(Outcome.Solved solved, DefiningRecursion truth, int[] parents) {
    assertThat(solved.bottlenecks()).hasSize(parents.length);
    solved
        .bottlenecks()
        .forEach((link, value) -> assertProbability(value, truth.bottleneck(link, parents)));
  }

  static void assertSame(Outcome.Solved actual, Outcome.Solved expected) {
    for (int i = 0; i < expected.classes().size(); i++) {
      ClassFigures one = actual.classes().get(i);
      ClassFigures other = expected.classes().get(i);
      assertRate(one.throughput(), other.throughput());
      assertRate(one.carried(), other.carried());
      assertProbability(one.arrivalCongestion(), other.arrivalCongestion());
      assertProbability(one.timeCongestion(), other.timeCongestion());
    }
    expected
        .bottlenecks()
        .forEach((l, value) -> assertProbability(actual.bottlenecks().get(l), value));
    expected
        .congestions()
        .forEach((l, value) -> assertProbability(actual.congestions().get(l), value));
  }

  static void assertRate(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(DIGITS * expected));
  }

  static void assertProbability(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(PROBABILITY + DIGITS * expected));
  }

  private static Outcome.Solved solved(Outcome outcome) {
    assertThat(outcome).isInstanceOf(Outcome.Solved.class);
    return (Outcome.Solved) outcome;
  }
}
