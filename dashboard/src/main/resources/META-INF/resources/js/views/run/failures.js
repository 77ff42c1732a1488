import { getFailures } from "../../api/runs.js";
import { runAddress } from "../../app/address.js";
import { badge } from "../../components/badges.js";
import { card, howItWorks } from "../../components/blocks.js";
import { checkboxFilter, searchFilter, selectFilter, toolbar } from "../../components/filters.js";
import { meter } from "../../components/meters.js";
import { emptyState } from "../../components/states.js";
import { chosenOrder, pagedTable } from "../../components/table.js";
import { FAILURE_KINDS } from "../../format/names.js";
import { NONE, rate, whole } from "../../format/numbers.js";
import { circuitCell, csvButton, namedCell, nothingMatches } from "./cells.js";
import { periodStepper } from "./periods.js";
/** @import { OpenRun } from "./frame.js" */

const ORDER = { sort: "maxUtilization", order: "desc" };

/** @param {Api.FailureResult} row */
function outcome({ unreachableLoad, linksMissingTarget, demandsMissingTarget }) {
  if (unreachableLoad > 0) return badge("bad", "Cuts traffic off", "failed");
  return linksMissingTarget + demandsMissingTarget > 0
    ? badge("bad", "Targets missed")
    : badge("good", "Survived");
}

/**
 * @param {OpenRun} run
 * @returns {import("../../components/table.js").Column<Api.FailureResult>[]}
 */
function failureColumns(run) {
  return [
    {
      title: "What fails",
      sort: "id",
      cell: ({ id, kind, period }) =>
        namedCell(
          kind === "link" ? run.names.circuit(id) : id,
          id,
          runAddress(run.id, "", { period, failure: id, kind }),
        ),
    },
    { title: "Kind", sort: "kind", cell: (row) => FAILURE_KINDS[row.kind] },
    { title: "Outcome", cell: outcome },
    {
      title: "Busiest link",
      cell: ({ busiestLink, period }) =>
        busiestLink == null ? NONE : circuitCell(run, busiestLink, period),
    },
    {
      title: "Its utilisation",
      sort: "maxUtilization",
      numeric: true,
      cell: (row) => meter(row.maxUtilization),
    },
    {
      title: "Traffic cut off",
      sort: "unreachableLoad",
      numeric: true,
      cell: (row) => (row.unreachableLoad > 0 ? rate(row.unreachableLoad) : "None"),
    },
    {
      title: "Links off target",
      sort: "linksMissingTarget",
      numeric: true,
      cell: (row) => whole(row.linksMissingTarget),
    },
    {
      title: "Demands off target",
      sort: "demandsMissingTarget",
      numeric: true,
      cell: (row) => whole(row.demandsMissingTarget),
    },
  ];
}

/**
 * @param {import("../../app/page.js").Page} page
 * @param {OpenRun} run
 */
export function failuresView(page, run) {
  if (!run.hasFailures) {
    return card(
      {},
      emptyState(
        "No failures were tested",
        "Choose failures when you upload a network or run a what-if.",
      ),
    );
  }
  const filters = () => ({
    period: run.period().id,
    q: page.get("q"),
    kind: page.get("kind"),
    missing: page.get("missing"),
  });
  /** @type {import("../../components/fields.js").Choices} */
  const kinds = run.overview.options.failures.map((kind) => [kind, `${FAILURE_KINDS[kind]}s`]);
  return card(
    {
      title: "Failures",
      lead: "What happens when one thing fails. Pick one to see the traffic move on the map.",
    },
    periodStepper(page, run, null),
    toolbar(
      searchFilter(page, "Search failures by id"),
      kinds.length > 1 && selectFilter(page, "kind", "Kind", [["", "All kinds"], ...kinds]),
      checkboxFilter(page, "missing", "Only those that miss a target"),
      csvButton(page, run, "failures", () => ({ ...filters(), ...chosenOrder(page, ORDER) })),
    ),
    pagedTable(page, {
      label: "Failures",
      columns: failureColumns(run),
      filters: ["period", "q", "kind", "missing"],
      order: ORDER,
      load: (query, { signal }) => getFailures(run.id, { ...filters(), ...query }, signal),
      empty: nothingMatches,
    }),
    howItWorks(
      "Each circuit, node or shared-risk group is taken out in turn, and traffic is routed again over what is left. The counts include what already misses its target with nothing failed.",
    ),
  );
}
