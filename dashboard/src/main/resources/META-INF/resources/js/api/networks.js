import { apiUrl, change, get } from "./http.js";
/** @import { Query } from "../app/address.js" */

/** @param {string} name */
const network = (name) => `/networks/${encodeURIComponent(name)}`;

/** @type {(query: Query, signal: AbortSignal) => Promise<{networks: Api.Network[], total: number}>} */
export const listNetworks = (query, signal) => get("/networks", query, signal);
/** @type {(name: string, query: Query, signal: AbortSignal) => Promise<Api.Network>} */
export const getNetwork = (name, query, signal) => get(network(name), query, signal);
/** @type {(name: string, query: Query, signal: AbortSignal) => Promise<Api.Scenario>} */
export const getScenarioOutline = (name, query, signal) =>
  get(`${network(name)}/scenario`, { ...query, demands: false }, signal);
/** @type {(name: string) => string} */
export const scenarioUrl = (name) => apiUrl(`${network(name)}/scenario`);
/** @type {(name: string) => Promise<unknown>} */
export const deleteNetwork = (name) => change("DELETE", `${network(name)}?cascade=true`);
/** @type {(name: string, request: object) => Promise<Api.Submission>} */
export const runNetwork = (name, request) => change("POST", `${network(name)}/runs`, request);

/** @type {(upload: FormData, signal: AbortSignal) => Promise<{name: string, summary: Api.Summary}>} */
export const validateUpload = (upload, signal) => change("POST", "/validate", upload, { signal });
/** @type {(upload: FormData) => Promise<Api.Submission>} */
export const submitUpload = (upload) => change("POST", "/runs", upload);
