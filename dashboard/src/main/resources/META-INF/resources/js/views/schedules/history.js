import { getHistory, getSavedPlan } from "../../api/plans.js";
import { runAddress } from "../../app/address.js";
import { statusBadge } from "../../components/badges.js";
import { card, pageHeader, stack } from "../../components/blocks.js";
import { linkButton } from "../../components/buttons.js";
import { h } from "../../components/dom.js";
import { emptyState } from "../../components/states.js";
import { pagedTable } from "../../components/table.js";
import { moment } from "../../format/time.js";
import { timingOf } from "./timing.js";

/** @param {import("../../app/page.js").Page} page */
export async function scheduleHistoryView(page) {
  const plan = await getSavedPlan(page.get("name") ?? "", page.signal);
  page.setTitle(plan.name);
  const history = pagedTable(page, {
    label: "History",
    async load(query, { signal, redrawAfter }) {
      const { firings: rows, total } = await getHistory(plan.name, query, signal);
      redrawAfter(3000);
      return { rows, total };
    },
    columns: [
      { title: "Started", cell: ({ at }) => moment(at) },
      {
        title: "Due",
        cell: ({ scheduledFor }) => (scheduledFor ? moment(scheduledFor) : "When asked"),
      },
      { title: "Status", cell: ({ status }) => statusBadge(status) },
      {
        title: "Outcome",
        cell: ({ runId, reason }) => [
          h("div", "prose reason", reason),
          runId && h("a", { href: runAddress(runId) }, "Open the run"),
        ],
      },
    ],
    empty: () =>
      emptyState(
        "It has not run yet",
        plan.nextFiring
          ? `The first run is due on ${moment(plan.nextFiring)}.`
          : "Start it with Run now.",
      ),
  });
  return stack(
    pageHeader(
      plan.name,
      `${plan.network} · ${timingOf(plan)}`,
      linkButton("All schedules", "#/schedules"),
    ),
    card({ title: "History" }, history),
  );
}
