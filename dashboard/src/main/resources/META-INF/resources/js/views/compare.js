import { getComparison, getMap, getRun, listRuns, openRun } from "../api/runs.js";
import { runAddress } from "../app/address.js";
import { runBadge } from "../components/badges.js";
import { card, pageHeader, stack, stats, verdict, warningList } from "../components/blocks.js";
import { button } from "../components/buttons.js";
import { h } from "../components/dom.js";
import { picker } from "../components/picker.js";
import { region } from "../components/region.js";
import { emptyState } from "../components/states.js";
import { Names } from "../format/names.js";
import { cost, whole } from "../format/numbers.js";
import { moment } from "../format/time.js";
import { NetworkMap } from "../map/network-map.js";
import { byWorstCase } from "../map/paintings.js";
import { changesCard } from "./compare-changes.js";
import { linkAddress } from "./run/cells.js";
import { runOrigin } from "./run-summary.js";
/** @import { Page } from "../app/page.js" */

/** @type {(page: Page, key: string, label: string) => HTMLElement} */
function runPicker(page, key, label) {
  const { element, show } = picker({
    label,
    placeholder: "Choose a run…",
    clear: () => page.set({ [key]: null }),
    async search(q, signal) {
      const { runs } = await listRuns({ status: "complete", q, limit: 20 }, signal);
      return runs.map(({ id, name, createdAt }) => ({
        label: name,
        detail: moment(createdAt),
        choose: () => page.set({ [key]: id, page: null, period: null }),
      }));
    },
  });
  page.watch([key], async () => {
    const id = page.get(key);
    const run = id ? await getRun(id, {}, page.signal).catch(() => null) : null;
    if (id === page.get(key)) show(run ? run.name : id);
  });
  return h("div", "field", h("span", "label", label), element);
}

/**
 * One run's verdict and map, in the period picked or else its last.
 * @param {Page} page
 * @param {string} side
 * @param {[Api.Overview, Api.Topology]} parts
 */
async function sideCard(page, side, [overview, topology]) {
  const { signal } = page;
  const { run, periods, targets, options, planCost } = overview;
  const period = periods.find(({ id }) => id === page.get("period")) ?? periods[periods.length - 1];
  const { links } = await getMap(run.id, { period: period.id }, signal);
  const names = new Names(topology, options.failures);
  const map = new NetworkMap(topology, (link) => linkAddress(run, link, period.id), signal);
  map.paint(byWorstCase(links, targets.congestion, (id) => names.failure(names.outage(id))));
  const when = period.id == null ? "" : `, ${period.id}`;
  return card(
    {
      title: [`${side}: `, h("a", { href: runAddress(run.id) }, run.name)],
      lead: runOrigin(run),
      actions: runBadge(run),
    },
    stats([
      { label: `Links off target${when}`, value: whole(period.linksMissingTarget) },
      { label: `Demands off target${when}`, value: whole(period.demandsMissingTarget) },
      planCost != null && { label: "Upgrade plan", value: cost(planCost) },
    ]),
    map.element,
    h("p", "muted", overview.verdict),
  );
}

/** @type {(before: Api.Overview, after: Api.Overview) => string} */
function headline(before, after) {
  /** @type {(noun: string, of: (period: Api.Period) => number) => string} */
  const change = (noun, of) => {
    const [was, is] = [before, after].map(({ periods }) => Math.max(...periods.map(of)));
    const verb = is === was ? "stay at" : `${is < was ? "fall" : "rise"} from ${whole(was)} to`;
    return `${noun} off target ${verb} ${whole(is)}`;
  };
  const links = change("Links", (period) => period.linksMissingTarget);
  const demands = change("demands", (period) => period.demandsMissingTarget);
  const dated = before.periods.length + after.periods.length > 2;
  return `${links}, and ${demands}${dated ? ", in the worst period" : ""}.`;
}

/** @param {Page} page */
async function comparisonOf(page) {
  const { signal } = page;
  const [before, after] = [page.get("before"), page.get("after")];
  if (!before || !after) {
    return card(
      {},
      emptyState(
        "Choose two runs",
        "Such as today's network and a what-if, or last month's forecast and this month's.",
      ),
    );
  }
  const [comparison, first, second] = await Promise.all([
    getComparison({ before, after }, signal),
    openRun(before, signal),
    openRun(after, signal),
  ]);
  const worse = comparison.links.worse + comparison.demands.worse;
  const better = comparison.links.better + comparison.demands.better;
  const sides = region(page, ["period"], async (drawing) =>
    h(
      "div",
      "columns level",
      await Promise.all([
        sideCard(drawing.page, "Before", first),
        sideCard(drawing.page, "After", second),
      ]),
    ),
  );
  return stack(
    verdict(
      worse > 0 ? "warn" : better > 0 ? "good" : "neutral",
      headline(first[0], second[0]),
      h("p", "muted", comparison.summary),
    ),
    warningList(comparison.warnings),
    sides,
    changesCard(page, comparison, second[0].periods),
  );
}

/** @param {Page} page */
export function compareView(page) {
  page.setTitle("Compare");
  const swap = button("Swap", () =>
    page.set({ before: page.get("after"), after: page.get("before"), page: null }),
  );
  return stack(
    pageHeader("Compare two runs", "What got better, and what got worse."),
    h(
      "div",
      "versus",
      runPicker(page, "before", "Before"),
      swap,
      runPicker(page, "after", "After"),
    ),
    region(page, ["before", "after"], (drawing) => comparisonOf(drawing.page)),
  );
}
