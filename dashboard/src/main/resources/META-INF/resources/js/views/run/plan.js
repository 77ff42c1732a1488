import { getPlan } from "../../api/runs.js";
import { chart } from "../../charts/chart.js";
import { badge } from "../../components/badges.js";
import { card, columns, howItWorks, stack, stats, verdict } from "../../components/blocks.js";
import { linkButton } from "../../components/buttons.js";
import { h } from "../../components/dom.js";
import { segmentedFilter } from "../../components/filters.js";
import { region } from "../../components/region.js";
import { emptyState } from "../../components/states.js";
import { pagedTable, pagesOf, table, twoLines } from "../../components/table.js";
import { compact, cost, counted, percent, whole } from "../../format/numbers.js";
import { circuitCell, csvButton } from "./cells.js";
import { planTimeline } from "./plan-timeline.js";
/** @import { Page } from "../../app/page.js" */
/** @import { OpenRun } from "./frame.js" */

/** @param {Api.UpgradePlan} plan */
export const ruleName = (plan) => `${percent(plan.ruleOfThumb.utilization)} rule`;

/** @param {Api.UpgradePlan} plan */
export const circuitsLeftShort = (plan) =>
  plan.ruleOfThumb.differences.filter((each) => each.ruleMissesTarget).length;

/** @param {Api.Quality} quality */
const misses = (quality) => quality.linksMissingTarget + quality.demandsMissingTarget;

/** @param {Api.UpgradePlan} plan */
function summary(plan) {
  const { purchases, ruleOfThumb: rule, unfixable, proof } = plan;
  const saved = rule.cost - plan.cost;
  const short = circuitsLeftShort(plan);
  const remaining = proof.some(({ after }) => misses(after) > 0);
  const first = purchases[0]?.period;
  const buying =
    purchases.length === 0
      ? "There is nothing to buy."
      : `Buy ${counted(purchases.length, "upgrade")} for ${cost(plan.cost)}${first == null ? "" : `, starting with ${first}`}.`;
  const against =
    saved === 0 ? "the same" : `${cost(Math.abs(saved))} ${saved > 0 ? "more" : "less"}`;
  return verdict(
    remaining ? "warn" : "good",
    `${buying} ${remaining ? "Some targets are still missed." : `Every target holds${unfixable.length > 0 ? " wherever traffic has a path" : ""}.`}`,
    h(
      "p",
      "muted",
      `Upgrading each link when it is ${percent(rule.utilization)} full would cost ${against}`,
      short > 0
        ? `, ${saved < 0 ? "but" : "and still"} leave ${counted(short, "circuit")} short of the target.`
        : ".",
      unfixable.length > 0 &&
        ` ${counted(unfixable.length, "problem")} that capacity cannot fix ${unfixable.length === 1 ? "is" : "are"} listed below.`,
    ),
  );
}

/** @param {Api.UpgradePlan} plan */
function keyFigures(plan) {
  const rule = plan.ruleOfThumb;
  const saved = rule.cost - plan.cost;
  const short = circuitsLeftShort(plan);
  /** @param {"before" | "after"} side */
  const most = (side) =>
    Math.max(0, ...plan.proof.map((period) => period[side].linksMissingTarget));
  return stats([
    { label: "This plan", value: cost(plan.cost), note: counted(plan.purchases.length, "upgrade") },
    {
      label: `The ${ruleName(plan)}`,
      value: cost(rule.cost),
      note: [
        counted(rule.purchases.length, "upgrade"),
        short > 0 && h("span", "bad", `, ${counted(short, "circuit")} left short`),
      ],
    },
    {
      label: saved >= 0 ? "Saved against the rule" : "Spent beyond the rule",
      value: cost(Math.abs(saved)),
      note: rule.cost > 0 && `${percent(Math.abs(saved) / rule.cost, 2)} of what the rule spends`,
      tone: saved > 0 ? "good" : undefined,
    },
    {
      label: "Links missing the target",
      value: `${whole(most("before"))} → ${whole(most("after"))}`,
      note: "in the worst period, before and after",
    },
  ]);
}

/** @type {(run: OpenRun, plan: Api.UpgradePlan, signal: AbortSignal) => HTMLElement | null} */
function spendingCard({ overview: { periods } }, plan, signal) {
  if (periods.length < 2) return null;
  /** @type {(name: string, purchases: Api.Purchase[]) => import("../../charts/chart.js").Series} */
  const series = (name, purchases) => {
    let spent = 0;
    const points = periods.map(({ id }) => {
      spent += purchases.reduce((sum, each) => sum + (each.period === id ? each.cost : 0), 0);
      return /** @type {[string, number]} */ ([String(id), spent]);
    });
    return { name, points, bars: true };
  };
  return card(
    { title: "Spending to date", lead: "In the currency in which the modules are priced." },
    chart(
      {
        description: `The plan spends ${cost(plan.cost)} in all, and the rule ${cost(plan.ruleOfThumb.cost)}.`,
        x: { categories: periods.map(({ id }) => String(id)) },
        y: { format: cost, ticks: compact },
        series: [
          series("This plan", plan.purchases),
          { ...series(ruleName(plan), plan.ruleOfThumb.purchases), colour: "faint" },
        ],
      },
      signal,
    ),
  );
}

