// The cells and controls that several of a run's tables share.

import { runFileUrl } from "../../api/runs.js";
import { runAddress } from "../../app/address.js";
import { linkButton } from "../../components/buttons.js";
import { h } from "../../components/dom.js";
import { emptyState } from "../../components/states.js";
import { twoLines } from "../../components/table.js";
import { direction } from "../../format/names.js";
/** @import { Query } from "../../app/address.js" */
/** @import { Page } from "../../app/page.js" */
/** @import { OpenRun } from "./frame.js" */

/**
 * @param {{id: string}} run
 * @param {{id: string, from?: Api.Name}} link
 * @param {Api.Name} period
 */
export const linkAddress = (run, { id, from }, period) =>
  runAddress(run.id, "link", { id, from, period });

/** @param {string} text */
const lettersOf = (text) => text.replace(/[\s>→–-]/g, "");

/**
 * A name that leads somewhere, with its id below unless that only repeats the name.
 * @param {string} name
 * @param {string} id
 * @param {string} href
 */
export const namedCell = (name, id, href) =>
  twoLines(h("a", { href }, name), lettersOf(id) !== lettersOf(name) && id);

/** @type {(run: {id: string}, link: Api.Ends, period: Api.Name) => import("../../components/dom.js").Child} */
export const linkCell = (run, link, period) =>
  namedCell(direction(link), link.id, linkAddress(run, link, period));

/** @type {(run: OpenRun, id: string, period: Api.Name) => import("../../components/dom.js").Child} */
export const circuitCell = (run, id, period) =>
  namedCell(run.names.circuit(id), id, linkAddress(run, { id }, period));

/** @type {(run: {id: string}, demand: Api.Ends, period: Api.Name) => import("../../components/dom.js").Child} */
export function demandCell(run, demand, period) {
  const href = runAddress(run.id, "", { period, demand: demand.id });

  return namedCell(direction(demand), demand.id, href);
}

/**
 * A failure's name, leading to the map with it in place.
 * @param {OpenRun} run
 * @param {string} id
 * @param {Api.Name} period
 * @param {string} [demand] to trace there
 */
export function failureLink(run, id, period, demand) {
  const outage = run.names.outage(id);
  const href = runAddress(run.id, "", { period, failure: id, kind: outage.kind, demand });
  return h("a", { href }, run.names.failure(outage));
}

/**
 * Downloads all the rows that the table's filters select, in its order.
 * @param {Page} page
 * @param {OpenRun} run
 * @param {string} table
 * @param {() => Query} query
 */
export function csvButton(page, run, table, query) {
  const link = linkButton("CSV", "", "push", "download");
  link.download = "";
  link.ariaLabel = `Export ${table} as CSV`;
  page.watch(["period", "q", "missing", "tier", "status", "kind", "sort", "order"], () => {
    link.href = runFileUrl(run.id, "export", { format: "csv", table, ...query() });
  });
  return link;
}

export const nothingMatches = () =>
  emptyState("Nothing matches", "No row passes these filters in this period.");
