import { NONE, figure } from "./numbers.js";

const DAY = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeZone: "UTC" });
const MOMENT = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

/** @param {Api.Name} isoDate */
export const day = (isoDate) => (isoDate ? DAY.format(new Date(isoDate)) : NONE);

/** @param {Api.Name | undefined} instant shown in the reader's time zone */
export const moment = (instant) => (instant ? MOMENT.format(new Date(instant)) : NONE);

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds < 1) return `${figure(seconds * 1000)}\u00a0ms`;
  return seconds < 120 ? `${figure(seconds)}\u00a0s` : `${figure(seconds / 60)}\u00a0min`;
}
