import { change, get } from "./http.js";
/** @import { Query } from "../app/address.js" */

/** @param {string} name */
const plan = (name) => `/plans/${encodeURIComponent(name)}`;

/** @type {(query: Query, signal: AbortSignal) => Promise<{plans: Api.Plan[], total: number}>} */
export const listPlans = (query, signal) => get("/plans", query, signal);
/** @type {(name: string, signal: AbortSignal) => Promise<Api.Plan>} */
export const getSavedPlan = (name, signal) => get(plan(name), {}, signal);
/** @type {(name: string, query: Query, signal: AbortSignal) => Promise<{firings: Api.Firing[], total: number}>} */
export const getHistory = (name, query, signal) => get(`${plan(name)}/history`, query, signal);
/** @type {(request: Api.PlanRequest) => Promise<Api.Plan>} */
export const createPlan = (request) => change("POST", "/plans", request);
/** @type {(request: Api.PlanRequest) => Promise<Api.Plan>} */
export const replacePlan = (request) => change("PUT", plan(request.name), request);
/** @type {(name: string, paused: boolean) => Promise<Api.Plan>} */
export const setPaused = (name, paused) =>
  change("POST", `${plan(name)}/${paused ? "pause" : "resume"}`);
/** @type {(name: string) => Promise<Api.Submission>} */
export const runPlan = (name) => change("POST", `${plan(name)}/run`);
/** @type {(name: string) => Promise<unknown>} */
export const deletePlan = (name) => change("DELETE", plan(name));
