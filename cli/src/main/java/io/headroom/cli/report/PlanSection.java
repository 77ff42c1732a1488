package io.headroom.cli.report;

import static io.headroom.cli.text.Figures.cost;
import static io.headroom.cli.text.Figures.count;
import static io.headroom.cli.text.Figures.rate;

import io.headroom.cli.text.Figures;
import io.headroom.cli.text.Page;
import io.headroom.cli.text.Table;
import io.headroom.engine.result.Purchase;
import io.headroom.engine.result.UpgradePlan;
import io.headroom.engine.result.UpgradePlan.Difference;
import io.headroom.engine.result.UpgradePlan.Proof;
import io.headroom.engine.result.UpgradePlan.Quality;
import io.headroom.engine.result.UpgradePlan.RuleOfThumb;
import java.util.List;
import java.util.stream.Collectors;

/** What to buy when, the proof that it is enough, and its cost beside the rule of thumb's. */
record PlanSection(UpgradePlan plan, int top) {
  void print(Page page) {
    if (!plan.unfixable().isEmpty()) {
      page.heading("What capacity cannot fix");
      page.bullets(plan.unfixable().stream().map(UpgradePlan.Unfixable::explanation).toList(), top);
    }
    if (!plan.purchases().isEmpty() || !plan.ruleOfThumb().purchases().isEmpty()) {
      page.heading("Targets missed, solved again with the purchases (link directions / demands)");
      page.table(proof());
    }
    page.heading("Upgrade plan");
    plan.notes().forEach(page::remark);
    page.gap();
    if (plan.purchases().isEmpty()) {
      page.remark("Nothing to buy.");
    } else {
      page.table(purchases());
    }
    page.gap();
    page.table(costs());
  }

  /** Never cut short: a plan with rows left out would not add up to its cost. */
  private Table purchases() {
    Table table = new Table("By", "Period", "Link", "Add", ">From", ">To", ">Cost", "For");
    for (Purchase purchase : plan.purchases()) {
      table.row(
          purchase.date(),
          purchase.period(),
          purchase.link(),
          purchase.modules().stream()
              .map(item -> item.count() + " x " + rate(item.capacity()))
              .collect(Collectors.joining(" + ")),
          rate(purchase.capacityBefore()),
          rate(purchase.capacityAfter()),
          cost(purchase.cost()),
          purchase.reason().label());
    }
    return table;
  }

  private Table proof() {
    Table table = new Table("Period", ">As it is", ">With the plan", ">With the rule of thumb");
    for (Proof proof : plan.proof()) {
      table.row(
          proof.period(), misses(proof.before()), misses(proof.after()), misses(proof.withRule()));
    }
    return table;
  }

  private Table costs() {
    RuleOfThumb rule = plan.ruleOfThumb();
    return new Table("", ">Purchases", ">Cost", "")
        .row("This plan", plan.purchases().size(), cost(plan.cost()), "")
        .row(
            "Rule of thumb: upgrade at " + Figures.percent(rule.utilization()) + " used",
            rule.purchases().size(),
            cost(rule.cost()),
            shortcomings(rule.differences()));
  }

  private static String shortcomings(List<Difference> differences) {
    long over = differences.stream().filter(d -> d.ruleCost() > d.planCost()).count();
    long under = differences.stream().filter(Difference::ruleMissesTarget).count();
    String overspends = over == 0 ? "" : "overspends on " + count(over, "link");
    String misses = under == 0 ? "" : "misses the target on " + count(under, "link");
    return overspends + (over > 0 && under > 0 ? ", " : "") + misses;
  }

  private static String misses(Quality quality) {
    return Figures.number((double) quality.linksMissingTarget())
        + " / "
        + Figures.number((double) quality.demandsMissingTarget());
  }
}