/** @param {Api.UpgradePlan} plan */
function proofCard(plan) {
  /** @param {Api.Quality} quality */
  const cell = (quality) => {
    if (misses(quality) === 0) return badge("good", "None");
    const text = `${counted(quality.linksMissingTarget, "link")}, ${counted(quality.demandsMissingTarget, "demand")}`;
    return h("span", { title: `Worst congestion ${percent(quality.worstCongestion)}` }, text);
  };
  return card(
    {
      title: "The proof",
      lead: "What misses a target when the network is solved again with each set of upgrades. Traffic with no path is left out.",
    },
    table(
      "Misses with and without upgrades",
      [
        plan.proof[0]?.period != null && { title: "Period", cell: (row) => row.period },
        { title: "Buying nothing", cell: (row) => cell(row.before) },
        { title: "This plan", cell: (row) => cell(row.after) },
        { title: ruleName(plan), cell: (row) => cell(row.withRule) },
      ],
      plan.proof,
    ),
  );
}

/** @param {Api.Difference} difference */
function ruleOutcome({ planCost, ruleCost, ruleMissesTarget }) {
  if (ruleMissesTarget) return badge("bad", "Misses the target");
  if (ruleCost > planCost) return badge("warn", `Overspends by ${cost(ruleCost - planCost)}`);
  return badge(
    "neutral",
    ruleCost < planCost ? `Spends ${cost(planCost - ruleCost)} less` : "Spends the same",
  );
}

/** @type {(page: Page, run: OpenRun, plan: Api.UpgradePlan) => HTMLElement | false} */
function differencesCard(page, run, plan) {
  const rows = plan.ruleOfThumb.differences.toSorted(
    (a, b) =>
      +b.ruleMissesTarget - +a.ruleMissesTarget ||
      b.ruleCost - b.planCost - (a.ruleCost - a.planCost),
  );
  return (
    rows.length > 0 &&
    card(
      {
        title: "Where the rule of thumb differs",
        lead: "A fixed utilisation knows nothing of a link's size, or of what a failure puts on it.",
      },
      pagedTable(page, {
        label: "Differences from the rule of thumb",
        size: 8,
        load: pagesOf(rows),
        empty: () => null,
        columns: [
          {
            title: "Circuit",
            cell: (row) => circuitCell(run, row.link, run.overview.periods.at(-1)?.id ?? null),
          },
          { title: "This plan", numeric: true, cell: (row) => cost(row.planCost) },
          { title: ruleName(plan), numeric: true, cell: (row) => cost(row.ruleCost) },
          { title: "The rule", cell: ruleOutcome },
        ],
      }),
    )
  );
}

/** @type {(page: Page, run: OpenRun, plan: Api.UpgradePlan) => HTMLElement | false} */
function unfixableCard(page, run, { unfixable }) {
  /** @param {Api.UpgradePlan["unfixable"][number]} row */
  const subject = ({ cause, id }) =>
    cause === "network-split"
      ? run.names.failure(run.names.outage(id))
      : cause === "no-modules"
        ? run.names.circuit(id)
        : id;
  return (
    unfixable.length > 0 &&
    card(
      {
        title: "What capacity cannot fix",
        lead: "A new route can be tried in a what-if.",
      },
      pagedTable(page, {
        label: "What capacity cannot fix",
        size: 10,
        pageKey: "unfixablePage",
        load: pagesOf(unfixable),
        empty: () => null,
        columns: [
          {
            title: "Where",
            cell: (row) => twoLines(subject(row), row.period != null && `from ${row.period}`),
          },
          { title: "Why", cell: (row) => h("span", "prose", row.explanation) },
        ],
      }),
    )
  );
}

/**
 * @param {Page} page
 * @param {OpenRun} run
 */
export function planView(page, run) {
  return region(page, [], async ({ signal }) => {
    const { plan } = await getPlan(run.id, {}, signal);
    if (!plan) {
      const why =
        "A plan needs a target, and the capacity modules that you can buy with their prices. The upload form asks for both.";
      return card(
        {},
        emptyState(
          "This run has no upgrade plan",
          why,
          linkButton("Upload with modules", "#/upload", "primary planner"),
        ),
      );
    }
    const whose = segmentedFilter(page, "buyer", "Whose purchases", [
      ["plan", "This plan"],
      ["rule", ruleName(plan)],
    ]);
    return stack(
      summary(plan),
      keyFigures(plan),
      card(
        {
          title: "What to buy, and when",
          lead: "Each upgrade must be in place before its period begins.",
          actions: [whose, csvButton(page, run, "upgrades", () => ({}))],
        },
        region(page, ["buyer"], () =>
          planTimeline(run, (page.get("buyer") === "rule" ? plan.ruleOfThumb : plan).purchases),
        ),
        howItWorks(...plan.notes),
      ),
      columns(spendingCard(run, plan, signal), proofCard(plan)),
      columns(differencesCard(page, run, plan), unfixableCard(page, run, plan)),
    );
  });
}
