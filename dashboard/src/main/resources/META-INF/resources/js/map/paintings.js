// What each colouring of the map says about each link direction.

import { capacity, percent, rate } from "../format/numbers.js";
import { isOverloaded } from "../format/overload.js";
import { arcKey } from "./graph.js";

/**
 * @typedef {"idle" | "calm" | "busy" | "near" | "miss" | "over" | "failed" | "less" | "more" | "path"} Look
 *
 * @typedef {object} Mark
 * @property {Api.LinkLoad} link
 * @property {Look} look
 * @property {number} severity orders the marks, the most notable highest
 * @property {string} figure the one that it is coloured by
 * @property {() => [string, string][]} facts
 *
 * @typedef {object} Painting
 * @property {Map<string, Mark>} marks
 * @property {[Look, string][]} legend
 * @property {string[]} [stressed] nodes to pick out
 * @property {string[]} [failedNodes]
 * @property {boolean} [continuous] whether arrows run from end to end, as along a path
 *
 * @typedef {Api.LinkLoad & {failed?: boolean, intactLoad?: number, cause?: string}} Row
 */

/** Where a run sets no target, congestion is still shown against something. */
const USUAL_TARGET = 0.001;

/** Below this much congestion, how full a link is says more. */
const NEGLIGIBLE = 1e-6;

/**
 * @param {Row} row
 * @returns {[string, string][]}
 */
function factsOf(row) {
  /** @type {[string, string | undefined | false][]} */
  const facts = row.failed
    ? [
        ["Out of service", "no traffic"],
        ["Normally", rate(row.intactLoad)],
      ]
    : [
        ["Load", `${rate(row.load)} of ${capacity(row.capacity)}`],
        ["Normally", row.intactLoad !== undefined && rate(row.intactLoad)],
        ["Utilisation", percent(row.utilization)],
        ["Congested", row.congestion != null && `${percent(row.congestion)} of the time`],
        ["Worst failure", row.cause],
      ];
  return facts.flatMap(([label, value]) => (value ? [[label, value]] : []));
}

/**
 * @param {Row[]} rows
 * @param {[Look, string][]} legend
 * @param {(row: Row) => [look: Look, severity: number, figure: string]} judge
 * @returns {Painting}
 */
function paint(rows, legend, judge) {
  /** @type {Painting["marks"]} */
  const marks = new Map();
  for (const row of rows) {
    const [look, severity, figure] = row.failed
      ? /** @type {const} */ (["failed", -1, "Failed"])
      : judge(row);
    marks.set(arcKey(row), { link: row, look, severity, figure, facts: () => factsOf(row) });
  }
  return {
    marks,
    legend: rows.some((row) => row.failed) ? [...legend, ["failed", "Failed"]] : legend,
  };
}

/**
 * @param {Row[]} rows
 * @param {Api.Figure} target
 */
export function byCongestion(rows, target) {
  const limit = target ?? USUAL_TARGET;
  /** @type {[Look, string][]} */
  const legend = [
    ["calm", "Comfortable"],
    ["near", `Getting close: over ${percent(limit / 10)}`],
    ["miss", `${target == null ? "Congested" : "Misses the target"}: over ${percent(limit)}`],
    ["over", "Overloaded"],
  ];
  if (rows.some((row) => row.congestion == null && !row.failed))
    legend.unshift(["idle", "No figure"]);
  return paint(rows, legend, (row) => {
    if (isOverloaded(row, row.load))
      return [
        "over",
        1 + (row.utilization ?? 1e9),
        row.utilization == null ? "Overloaded" : `${percent(row.utilization)} full`,
      ];
    if (row.congestion == null) return ["idle", 0, percent(null)];
    const look = row.congestion > limit ? "miss" : row.congestion > limit / 10 ? "near" : "calm";
    if (look === "calm" && row.congestion < NEGLIGIBLE) {
      return [
        look,
        (row.utilization ?? 0) * NEGLIGIBLE * limit,
        `${percent(row.utilization, 2)} full`,
      ];
    }
    return [look, row.congestion, percent(row.congestion)];
  });
}

/**
 * @param {Api.MapLink[]} rows
 * @param {Api.Figure} target
 * @param {(failure: string) => string} nameOf
 */
export function byWorstCase(rows, target, nameOf) {
  const atWorst = rows.map((row) => ({
    ...row,
    load: row.worstLoad,
    utilization: row.worstUtilization,
    congestion: row.worstCongestion,
    ...(row.worstFailure != null && { intactLoad: row.load, cause: nameOf(row.worstFailure) }),
  }));
  return byCongestion(atWorst, target);
}

/** @param {Row[]} rows */
export function byUtilisation(rows) {
  /** @type {[Look, string][]} */
  const legend = [
    ["calm", "Under 50% full"],
    ["busy", "50 to 80%"],
    ["miss", "80 to 100%"],
    ["over", "Overloaded"],
  ];
  return paint(rows, legend, (row) => {
    const used = row.utilization ?? 0;
    if (isOverloaded(row, row.load))
      return [
        "over",
        row.utilization ?? 1e9,
        row.utilization == null ? "Overloaded" : percent(used),
      ];
    return [used >= 0.8 ? "miss" : used >= 0.5 ? "busy" : "calm", used, percent(used)];
  });
}

/** @param {Api.LinkState[]} rows */
export function byTrafficMoved(rows) {
  /** @type {[Look, string][]} */
  const legend = [
    ["idle", "Unchanged"],
    ["less", "Less traffic"],
    ["more", "More traffic"],
    ["over", "More, and overloaded"],
  ];
  return paint(rows, legend, (row) => {
    const moved = row.load - (row.intactLoad ?? 0);
    if (Math.abs(moved) <= 1e-9 * row.load) return ["idle", 0, "Unchanged"];
    if (moved < 0) return ["less", 0, `−${rate(-moved)}`];
    return [isOverloaded(row, row.load) ? "over" : "more", moved, `+${rate(moved)}`];
  });
}

/**
 * Keeps a painting's trouble where one demand passes, and fades the rest.
 * @param {Painting} painting by congestion
 * @param {Api.PathShare[]} paths
 * @returns {Painting}
 */
export function alongPaths(painting, paths) {
  const shares = new Map(paths.map(({ link, from, share }) => [arcKey({ id: link, from }), share]));
  const order = [...shares.keys()];
  /** @type {Painting["marks"]} */
  const marks = new Map();
  for (const [key, mark] of painting.marks) {
    const share = shares.get(key);
    if (share === undefined) {
      marks.set(key, { ...mark, look: mark.look === "failed" ? "failed" : "idle", severity: -1 });
      continue;
    }
    marks.set(key, {
      ...mark,
      look: mark.look === "miss" || mark.look === "over" ? mark.look : "path",
      severity: paths.length - order.indexOf(key),
      figure: percent(share),
      facts: () => [["Of this demand", percent(share)], ...mark.facts()],
    });
  }
  const kept = painting.legend.filter(([look]) => ["miss", "over", "failed"].includes(look));
  return {
    marks,
    continuous: true,
    legend: [["idle", "Not used"], ["path", "On its path"], ...kept],
  };
}

/**
 * @param {Painting} painting
 * @returns {Mark[]} the most notable first
 */
export function ranked({ marks }) {
  return [...marks.values()].sort((a, b) => b.severity - a.severity);
}
