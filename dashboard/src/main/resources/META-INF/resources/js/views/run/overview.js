import { getPlan } from "../../api/runs.js";
import { runAddress } from "../../app/address.js";
import { stats, verdict, warningList } from "../../components/blocks.js";
import { h } from "../../components/dom.js";
import { region } from "../../components/region.js";
import { FAILURE_KINDS, listed } from "../../format/names.js";
import { cost, percent, rate, whole } from "../../format/numbers.js";
import { mapCard } from "./map-card.js";
import { circuitsLeftShort, ruleName } from "./plan.js";
import { slicesView } from "./slices.js";
/** @import { OpenRun } from "./frame.js" */

/** @param {OpenRun} run what was asked of the network, in a line */
function terms({ overview: { targets, options }, topology, names }) {
  const wanted = [
    targets.congestion != null &&
      `links congested at most ${percent(targets.congestion)} of the time`,
    targets.throughput != null &&
      `customers get at least ${percent(targets.throughput)} of their access speed`,
  ].filter((text) => text !== false);
  const failing = options.failures.map((kind) => FAILURE_KINDS[kind].toLowerCase());
  return (
    [
      wanted.length > 0 && `Targets: ${wanted.join("; ")}.`,
      failing.length > 0 && `Tested with each ${listed(failing)} failing in turn.`,
      topology.outages.length > 0 &&
        `Out of service throughout: ${listed(topology.outages.map((each) => names.failure(each)))}.`,
      options.scale !== 1 && `All traffic is multiplied by ${options.scale}.`,
    ]
      .filter(Boolean)
      .join(" ") || null
  );
}

/** @type {(run: OpenRun, plan: Api.UpgradePlan | null) => HTMLElement} */
function keyFigures({ id, overview, period: chosen }, plan) {
  const { periods, counts, targets } = overview;
  const period = chosen();
  const when = period.id == null ? "" : ` in ${period.id}`;
  const growth = period.load / periods[0].load - 1;
  /** @type {(view: "links" | "demands", label: string, misses: number, note: string) => import("../../components/blocks.js").Stat} */
  const misses = (view, label, count, note) => ({
    label: `${label}${when}`,
    value: h(
      "a",
      { href: runAddress(id, view, { period: period.id, missing: count > 0 || null }) },
      whole(count),
    ),
    note: `of ${whole(counts[view] / periods.length)}, ${note}`,
    tone: count > 0 ? "bad" : "good",
  });
  return stats([
    misses(
      "links",
      targets.congestion == null ? "Links overloaded" : "Links missing the target",
      period.linksMissingTarget,
      "counting each direction",
    ),
    misses(
      "demands",
      targets.throughput == null ? "Demands not served" : "Demands missing the target",
      period.demandsMissingTarget,
      "counting each tier",
    ),
    {
      label: `Busy-hour traffic${when}`,
      value: rate(period.load),
      note: growth
        ? `${percent(Math.abs(growth), 2)} ${growth > 0 ? "more" : "less"} than in ${periods[0].id}`
        : "over all demands",
    },
    plan != null && {
      label: "Cost of the upgrade plan",
      value: h("a", { href: runAddress(id, "plan") }, cost(plan.cost)),
      note: `the ${ruleName(plan)} spends ${cost(plan.ruleOfThumb.cost)}${circuitsLeftShort(plan) > 0 ? " and falls short" : ""}`,
    },
  ]);
}

/**
 * @param {import("../../app/page.js").Page} page
 * @param {OpenRun} run
 */
export function overviewView(page, run) {
  const { breached, warnings, counts, hasPlan } = run.overview;
  /** @type {Api.UpgradePlan | null} */
  let plan = null;
  if (counts.demands === 0 && counts.slices > 0)
    return [warningList(warnings), slicesView(page, run)];
  return [
    verdict(breached ? "bad" : "good", run.overview.verdict, h("p", "muted", terms(run))),
    warningList(warnings),
    region(page, ["period"], async () => {
      plan ??= hasPlan ? (await getPlan(run.id, {}, page.signal)).plan : null;
      return keyFigures(run, plan);
    }),
    mapCard(page, run),
  ];
}
