// What is said in words beside the map.

import { runAddress } from "../../app/address.js";
import { h } from "../../components/dom.js";
import { direction } from "../../format/names.js";
import { counted, percent, rate } from "../../format/numbers.js";
import { swatch } from "../../map/legend.js";
import { ranked } from "../../map/paintings.js";
import { failureLink, linkAddress } from "./cells.js";
/** @import { NetworkMap } from "../../map/network-map.js" */
/** @import { Mark, Painting } from "../../map/paintings.js" */
/** @import { OpenRun } from "./frame.js" */

const LISTED = 9;

/** @type {Record<string, [title: string, figure: string]>} */
const HEADINGS = {
  worst: ["Most at risk", "Share of time congested, in each link's worst failure."],
  congestion: ["Most congested", "Share of time congested."],
  utilisation: ["Fullest links", "Average load over capacity."],
  moved: ["Where the traffic goes", "Load gained."],
};

/**
 * @param {OpenRun} run
 * @param {NetworkMap} map
 * @param {Mark[]} marks
 */
function markList(run, map, marks) {
  const clear = () => map.highlight(undefined);
  /** @param {Mark} mark */
  const item = (mark) => {
    const show = () => map.highlight(mark);
    const href = linkAddress(run, mark.link, run.period().id);
    const attributes = {
      href,
      onpointerenter: show,
      onfocus: show,
      onpointerleave: clear,
      onblur: clear,
    };
    return h(
      "li",
      null,
      h(
        "a",
        attributes,
        swatch(mark.look),
        h("span", null, run.names.direction(mark.link)),
        h("b", null, mark.figure),
      ),
    );
  };
  return h("ol", "ranking", marks.slice(0, LISTED).map(item));
}

/**
 * @param {OpenRun} run
 * @param {NetworkMap} map
 * @param {Painting} painting
 * @param {string} colouring
 * @param {Api.Outage | null} failure
 * @param {number} cutOff the load that the failure is known to leave with no path
 */
export function linksPanel(run, map, painting, colouring, failure, cutOff) {
  const [title, figure] = HEADINGS[colouring];
  const marks = ranked(painting).filter(({ severity }) => severity > 0);
  const state = failure
    ? `With ${run.names.failure(failure)} out of service.`
    : colouring !== "worst" && run.hasFailures && "With nothing failed.";
  const quiet =
    colouring === "moved" ? "No link takes on any traffic." : "No link carries any traffic.";
  return [
    h("h2", null, title),
    h("p", "muted", figure, " ", state),
    cutOff > 0 && h("p", "bad", `${rate(cutOff)} of traffic has no path.`),
    marks.length > 0 ? markList(run, map, marks) : h("p", null, quiet),
    h(
      "p",
      null,
      h("a", { href: runAddress(run.id, "links", { period: run.period().id }) }, "See all links"),
    ),
  ];
}

/** @param {Api.DemandResult} row */
function speedOf({ status, throughput, peak }) {
  if (status !== "ok") return status === "overloaded" ? "Overloaded" : "No path";
  return peak == null ? rate(throughput) : `${rate(throughput)} (${percent(throughput / peak)})`;
}

/**
 * @param {OpenRun} run
 * @param {NetworkMap} map
 * @param {Painting} painting
 * @param {Api.DemandResult[]} rows one for each tier
 * @param {Api.Outage | null} failure
 */
export function demandPanel(run, map, painting, rows, failure) {
  const used = ranked(painting).filter(({ severity }) => severity > 0);
  const load = rows.reduce((sum, row) => sum + row.load, 0);
  const [worst] = rows.toSorted(
    (a, b) => a.worstThroughput * b.throughput - b.worstThroughput * a.throughput,
  );
  const without = failure ? ` without ${run.names.failure(failure)}` : "";
  return [
    h("h2", null, rows.length > 0 ? direction(rows[0]) : "Demand"),
    h("p", "muted", `Offers ${rate(load)}. With nothing failed, a transfer gets:`),
    h(
      "dl",
      "pairs",
      rows.map((row) => [h("dt", null, row.tier ?? "Speed"), h("dd", null, speedOf(row))]),
    ),
    worst?.worstFailure != null &&
      h(
        "p",
        null,
        "Its worst failure is ",
        failureLink(run, worst.worstFailure, worst.period, worst.id),
        worst.worstThroughput > 0
          ? `, which leaves ${rate(worst.worstThroughput)} of ${rate(worst.throughput)}.`
          : ", which leaves it with no service.",
      ),
    used.length === 0
      ? h("p", "bad", `It has no path${without}.`)
      : [
          h("p", "muted", `It uses ${counted(used.length, "link")}${without}. Its share on each:`),
          markList(run, map, used),
        ],
  ];
}
