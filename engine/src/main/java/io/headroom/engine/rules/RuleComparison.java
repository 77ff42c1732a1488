package io.headroom.engine.rules;

import io.headroom.engine.result.Accuracy;
import io.headroom.engine.result.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Throughput under each sharing rule as a scenario's load rises. Rates are bit/s.
 *
 * @param verdict the finding in a sentence or two of plain words
 * @param rules the names of the rules, balanced fairness first
 * @param curves for each rule, all traffic together and then the demands that are shown
 */
public record RuleComparison(
    String name, String verdict, List<String> rules, List<Curve> curves, List<String> notes) {

  /**
   * What one demand and tier gets under one rule.
   *
   * @param id null for all traffic together
   * @param weight the demand's weight, which balanced fairness ignores
   * @param points in order of rising load; a load that could not be solved is left out
   */
  public record Curve(
      String rule, @Nullable String id, @Nullable String tier, double weight, List<Point> points) {}

  /**
   * A throughput at one load.
   *
   * @param utilization of the busiest link; 1 for a fixed set of flows, which has a single point
   * @param scale the factor on the scenario's loads that gives this utilization
   */
  public record Point(
      double utilization,
      double scale,
      double throughput,
      double throughputLower,
      double throughputUpper,
      Method method,
      Accuracy accuracy) {}
}
