import { card, pageHeader, stack } from "../components/blocks.js";
import { h } from "../components/dom.js";
import { ACCURACIES, METHODS } from "../format/methods.js";

const TERMS = [
  [
    "Demand",
    "The traffic from one place to another in the busy hour, made of many separate transfers.",
  ],
  [
    "Tier",
    "A class of customers with the same access speed, such as 100 Mbit/s. No transfer goes faster than that.",
  ],
  [
    "Utilisation",
    "A link's average load over its capacity. It says how full the link is, but not whether anyone notices.",
  ],
  [
    "Congestion",
    "The share of time for which the transfers on a link could together go faster than it can carry. A target of 0.1% allows 3.6 seconds in a busy hour.",
  ],
  ["Speed", "Throughput: the size of a typical transfer over the time it takes."],
  [
    "Overloaded",
    "Offered more traffic than it can carry even on average. Transfers pile up, and there is no steady speed.",
  ],
  [
    "Room to grow",
    "How much a link's load may grow before it misses the congestion target: its headroom.",
  ],
  ["Risk group", "Links that fail together, such as the fibres in one duct."],
  ["Rule of thumb", "Upgrading a link when its utilisation passes a fixed level, often 50%."],
];

/** @param {import("../app/page.js").Page} page */
export function methodsView(page) {
  page.setTitle("How it works");
  /** @param {string[][]} entries each a term, its meaning and perhaps a key to be sought by */
  const glossary = (entries) =>
    h(
      "dl",
      "glossary",
      entries.map(([term, meaning, key]) =>
        h(
          "div",
          key === page.get("topic") ? "sought" : null,
          h("dt", null, term),
          h("dd", null, meaning),
        ),
      ),
    );
  return h(
    "div",
    "reading",
    stack(
      pageHeader("How it works", "From traffic and access speeds to what customers get."),
      card(
        { title: "The idea" },
        h(
          "p",
          null,
          "A link that is 70% full may be perfectly comfortable or visibly slow. It depends on how large the link is next to its customers' access speeds. Ten thousand small transfers even each other out; ten large ones do not.",
        ),
        h(
          "p",
          null,
          "Headroom treats traffic as transfers that come and go at random and share the links fairly. It uses a rule of sharing called balanced fairness, which is close to what TCP does and has one great merit: the answers depend only on the average load and the access speeds, and not on what the transfers are. Those are figures that a planner has.",
        ),
      ),
      card({ title: "The terms" }, glossary(TERMS)),
      card(
        { title: "How far to trust a figure", lead: "Every row says which of these it is." },
        glossary(
          Object.entries(ACCURACIES).map(([name, meaning]) => [
            name[0].toUpperCase() + name.slice(1),
            meaning,
          ]),
        ),
      ),
      card(
        {
          title: "The methods",
          lead: "Headroom picks the most exact one that fits the size of the problem.",
        },
        glossary(Object.entries(METHODS).map(([key, [name, meaning]]) => [name, meaning, key])),
      ),
    ),
  );
}
