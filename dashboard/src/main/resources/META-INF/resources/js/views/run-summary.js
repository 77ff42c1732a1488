// What the list of runs and a run's own pages both say and offer.

import { deleteRun } from "../api/runs.js";
import { iconButton } from "../components/buttons.js";
import { confirmed } from "../components/confirm.js";
import { toast } from "../components/toast.js";
import { counted } from "../format/numbers.js";
import { moment } from "../format/time.js";

/** @param {Api.Run} run */
export const isUnderway = ({ status }) => status === "queued" || status === "running";

/** @param {Api.Run} run what it was made from */
export function runSource({ name, network, networkVersion, forecastId, plan, trigger, changes }) {
  return [
    network === name ? `Version ${networkVersion}` : `${network}, version ${networkVersion}`,
    forecastId != null && `forecast ${forecastId}`,
    changes > 0 && `what-if with ${counted(changes, "change")}`,
    trigger === "schedule" && `on schedule ${plan}`,
  ]
    .filter(Boolean)
    .join(" · ");
}

/** @param {Api.Run} run */
export const runOrigin = (run) => `${runSource(run)} · ${moment(run.createdAt)}`;

/**
 * @param {Api.Run} run
 * @param {() => void} afterwards
 */
export function deleteRunButton({ id, name }, afterwards) {
  const element = iconButton("trash", `Delete the run ${name}`, async () => {
    if (
      !(await confirmed(
        `Delete the run “${name}”?`,
        "Its results are removed for good. The network stays.",
        "Delete",
      ))
    )
      return;
    await deleteRun(id);
    toast("The run is deleted.");
    afterwards();
  });
  element.classList.add("planner");
  element.dataset.focus = id;
  return element;
}
