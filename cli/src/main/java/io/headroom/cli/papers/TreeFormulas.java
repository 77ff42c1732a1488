package io.headroom.cli.papers;

import java.util.function.UnaryOperator;
import org.hipparchus.analysis.differentiation.UnivariateDerivative1;
import org.hipparchus.util.CombinatoricsUtils;

/**
 * The state sums G printed by Bonald and Virtamo, in sections 4.3 and 6, turned into the throughput
 * of the first class, G / (∂G/∂ρ_1). Arrays have the root first; the other loads are constants.
 */
final class TreeFormulas {
  private TreeFormulas() {}

  /** Equation 10. */
  static double twoBranches(double[] c, double rho1, double rho2) {
    return throughput(
        rho1,
        x ->
            idle(x, c[0])
                .divide(idle(x, c[1]))
                .add(idle(rho2, c[0]) / idle(rho2, c[2]) - 1)
                .divide(idle(x.add(rho2), c[0])));
  }

  /** Cases 1 to 4, by where the root's capacity stands among the sums of two branches. */
  static double threeBranches(int paperCase, double[] c, double rho1, double rho2, double rho3) {
    double idle2 = idle(rho2, c[2]);
    double idle3 = idle(rho3, c[3]);
    return throughput(
        rho1,
        x -> {
          UnivariateDerivative1 root = idle(x.add(rho2 + rho3), c[0]);
          UnivariateDerivative1 first = idle(x, c[0]).divide(idle(x, c[1]));
          return switch (paperCase) {
            case 1 ->
                first.add(idle(rho2, c[0]) / idle2 + idle(rho3, c[0]) / idle3 - 2).divide(root);
            case 2 -> first.add(idle(rho2 + rho3, c[0]) / (idle2 * idle3) - 1).divide(root);
            case 3 ->
                idle(x.add(rho3), c[0])
                    .divide(idle(x, c[1]))
                    .add(idle(rho2 + rho3, c[0]) / idle2 - idle(rho3, c[0]))
                    .divide(root.multiply(idle3));
            default ->
                x.multiply(rho2 * rho3 / (c[1] * c[2] * c[3]) * ((c[1] + c[2] + c[3]) / c[0] - 1))
                    .add(root)
                    .divide(root.multiply(idle(x, c[1])).multiply(idle2 * idle3));
          };
        });
  }

  /** Figure 6: n branches of capacity 1 under a root of m. All n loads move together here. */
  static double equalBranches(int n, int m, double rho) {
    return n
        * throughput(
            rho,
            x -> {
              UnivariateDerivative1 busy = x.divide(idle(x, 1));
              UnivariateDerivative1 sum =
                  x.multiply(n - m)
                      .divide(x.multiply(-n).add(m))
                      .multiply(
                          busy.pow(m).multiply(CombinatoricsUtils.binomialCoefficientDouble(n, m)));
              for (int k = 0; k <= m; k++) {
                sum =
                    sum.add(
                        busy.pow(k).multiply(CombinatoricsUtils.binomialCoefficientDouble(n, k)));
              }
              return sum;
            });
  }

  /** Figure 7: G = 6 (5 − ρ)(951 − 411 ρ + 46 ρ²) / (3 − ρ)⁴. */
  static double fourLevels(double rho) {
    return throughput(
        rho,
        x ->
            x.negate()
                .add(5)
                .multiply(x.multiply(46).subtract(411).multiply(x).add(951))
                .multiply(6)
                .divide(x.negate().add(3).pow(4)));
  }

  /** Example 1 of section 6, for one to five users who each offer c when idle. */
  static double usersOnOneLink(int users, double c, double capacity) {
    double[][] numerators = {{1}, {1, 1}, {1, 2, 2}, {1, 3, 6, 6}, {1, 4, 12, 24, 24}};
    double[][] denominators = {{1}, {1, 2}, {1, 4, 6}, {1, 6, 18, 24}, {1, 8, 36, 96, 120}};
    return capacity
        * polynomial(numerators[users - 1], c / capacity)
        / polynomial(denominators[users - 1], c / capacity);
  }

  /** Example 2 of section 6: two users on each of two branches, who never stop to think. */
  static double busyUsersOnTwoBranches(double[] c) {
    double numerator = c[0] * c[1] + c[2] * (c[1] + c[2]);
    double denominator = 2 * c[1] * c[2] * (c[1] + c[2]) + c[0] * (c[1] * c[1] + c[2] * c[2]);
    return c[0] * c[1] / 2 * numerator / denominator;
  }

  private static double polynomial(double[] coefficients, double x) {
    double sum = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      sum = sum * x + coefficients[k];
    }
    return sum;
  }

  private static double throughput(double load, UnaryOperator<UnivariateDerivative1> stateSum) {
    UnivariateDerivative1 sum = stateSum.apply(new UnivariateDerivative1(load, 1));
    return sum.getValue() / sum.getFirstDerivative();
  }

  private static UnivariateDerivative1 idle(UnivariateDerivative1 load, double capacity) {
    return load.divide(-capacity).add(1);
  }

  private static double idle(double load, double capacity) {
    return 1 - load / capacity;
  }
}
