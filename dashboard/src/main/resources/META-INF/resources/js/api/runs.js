import { apiUrl, change, get } from "./http.js";
import { sessionEvents } from "./session.js";
/** @import { Query } from "../app/address.js" */

/** @param {string} id */
const run = (id) => `/runs/${encodeURIComponent(id)}`;

/**
 * @template T
 * @typedef {(id: string, query: Query, signal?: AbortSignal) => Promise<T>} RunQuery
 */

/**
 * @param {string} part
 * @returns {RunQuery<any>}
 */
const partOfRun = (part) => (id, query, signal) => get(`${run(id)}/${part}`, query, signal);

/** @type {(query: Query, signal?: AbortSignal) => Promise<{runs: Api.Run[], total: number}>} */
export const listRuns = (query, signal) => get("/runs", query, signal);
/** @type {RunQuery<Api.Run>} */
export const getRun = (id, query, signal) => get(run(id), query, signal);
/** @type {(id: string) => Promise<unknown>} */
export const cancelRun = (id) => change("POST", `${run(id)}/cancel`);
/** @type {(id: string) => Promise<Api.Submission>} */
export const repeatRun = (id) => change("POST", `${run(id)}/repeat`);

/** The list hears of a deletion a moment later, so these are kept out of it meanwhile. */
export const deletedRuns = new Set();

/** @param {string} id */
export async function deleteRun(id) {
  await change("DELETE", run(id));
  deletedRuns.add(id);
}

/** @type {RunQuery<{links: Api.MapLink[]}>} */
export const getMap = partOfRun("map");
/** @type {RunQuery<{links: Api.LinkState[]}>} */
export const getLinkStates = partOfRun("link-states");
/** @type {RunQuery<{paths: Api.PathShare[]}>} */
export const getPaths = partOfRun("paths");
/** @type {RunQuery<Api.Rows<Api.LinkResult>>} */
export const getLinks = partOfRun("links");
/** @type {RunQuery<Api.LinkDetail>} */
export const getLink = partOfRun("link");
/** @type {RunQuery<Api.Rows<Api.DemandResult>>} */
export const getDemands = partOfRun("demands");
/** @type {RunQuery<{tiers: Api.TierSummary[]}>} */
export const getTiers = partOfRun("tiers");
/** @type {RunQuery<Api.Rows<Api.FailureResult>>} */
export const getFailures = partOfRun("failures");
/** @type {RunQuery<{plan: Api.UpgradePlan | null}>} */
export const getPlan = partOfRun("plan");
/** @type {RunQuery<{slices: Api.SliceResult[], slicedLinks: Api.SlicedLink[]}>} */
export const getSlices = partOfRun("slices");
/** @type {RunQuery<Api.RuleComparison>} */
export const getSharingRules = partOfRun("sharing-rules");

/** @type {(id: string, part: string, query?: Query) => string} */
export const runFileUrl = (id, part, query) => apiUrl(`${run(id)}/${part}`, query);

/** @type {(query: Query, signal: AbortSignal) => Promise<Api.Comparison>} */
export const getComparison = (query, signal) => get("/comparison", query, signal);
/** @type {(query: Query, signal: AbortSignal) => Promise<Api.Rows<Api.LinkChange>>} */
export const getLinkChanges = (query, signal) => get("/comparison/links", query, signal);
/** @type {(query: Query, signal: AbortSignal) => Promise<Api.Rows<Api.DemandChange>>} */
export const getDemandChanges = (query, signal) => get("/comparison/demands", query, signal);
/** @type {(query: Query, signal: AbortSignal) => Promise<Api.Calculation>} */
export const calculate = (query, signal) => get("/calculator", query, signal);

/** @type {{id: string, parts: [Api.Overview, Api.Topology]} | undefined} */
let lastOpened;
sessionEvents.addEventListener("change", () => (lastOpened = undefined));

/**
 * What every view of a complete run needs. It never changes, so the last one is kept.
 * @param {string} id
 * @param {AbortSignal} signal
 * @returns {Promise<[Api.Overview, Api.Topology]>}
 */
export async function openRun(id, signal) {
  if (lastOpened?.id === id) return lastOpened.parts;
  const parts = await Promise.all([
    get(`${run(id)}/overview`, {}, signal),
    get(`${run(id)}/network`, {}, signal),
  ]);
  lastOpened = { id, parts };
  return parts;
}
