import { getDemands, getFailures, getLinkStates, getMap, getPaths } from "../../api/runs.js";
import { howItWorks } from "../../components/blocks.js";
import { fill, h } from "../../components/dom.js";
import { segmentedFilter, segmented, toolbar } from "../../components/filters.js";
import { region } from "../../components/region.js";
import { NetworkMap } from "../../map/network-map.js";
import {
  alongPaths,
  byCongestion,
  byTrafficMoved,
  byUtilisation,
  byWorstCase,
} from "../../map/paintings.js";
import { linkAddress } from "./cells.js";
import { demandPanel, linksPanel } from "./map-panel.js";
import { chosenFailure, demandPicker, failurePicker } from "./map-pickers.js";
import { periodStepper } from "./periods.js";
/** @import { Page } from "../../app/page.js" */
/** @import { Choices } from "../../components/fields.js" */
/** @import { OpenRun } from "./frame.js" */

/**
 * The colourings on offer with what is picked, the usual one first.
 * @param {Page} page
 * @param {OpenRun} run
 * @returns {Choices}
 */
function colourings(page, run) {
  /** @type {Choices} */
  const always = [
    ["congestion", "Congestion"],
    ["utilisation", "Utilisation"],
  ];
  if (run.overview.targets.congestion == null) always.reverse();
  if (page.get("demand")) return [["congestion", "Its paths"]];
  if (page.get("failure")) return [["moved", "Traffic moved"], ...always];
  return run.hasFailures ? [["worst", "Worst case"], ...always] : always;
}

/** @type {(page: Page, run: OpenRun) => string} */
function chosenColouring(page, run) {
  const offered = colourings(page, run).map(([value]) => value);
  return offered.find((value) => value === page.get("colour")) ?? offered[0];
}

/** @type {(page: Page, run: OpenRun) => HTMLElement} */
function colouringChoice(page, run) {
  const element = h("div", "push");
  page.watch(["failure", "demand"], () => {
    fill(
      element,
      segmented("Colour by", colourings(page, run), "", (colour) => page.set({ colour })),
    );
  });
  page.watch(["failure", "demand", "colour"], () => {
    for (const input of element.querySelectorAll("input"))
      input.checked = input.value === chosenColouring(page, run);
  });
  return element;
}

/**
 * @param {OpenRun} run
 * @param {string} colouring
 * @param {Api.Outage | null} failure
 * @param {AbortSignal} signal
 */
async function loadPainting(run, colouring, failure, signal) {
  const period = run.period().id;
  const target = run.overview.targets.congestion;
  /** @param {Api.LinkLoad[]} links */
  const plain = (links) =>
    colouring === "utilisation" ? byUtilisation(links) : byCongestion(links, target);
  if (failure) {
    const { links } = await getLinkStates(
      run.id,
      { period, failure: failure.id, kind: failure.kind },
      signal,
    );
    return colouring === "moved" ? byTrafficMoved(links) : plain(links);
  }
  const { links } = await getMap(run.id, { period }, signal);
  if (colouring !== "worst") return plain(links);
  return byWorstCase(links, target, (id) => run.names.failure(run.names.outage(id)));
}

/** @type {(run: OpenRun, failure: Api.Outage | null, signal: AbortSignal) => Promise<number>} */
async function loadCutOff(run, failure, signal) {
  if (!failure || !run.overview.options.failures.includes(failure.kind)) return 0;
  const query = {
    period: run.period().id,
    kind: failure.kind,
    q: failure.id,
    sort: "unreachableLoad",
    order: "desc",
    limit: 200,
  };
  const { rows } = await getFailures(run.id, query, signal);
  return rows.find(({ id }) => id === failure.id)?.unreachableLoad ?? 0;
}

/**
 * Paints the map for what the URL picks, and returns the panel that goes beside it.
 * @param {Page} page
 * @param {OpenRun} run
 * @param {NetworkMap} map
 * @param {AbortSignal} signal
 */
async function showChoice(page, run, map, signal) {
  const [failure, demand, period] = [chosenFailure(page, run), page.get("demand"), run.period().id];
  const colouring = chosenColouring(page, run);
  const failedNodes = failure?.kind === "node" ? [failure.id] : [];
  if (!demand) {
    const [painting, cutOff] = await Promise.all([
      loadPainting(run, colouring, failure, signal),
      loadCutOff(run, failure, signal),
    ]);
    map.paint({ ...painting, failedNodes });
    return linksPanel(run, map, painting, colouring, failure, cutOff);
  }
  const [whole, { paths }, { rows }] = await Promise.all([
    loadPainting(run, colouring, failure, signal),
    getPaths(run.id, { demand, period, failure: failure?.id, kind: failure?.kind }, signal),
    getDemands(run.id, { id: demand, period }, signal),
  ]);
  const painting = alongPaths(whole, paths);
  const stressed = [rows[0]?.from, rows[0]?.to].filter((end) => end != null);
  map.paint({ ...painting, failedNodes, stressed });
  return demandPanel(run, map, painting, rows, failure);
}

/**
 * The network map with its controls.
 * @param {Page} page
 * @param {OpenRun} run
 */
export function mapCard(page, run) {
  const map = new NetworkMap(
    run.topology,
    (link) => linkAddress(run, link, run.period().id),
    page.signal,
  );
  page.watch(["layout"], () => map.setSchematic(page.get("layout") === "schematic"));
  const panel = region(
    page,
    ["period", "colour", "failure", "kind", "demand"],
    async ({ signal }) => {
      try {
        return await showChoice(page, run, map, signal);
      } catch (error) {
        // Old colours under new controls would be a wrong answer.
        if (!signal.aborted) map.paint({ marks: new Map(), legend: [] });
        throw error;
      }
    },
  );
  const layouts =
    map.hasGeography &&
    segmentedFilter(page, "layout", "Layout", [
      ["geographic", "Geographic"],
      ["schematic", "Schematic"],
    ]);
  return h(
    "section",
    {
      class: `card map-card ${page.get("failure") || page.get("demand") ? "sought" : ""}`,
      "aria-label": "Network map",
    },
    toolbar(failurePicker(page, run), demandPicker(page, run), colouringChoice(page, run), layouts),
    periodStepper(page, run),
    h("div", "map-body", map.element, h("aside", "map-panel", panel)),
    howItWorks(
      "Each circuit is drawn in two parts, one for each direction, starting at the end that its traffic leaves. A direction in trouble is thicker and has an arrowhead.",
      "A link is congested while the transfers on it could together go faster than it can carry. Utilisation is its average load over its capacity. The worst case is the most congested that a link gets under any one of the failures tested.",
      "Traffic follows the shortest paths by metric and splits evenly wherever several next hops tie. After a failure it is routed again in the same way.",
    ),
  );
}
