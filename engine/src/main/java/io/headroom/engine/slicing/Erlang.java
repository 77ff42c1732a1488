package io.headroom.engine.slicing;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.special.Gamma;

/**
 * Erlang's loss formula for traffic a on a real number x of circuits: 1/E = e^a a^(−x) Γ(x + 1, a).
 */
final class Erlang {
  private static final double SERIES_ABOVE = 100;
  private static final int MAX_EVALUATIONS = 10_000;

  private Erlang() {}

  static double blocking(double circuits, double traffic) {
    if (circuits == 0 || traffic == 0) {
      return circuits == 0 ? 1 : 0;
    }
    return Math.min(1, Math.exp(-logInverse(circuits, traffic)));
  }

  /** The circuits at which this traffic meets this blocking; both must be above zero. */
  static double circuits(double traffic, double blocking) {
    UnivariateFunction gap = circuits -> logInverse(circuits, traffic) + Math.log(blocking);
    if (blocking >= 1 || gap.value(0) >= 0) {
      return 0;
    }
    double enough = traffic + 1;
    while (gap.value(enough) < 0) {
      enough *= 2;
    }
    return root(gap, 0, enough);
  }

  /** The traffic at which these circuits meet this blocking. */
  static double traffic(double circuits, double blocking) {
    if (circuits == 0) {
      return 0;
    }
    UnivariateFunction gap = log -> logInverse(circuits, Math.exp(log)) + Math.log(blocking);
    return Math.exp(root(gap, Math.log(blocking) - 1, Math.log(2 * circuits / (1 - blocking))));
  }

  private static double root(UnivariateFunction gap, double low, double high) {
    return new BrentSolver(1e-14, 1e-14, 0).solve(MAX_EVALUATIONS, gap, low, high);
  }

  private static double logInverse(double circuits, double traffic) {
    if (traffic > SERIES_ABOVE && circuits < traffic) {
      // Here the gamma function underflows, and 1 + x/a + x(x − 1)/a² + … falls fast.
      double sum = 0;
      double term = circuits / traffic;
      for (int taken = 1; Math.abs(term) > 1e-17 * sum; taken++) {
        sum += term;
        term *= (circuits - taken) / traffic;
      }
      return Math.log1p(sum);
    }
    return traffic
        - circuits * Math.log(traffic)
        + Gamma.logGamma(circuits + 1)
        + Math.log(Gamma.regularizedGammaQ(circuits + 1, traffic));
  }
}
