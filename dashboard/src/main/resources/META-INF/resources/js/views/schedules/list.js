import { deletePlan, listPlans, runPlan, setPaused } from "../../api/plans.js";
import { address, runAddress } from "../../app/address.js";
import { badge, statusBadge } from "../../components/badges.js";
import { card, pageHeader, stack } from "../../components/blocks.js";
import { button, iconButton, linkButton } from "../../components/buttons.js";
import { confirmed } from "../../components/confirm.js";
import { h } from "../../components/dom.js";
import { emptyState } from "../../components/states.js";
import { pagedTable, twoLines } from "../../components/table.js";
import { counted } from "../../format/numbers.js";
import { moment } from "../../format/time.js";
import { timingOf } from "./timing.js";

/** @type {(plan: Api.Plan, redraw: () => void) => HTMLElement} */
function planActions({ name, cron, paused }, redraw) {
  const remove = async () => {
    if (
      !(await confirmed(
        `Delete “${name}”?`,
        "It will not run again. The runs that it made stay.",
        "Delete",
      ))
    )
      return;
    await deletePlan(name);
    redraw();
  };
  const pause = button(paused ? "Resume" : "Pause", () => setPaused(name, !paused).then(redraw));
  pause.dataset.focus = `pause ${name}`;
  return h(
    "div",
    "actions planner",
    Boolean(cron) && pause,
    button("Run now", async () => location.assign(runAddress((await runPlan(name)).id))),
    linkButton("Edit", address("/schedules/edit", { name })),
    iconButton("trash", `Delete ${name}`, remove),
  );
}

/** @param {import("../../app/page.js").Page} page */
export function schedulesView(page) {
  page.setTitle("Schedules");
  let redraw = () => {};
  const plans = pagedTable(page, {
    label: "Schedules",
    async load(query, drawing) {
      redraw = drawing.redraw;
      const { plans: rows, total } = await listPlans(query, drawing.signal);
      drawing.redrawAfter(4000);
      return { rows, total };
    },
    columns: [
      {
        title: "Name",
        cell: ({ name, network, changes = [] }) =>
          twoLines(
            h(
              "a",
              { href: address("/schedules/history", { name }), title: "See its history" },
              name,
            ),
            [network, changes.length > 0 && ` · what-if with ${counted(changes.length, "change")}`],
          ),
      },
      { title: "Runs", cell: (plan) => twoLines(timingOf(plan), plan.cron && plan.zone) },
      {
        title: "Next, in your time",
        cell: ({ paused, nextFiring }) =>
          paused ? badge("neutral", "Paused", "paused") : moment(nextFiring),
      },
      {
        title: "Last",
        cell: ({ lastFiring: last }) =>
          last ? twoLines(statusBadge(last.status), moment(last.at)) : "Never",
      },
      { title: "", numeric: true, cell: (plan) => planActions(plan, () => redraw()) },
    ],
    empty: () =>
      emptyState(
        "No schedules yet",
        "A schedule runs a network again at set times, on its newest forecast. Saved what-ifs appear here too.",
      ),
  });
  return stack(
    pageHeader(
      "Schedules",
      "Plans that keep themselves up to date, and saved what-ifs.",
      linkButton("New schedule", "#/schedules/edit", "planner", "plus"),
    ),
    card({}, plans),
  );
}
