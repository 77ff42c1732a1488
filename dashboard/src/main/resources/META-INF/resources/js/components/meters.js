import { NONE, percent, whole } from "../format/numbers.js";
import { h } from "./dom.js";

/**
 * @param {string} look
 * @param {number} from a fraction of the track
 * @param {number} to
 */
function span(look, from, to) {
  const element = h("i", look);
  element.style.left = `${100 * Math.min(from, 1)}%`;
  element.style.width = `${100 * (Math.min(to, 1) - Math.min(from, 1))}%`;
  return element;
}

/**
 * A percentage beside a small bar.
 * @param {Api.Figure} fraction
 * @param {boolean} [fullIsBad]
 */
export function meter(fraction, fullIsBad = true) {
  if (fraction == null) return NONE;
  const bar = h(
    "span",
    "track",
    span(fullIsBad && fraction >= 1 ? "fill bad" : "fill", 0, fraction),
  );
  return h("span", "meter", percent(fraction), bar);
}

/**
 * A speed as a share of its peak, with its bounds and the target marked.
 * @param {Api.DemandResult} demand
 * @param {Api.Figure} target
 */
export function speedMeter({ peak, throughput, throughputLower, throughputUpper }, target) {
  if (peak == null) return NONE;
  return h(
    "span",
    "meter",
    percent(throughput / peak),
    h(
      "span",
      "track",
      span("range", throughputLower / peak, throughputUpper / peak),
      span("fill", 0, throughput / peak),
      target != null && span("mark", target, target),
    ),
  );
}

/** @param {Api.Run} run */
export function runProgress({ progress: { done, total } }) {
  return h(
    "span",
    "progress",
    h("progress", { max: total || 1, value: total > 0 ? done : null, "aria-label": "Progress" }),
    total > 0 ? `${whole(done)} of ${whole(total)} steps` : "Waiting to start",
  );
}
