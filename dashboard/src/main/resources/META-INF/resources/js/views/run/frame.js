import { getRun, openRun, runFileUrl } from "../../api/runs.js";
import { address, runAddress } from "../../app/address.js";
import { pageHeader, tabs } from "../../components/blocks.js";
import { linkButton } from "../../components/buttons.js";
import { fill, h } from "../../components/dom.js";
import { menu } from "../../components/menu.js";
import { Names } from "../../format/names.js";
import { deleteRunButton, runOrigin } from "../run-summary.js";
import { unfinishedRun } from "./unfinished.js";
/** @import { Page } from "../../app/page.js" */

/**
 * What a view of a complete run is given.
 * @typedef {object} OpenRun
 * @property {string} id
 * @property {Api.Overview} overview
 * @property {Api.Topology} topology
 * @property {Names} names
 * @property {boolean} hasFailures
 * @property {() => Api.Period} period the one in the URL, else the first to miss a target
 */

/**
 * @param {Page} page
 * @param {Api.Period[]} periods
 */
function chosenPeriod(page, periods) {
  return (
    periods.find(({ id }) => id === page.get("period")) ??
    periods.find((period) => period.linksMissingTarget + period.demandsMissingTarget > 0) ??
    periods[0]
  );
}

/**
 * @param {Page} page
 * @param {OpenRun} run
 * @param {string} current
 */
function runTabs(page, { id, overview: { counts }, hasFailures }, current) {
  /** @type {[string, string, boolean][]} */
  const views = [
    ["", "Overview", true],
    ["links", "Links", counts.demands > 0],
    ["demands", "Demands", counts.demands > 0],
    ["failures", "Failures", hasFailures],
    ["plan", "Upgrade plan", counts.demands > 0],
    ["slices", "Slices", counts.slices > 0 && counts.demands > 0],
    ["sharing", "Sharing rules", counts.demands > 0],
  ];
  const element = h("div");
  page.watch(["period"], () => {
    const period = page.get("period");
    const items = views
      .filter(([, , shown]) => shown)
      .map(([view, label]) => ({
        label,
        href: runAddress(id, view, { period }),
        current: view === current,
      }));
    fill(element, tabs("Views of this run", items));
  });
  return element;
}

/** @param {Api.Run} run */
function actions(run) {
  const { id, network, networkVersion: version } = run;
  /** @type {(label: string, href: string, name: string) => HTMLElement} */
  const file = (label, href, name) => h("a", { href, download: name }, label);
  return [
    linkButton("What if…", address("/what-if", { network, version, base: id }), "planner"),
    linkButton("Compare", address("/compare", { after: id })),
    menu("Export", [
      file("Workbook (XLSX)", runFileUrl(id, "export", { format: "xlsx" }), ""),
      file("Full result (JSON)", runFileUrl(id, "result"), `${run.name}.result.json`),
      file("Scenario (JSON)", runFileUrl(id, "scenario"), `${run.name}.json`),
    ]),
    deleteRunButton(run, () => location.assign("#/")),
  ];
}

/**
 * Puts a view under a run's heading and tabs, or shows how the run stands if it has no result.
 * @param {string} tab
 * @param {(page: Page, run: OpenRun) => import("../../components/dom.js").Child} view
 * @returns {import("../../app/router.js").View}
 */
export function runView(tab, view) {
  return async (page) => {
    const run = await getRun(page.id, {}, page.signal);
    page.setTitle(run.name);
    if (run.status !== "complete") return unfinishedRun(page, run);
    const base = page.get("compareWith");
    if (base) location.replace(address("/compare", { before: base, after: run.id }));

    const [overview, topology] = await openRun(run.id, page.signal);
    /** @type {OpenRun} */
    const open = {
      id: run.id,
      overview,
      topology,
      names: new Names(topology, overview.options.failures),
      hasFailures: overview.counts.failures > 0,
      period: () => chosenPeriod(page, overview.periods),
    };
    return h(
      "div",
      null,
      pageHeader(run.name, runOrigin(run), actions(run)),
      runTabs(page, open, tab),
      h("div", "stack", view(page, open)),
    );
  };
}
