import { cancelRun, getRun, repeatRun } from "../../api/runs.js";
import { runAddress } from "../../app/address.js";
import { reloadView } from "../../app/router.js";
import { card, pageHeader, stack, verdict } from "../../components/blocks.js";
import { button } from "../../components/buttons.js";
import { h } from "../../components/dom.js";
import { runProgress } from "../../components/meters.js";
import { region } from "../../components/region.js";
import { emptyState } from "../../components/states.js";
import { deleteRunButton, isUnderway, runOrigin } from "../run-summary.js";

/** @param {Api.Run} run */
function ended({ id, status, reason }) {
  const again = async () => location.assign(runAddress((await repeatRun(id)).id));
  return verdict(
    status === "failed" ? "bad" : "neutral",
    status === "failed" ? "This run could not be finished." : "This run was cancelled.",
    reason && h("p", "reason", reason),
    h("div", "actions", button("Run it again", again, "planner")),
  );
}

/**
 * A run with no result: its live progress, or why it ended.
 * @param {import("../../app/page.js").Page} page
 * @param {Api.Run} first
 */
export function unfinishedRun(page, first) {
  const header = pageHeader(
    first.name,
    runOrigin(first),
    deleteRunButton(first, () => location.assign("#/")),
  );
  if (!isUnderway(first)) return stack(header, ended(first));
  const cancel = button("Cancel the run", () => cancelRun(first.id), "planner");
  const progress = region(page, [], async ({ signal, redrawAfter }) => {
    const run = await getRun(first.id, {}, signal);
    if (isUnderway(run)) redrawAfter(500);
    else reloadView();
    const title = run.status === "queued" ? "Waiting for a worker" : "Working it out";
    return emptyState(title, runProgress(run), cancel);
  });
  return stack(header, card({}, progress));
}
