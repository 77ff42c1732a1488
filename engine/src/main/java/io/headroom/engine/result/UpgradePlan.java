package io.headroom.engine.result;

import io.headroom.engine.model.Labelled;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What to buy when, beside what a utilisation rule would buy.
 *
 * @param proof each period solved again: as it is, with the plan, and with the rule's purchases
 * @param unfixable what no purchase can mend
 * @param notes which parts of the plan are optimal and which are heuristic
 */
public record UpgradePlan(
    List<Purchase> purchases,
    double cost,
    RuleOfThumb ruleOfThumb,
    List<Proof> proof,
    List<Unfixable> unfixable,
    List<String> notes) {

  /** What "upgrade at this utilisation" buys, and the circuits where it and the plan differ. */
  public record RuleOfThumb(
      double utilization, List<Purchase> purchases, double cost, List<Difference> differences) {}

  /**
   * One circuit's cost both ways, and whether the rule leaves it short of the congestion target.
   */
  public record Difference(
      String link, double planCost, double ruleCost, boolean ruleMissesTarget) {}

  /** One period three ways. */
  public record Proof(@Nullable String period, Quality before, Quality after, Quality withRule) {}

  /**
   * The quality of a network over its failure cases. Traffic with no path is left out, since it is
   * listed as unfixable.
   *
   * @param worstThroughput the least throughput, as a fraction of the peak
   */
  public record Quality(
      int linksMissingTarget,
      int demandsMissingTarget,
      double worstCongestion,
      @Nullable Double worstThroughput) {}

  /**
   * A miss that capacity cannot fix.
   *
   * @param period the first in which it occurs
   * @param id the failure, link or demand concerned
   */
  public record Unfixable(@Nullable String period, Cause cause, String id, String explanation) {}

  /** Why capacity does not help. */
  public enum Cause implements Labelled {
    NETWORK_SPLIT,
    NO_PATH,
    NO_MODULES
  }
}
