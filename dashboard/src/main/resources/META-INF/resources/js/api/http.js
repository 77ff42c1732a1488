import { queryString } from "../app/address.js";
/** @import { Query } from "../app/address.js" */

/** A request that failed, with a message fit to show. */
export class ApiError extends Error {
  /**
   * @param {number} status 0 when the server did not answer
   * @param {string} message
   * @param {Api.Problem[]} [problems]
   */
  constructor(status, message, problems = []) {
    super(message);
    this.status = status;
    this.problems = problems;
  }
}

/** @param {Response} response */
async function refusal(response) {
  const body = await response.json().catch(() => null);
  const fallback =
    response.status === 413
      ? "That is more than the server accepts in one upload."
      : `The server answered with status ${response.status}.`;
  return new ApiError(response.status, body?.message ?? fallback, body?.problems);
}

/** Fires "refused" when the server no longer accepts the reader's session. */
export const accessEvents = new EventTarget();

/**
 * @param {string} path below /api
 * @param {Query} [query]
 */
export const apiUrl = (path, query = {}) => `/api${path}${queryString(query)}`;

/**
 * @param {string} url
 * @param {RequestInit & {headers?: Headers}} request
 * @returns {Promise<any>} the JSON answer for the caller to give a type, or null for none
 */
async function send(url, request) {
  const response = await fetch(url, request).catch((error) => {
    if (request.signal?.aborted) throw error;
    throw new ApiError(0, "Headroom is not answering. Check that it is running, then try again.");
  });
  if (response.status === 401 && !request.headers?.has("Authorization")) {
    accessEvents.dispatchEvent(new Event("refused"));
  }
  if (!response.ok) throw await refusal(response);
  const text = await response.text();
  return text ? JSON.parse(text) : null;
}

/**
 * @param {string} path
 * @param {Query} [query]
 * @param {AbortSignal} [signal]
 */
export const get = (path, query, signal) => send(apiUrl(path, query), { signal });

/**
 * @param {"POST" | "PUT" | "DELETE"} method
 * @param {string} path
 * @param {FormData | object} [body]
 * @param {{signal?: AbortSignal, bearer?: string}} [options]
 */
export function change(method, path, body, { signal, bearer } = {}) {
  const headers = new Headers(bearer ? { Authorization: `Bearer ${bearer}` } : {});
  const json = body && !(body instanceof FormData);
  if (json) headers.set("Content-Type", "application/json");
  return send(apiUrl(path), { method, headers, signal, body: json ? JSON.stringify(body) : body });
}
