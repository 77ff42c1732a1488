import { listed } from "./names.js";
import { counted } from "./numbers.js";

/** @param {Api.Summary} summary what a network's files hold: "24 nodes, 38 links and 3 tiers" */
export function contents({ nodes, links, demands, tiers, periods, slices }) {
  const parts = Object.entries({
    node: nodes,
    link: links,
    demand: demands,
    tier: tiers,
    period: periods,
    slice: slices,
  });
  return listed(
    parts.filter(([, count]) => count > 0).map(([noun, count]) => counted(count, noun)),
  );
}
