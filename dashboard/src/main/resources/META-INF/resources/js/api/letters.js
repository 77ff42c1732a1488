import { change, get } from "./http.js";

/** @typedef {"rejected-events" | "dead-letters"} Tray */

/**
 * @param {Tray} tray
 * @param {import("../app/address.js").Query} query
 * @param {AbortSignal} signal
 * @returns {Promise<Api.Rows<Api.Letter>>}
 */
export async function listLetters(tray, query, signal) {
  const { events, deadLetters, total } = await get(`/${tray}`, query, signal);
  return { rows: events ?? deadLetters, total };
}

/** @type {(tray: Tray, letter: Api.Letter) => Promise<unknown>} */
export const replayLetter = (tray, { id }) => change("POST", `/${tray}/${id}/replay`);
/** @type {(tray: Tray, letter: Api.Letter) => Promise<unknown>} */
export const deleteLetter = (tray, { id }) => change("DELETE", `/${tray}/${id}`);
