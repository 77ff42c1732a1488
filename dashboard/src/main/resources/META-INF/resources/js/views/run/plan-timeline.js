import { button } from "../../components/buttons.js";
import { h } from "../../components/dom.js";
import { cost, counted, shortRate } from "../../format/numbers.js";
import { day } from "../../format/time.js";
import { linkAddress } from "./cells.js";
/** @import { OpenRun } from "./frame.js" */

const SHOWN_AT_FIRST = 12;

const REASONS = {
  congestion: "to keep congestion within the target",
  throughput: "to keep customers' speed within the target",
  utilization: "to stay under the rule's utilisation",
};

/** @type {(run: OpenRun, purchase: Api.Purchase) => HTMLElement} */
function purchaseItem(run, purchase) {
  const { link, period, modules, capacityBefore, capacityAfter, reason } = purchase;
  const bought = modules
    .map(({ count, capacity }) => `${count} × ${shortRate(capacity)}`)
    .join(" + ");
  return h(
    "a",
    {
      class: "purchase",
      href: linkAddress(run, { id: link }, period),
      title: `${link}: ${REASONS[reason]}`,
    },
    h("span", "main", run.names.circuit(link)),
    h("b", null, cost(purchase.cost)),
    h(
      "span",
      "detail",
      `${shortRate(capacityBefore)} → ${shortRate(capacityAfter)}`,
      reason === "throughput" && " · for speed",
    ),
    h("span", "detail", bought),
  );
}

/** @type {(run: OpenRun, purchases: Api.Purchase[]) => HTMLElement} */
function purchaseGrid(run, purchases) {
  const items = purchases
    .toSorted((a, b) => b.cost - a.cost)
    .map((each) => purchaseItem(run, each));
  const rest = items.splice(SHOWN_AT_FIRST);
  const more = button(
    `Show ${rest.length} more`,
    () => {
      more.replaceWith(...rest);
      rest[0].focus();
    },
    "quiet",
  );
  return h("div", "purchases", items, rest.length > 0 && more);
}

/**
 * Purchases period by period, down a line.
 * @param {OpenRun} run
 * @param {Api.Purchase[]} purchases
 */
export function planTimeline(run, purchases) {
  const steps = run.overview.periods.map(({ id, date }) => {
    const due = purchases.filter((each) => each.period === id);
    const spent = due.reduce((sum, each) => sum + each.cost, 0);
    return h(
      "li",
      due.length > 0 ? "due" : null,
      h(
        "div",
        "when",
        h("h3", null, id ?? "Now"),
        due.length > 0 && [
          date && h("p", "muted", `by ${day(date)}`),
          h("p", null, h("b", null, cost(spent)), ` for ${counted(due.length, "upgrade")}`),
        ],
      ),
      due.length > 0 ? purchaseGrid(run, due) : h("p", "muted", "Nothing to buy"),
    );
  });
  return h("ol", "timeline", steps);
}
