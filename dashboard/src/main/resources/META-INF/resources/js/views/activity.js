import { pageHeader, tabs } from "../components/blocks.js";
import { h } from "../components/dom.js";

const VIEWS = [
  ["", "Runs"],
  ["rejected-events", "Rejected forecasts"],
  ["dead-letters", "Dead letters"],
];

/**
 * The heading and tabs over the runs and over what never became one.
 * @param {string} current
 * @param {import("../components/dom.js").Child} content
 */
export function activityFrame(current, content) {
  const items = VIEWS.map(([view, label]) => ({
    label,
    href: `#/${view}`,
    current: view === current,
  }));
  return h(
    "div",
    null,
    pageHeader(
      "Runs",
      "Each run takes a network and its traffic, and tells you where customers suffer and what to buy.",
    ),
    tabs("Runs and refused messages", items),
    content,
  );
}
