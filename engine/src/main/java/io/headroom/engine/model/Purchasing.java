package io.headroom.engine.model;

import java.util.List;

/**
 * What can be bought. A run makes an upgrade plan when there are modules and a target.
 *
 * @param modules the modules of every link that lists none of its own
 * @param ruleOfThumb the utilisation at which the rule that the plan is compared with upgrades
 */
public record Purchasing(List<CapacityModule> modules, double ruleOfThumb) {
  public static final Purchasing NONE = new Purchasing(List.of(), 0.5);

  public Purchasing {
    modules = List.copyOf(modules);
    Require.properFraction("ruleOfThumb", ruleOfThumb);
  }
}
