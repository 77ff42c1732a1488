import { address } from "../app/address.js";
import { METHODS } from "../format/methods.js";
import { isOverloaded } from "../format/overload.js";
import { TONE_ICONS } from "./blocks.js";
import { h } from "./dom.js";
import { icon } from "./icons.js";

/**
 * A status told three ways: by word, by shape and by colour.
 * @param {import("./blocks.js").Tone} tone
 * @param {string} text
 * @param {import("./icons.js").Icon} [symbol]
 */
export function badge(tone, text, symbol = TONE_ICONS[tone]) {
  return h("span", `badge ${tone}`, icon(symbol), text);
}

/** @param {Api.Provenance} row how far its figures can be trusted, linked to the method */
export function accuracyLink({ method, accuracy }) {
  const href = address("/methods", { topic: method });
  return h("a", { class: "accuracy", href, title: METHODS[method]?.[0] ?? method }, accuracy);
}

/** @param {Api.MapLink} link */
export function linkBadge(link) {
  if (isOverloaded(link, link.load)) return badge("bad", "Overloaded");
  if (isOverloaded(link, link.worstLoad)) return badge("bad", "Can overload");
  if (link.meetsTarget == null) return badge("neutral", "No target", "minus");
  return link.meetsTarget ? badge("good", "Meets target") : badge("bad", "Misses target");
}

/** @param {Api.DemandResult} demand */
export function demandBadge(demand) {
  if (demand.status === "unreachable") return badge("bad", "No path", "failed");
  if (demand.status === "overloaded") return badge("bad", "Overloaded");
  if (demand.worstThroughput === 0 && demand.throughput > 0)
    return badge("bad", "Can lose service");
  if (demand.meetsTarget == null) return badge("neutral", "No target", "minus");
  return demand.meetsTarget ? badge("good", "Meets target") : badge("bad", "Misses target");
}

/** @param {Api.Run["status"]} status */
export function statusBadge(status) {
  switch (status) {
    case "complete":
      return badge("good", "Complete");
    case "failed":
      return badge("warn", "Failed", "failed");
    case "cancelled":
      return badge("neutral", "Cancelled", "paused");
    default:
      return badge("neutral", status === "queued" ? "Queued" : "Running", "clock");
  }
}

/** @param {Api.Run} run */
export function runBadge({ status, breached }) {
  if (status !== "complete") return statusBadge(status);
  return breached ? badge("bad", "Needs attention") : badge("good", "Nothing missed");
}
