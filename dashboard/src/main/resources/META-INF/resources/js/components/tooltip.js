import { h } from "./dom.js";

/**
 * The inside of a tooltip, on the map and on charts alike.
 * @param {string} title
 * @param {[label: string, value: string][]} facts
 * @param {string} [note]
 */
export function tooltipContent(title, facts, note) {
  return h(
    "div",
    "tooltip",
    h("strong", null, title),
    facts.length > 0 &&
      h(
        "dl",
        null,
        facts.map(([label, value]) => [h("dt", null, label), h("dd", null, value)]),
      ),
    note && h("p", "muted", note),
  );
}
