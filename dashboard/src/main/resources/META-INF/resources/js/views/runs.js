import { deletedRuns, listRuns } from "../api/runs.js";
import { runAddress } from "../app/address.js";
import { runBadge } from "../components/badges.js";
import { card } from "../components/blocks.js";
import { button, linkButton } from "../components/buttons.js";
import { h } from "../components/dom.js";
import { searchFilter, selectFilter, toolbar } from "../components/filters.js";
import { runProgress } from "../components/meters.js";
import { emptyState } from "../components/states.js";
import { pagedTable, twoLines } from "../components/table.js";
import { moment } from "../format/time.js";
import { activityFrame } from "./activity.js";
import { deleteRunButton, isUnderway, runSource } from "./run-summary.js";

const FILTERS = ["q", "status", "network"];

/** @param {import("../app/page.js").Page} page */
export function runsView(page) {
  page.setTitle("Runs");
  let redraw = () => {};
  const showAll = () => page.set({ q: null, status: null, network: null, page: null });
  const onlyNetwork = h("span");
  page.watch(["network"], () => {
    const network = page.get("network");
    onlyNetwork.replaceChildren(network ? button(`Only ${network}`, showAll, "", "close") : "");
  });
  const runs = pagedTable(page, {
    label: "Runs",
    filters: FILTERS,
    async load(query, drawing) {
      const filters = Object.fromEntries(FILTERS.map((key) => [key, page.get(key)]));
      const { runs: found, total } = await listRuns({ ...filters, ...query }, drawing.signal);
      redraw = drawing.redraw;
      drawing.redrawAfter(found.some(isUnderway) ? 1000 : 4000);
      const rows = found.filter(({ id }) => !deletedRuns.has(id));
      return { rows, total: total - (found.length - rows.length) };
    },
    columns: [
      {
        title: "Run",
        cell: (run) => twoLines(h("a", { href: runAddress(run.id) }, run.name), runSource(run)),
      },
      { title: "Status", cell: runBadge },
      {
        title: "Finding",
        cell: (run) =>
          isUnderway(run) ? runProgress(run) : h("span", "prose clamp", run.verdict ?? run.reason),
      },
      { title: "Started", cell: (run) => moment(run.createdAt) },
      { title: "", numeric: true, cell: (run) => deleteRunButton(run, () => redraw()) },
    ],
    empty: () =>
      FILTERS.some((key) => page.get(key))
        ? emptyState(
            "No run matches",
            "Try other words, or another status.",
            button("Show all runs", showAll),
          )
        : emptyState(
            "No runs yet",
            "Upload a network as you have it, in a spreadsheet or a topology file, and get from there to an upgrade plan.",
            linkButton("Upload a network", "#/upload", "primary planner", "upload"),
            linkButton("Size one link", "#/calculator"),
          ),
  });
  const status = selectFilter(page, "status", "Status", [
    ["", "Any status"],
    ["complete", "Complete"],
    ["running", "Running"],
    ["queued", "Queued"],
    ["failed", "Failed"],
    ["cancelled", "Cancelled"],
  ]);
  return activityFrame(
    "",
    card({}, toolbar(searchFilter(page, "Search runs"), status, onlyNetwork), runs),
  );
}
