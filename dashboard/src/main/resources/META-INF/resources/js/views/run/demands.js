import { getDemands, getTiers } from "../../api/runs.js";
import { accuracyLink, demandBadge } from "../../components/badges.js";
import { card, howItWorks, stats } from "../../components/blocks.js";
import { h } from "../../components/dom.js";
import { checkboxFilter, searchFilter, selectFilter, toolbar } from "../../components/filters.js";
import { speedMeter } from "../../components/meters.js";
import { region } from "../../components/region.js";
import { chosenOrder, pagedTable, twoLines } from "../../components/table.js";
import { capacity, percent, rate, whole } from "../../format/numbers.js";
import { duration } from "../../format/time.js";
import { csvButton, demandCell, failureLink, linkAddress, nothingMatches } from "./cells.js";
import { periodStepper } from "./periods.js";
/** @import { Choices } from "../../components/fields.js" */
/** @import { OpenRun } from "./frame.js" */

const ORDER = { sort: "quality", order: "asc" };

/** @param {Api.DemandResult} row */
function speedCell({ throughput, throughputLower, throughputUpper, transferTime }) {
  const [lower, upper] = [rate(throughputLower), rate(throughputUpper)];
  const details = [
    lower !== upper && `${lower} to ${upper}`,
    transferTime != null && `${duration(transferTime)} a transfer`,
  ];
  return twoLines(rate(throughput), details.filter(Boolean).join(" · "));
}

/** @type {(run: OpenRun, row: Api.DemandResult) => import("../../components/dom.js").Child} */
function statusCell(run, row) {
  const [blamed, ...others] = row.limitingLinks;
  const link =
    blamed &&
    h("a", { href: linkAddress(run, { id: blamed }, row.period) }, run.names.circuit(blamed));
  const more =
    others.length > 0 &&
    h(
      "span",
      { title: others.map((id) => run.names.circuit(id)).join(", ") },
      ` +${others.length}`,
    );
  return twoLines(demandBadge(row), link && ["held back by ", link, more]);
}

/**
 * @param {OpenRun} run
 * @returns {(import("../../components/table.js").Column<Api.DemandResult> | false)[]}
 */
function demandColumns(run) {
  const target = run.overview.targets.throughput;
  return [
    { title: "Demand", sort: "from", cell: (row) => demandCell(run, row, row.period) },
    {
      title: "Access speed",
      sort: "peak",
      cell: (row) => twoLines(row.peak == null ? "Unlimited" : capacity(row.peak), row.tier),
    },
    { title: "Status", sort: "quality", cell: (row) => statusCell(run, row) },
    { title: "Load", sort: "load", numeric: true, cell: (row) => rate(row.load) },
    {
      title: "Speed received",
      hint: "With nothing failed, and its bounds",
      sort: "throughput",
      first: "asc",
      numeric: true,
      cell: speedCell,
    },
    {
      title: "Of access speed",
      hint: "The tick marks the target",
      numeric: true,
      cell: (row) => speedMeter(row, target),
    },
    run.hasFailures
      ? {
          title: "At worst",
          hint: "The speed in its worst failure",
          sort: "worstThroughput",
          first: "asc",
          numeric: true,
          cell: ({ id, worstThroughput, worstFailure, worstAccuracy, accuracy, period }) =>
            twoLines(
              worstThroughput > 0
                ? `${rate(worstThroughput)}${worstAccuracy === accuracy ? "" : ` (${worstAccuracy})`}`
                : "No service",
              worstFailure != null && ["without ", failureLink(run, worstFailure, period, id)],
            ),
        }
      : {
          title: "Time slowed",
          hint: "The share of a transfer's time spent below its access speed",
          sort: "timeCongestion",
          numeric: true,
          cell: (row) => percent(row.timeCongestion),
        },
    { title: "Accuracy", sort: "accuracy", cell: accuracyLink },
  ];
}

/**
 * @param {Api.TierSummary} summary
 * @returns {import("../../components/blocks.js").Stat}
 */
function tierFigure({ tier, peak, rows, missing, medianThroughput, worstThroughput }) {
  return {
    label:
      tier == null
        ? "Demands with no tier: typical speed"
        : `${tier} (${capacity(peak)}): typical speed`,
    value: rate(medianThroughput),
    note: [
      worstThroughput > 0 ? `${rate(worstThroughput)} at worst · ` : "no service at worst · ",
      h("span", missing > 0 ? "bad" : null, `${whole(missing)} of ${whole(rows)} miss the target`),
    ],
  };
}

/**
 * @param {import("../../app/page.js").Page} page
 * @param {OpenRun} run
 */
export function demandsView(page, run) {
  const { tiers } = run.overview;
  const keys = ["q", "tier", "status", "missing"];
  const filters = () => ({
    period: run.period().id,
    ...Object.fromEntries(keys.map((key) => [key, page.get(key)])),
  });
  /** @type {Choices} */
  const tierChoices = tiers.map((tier) => [tier, tier]);
  return [
    region(page, ["period"], async ({ signal }) =>
      stats((await getTiers(run.id, { period: run.period().id }, signal)).tiers.map(tierFigure)),
    ),
    card(
      {
        title: "Demands",
        lead: "The speed that customers get between each pair of places, for each tier of access.",
      },
      periodStepper(page, run, "demand"),
      toolbar(
        searchFilter(page, "Search demands and nodes"),
        tiers.length > 1 && selectFilter(page, "tier", "Tier", [["", "All tiers"], ...tierChoices]),
        selectFilter(page, "status", "Service", [
          ["", "Served or not"],
          ["ok", "Served"],
          ["overloaded", "Overloaded"],
          ["unreachable", "No path"],
        ]),
        checkboxFilter(page, "missing", "Only those missing the target"),
        csvButton(page, run, "demands", () => ({ ...filters(), ...chosenOrder(page, ORDER) })),
      ),
      pagedTable(page, {
        label: "Demands",
        columns: demandColumns(run),
        filters: ["period", ...keys],
        order: ORDER,
        load: (query, { signal }) => getDemands(run.id, { ...filters(), ...query }, signal),
        empty: nothingMatches,
      }),
      howItWorks(
        "Speed is throughput: the size of a typical transfer over the time it takes. It equals the access speed on an empty network, and falls as links get congested. A tier's typical speed is the median over its demands.",
        "Where the figure is an estimate, the exact one lies in the range below it. Where it is simulated, the range is the 95% confidence interval. A demand that crosses an overloaded link has no steady speed, and shows 0.",
      ),
    ),
  ];
}
