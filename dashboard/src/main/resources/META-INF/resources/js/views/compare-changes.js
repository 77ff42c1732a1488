import { getDemandChanges, getLinkChanges } from "../api/runs.js";
import { badge } from "../components/badges.js";
import { card } from "../components/blocks.js";
import { h } from "../components/dom.js";
import { searchFilter, segmentedFilter, selectFilter, toolbar } from "../components/filters.js";
import { region } from "../components/region.js";
import { emptyState } from "../components/states.js";
import { pagedTable } from "../components/table.js";
import { NONE, percent, rate } from "../format/numbers.js";
import { demandCell, linkCell } from "./run/cells.js";
/** @import { Page } from "../app/page.js" */
/** @import { Choices } from "../components/fields.js" */

const FILTERS = ["trend", "period", "q"];

const TRENDS = {
  better: () => badge("good", "Better"),
  worse: () => badge("bad", "Worse"),
  added: () => badge("neutral", "Added", "plus"),
  removed: () => badge("neutral", "Removed", "minus"),
};

/** @type {(format: (value: Api.Figure) => string, before: Api.Figure, after: Api.Figure) => HTMLElement} */
const shift = (format, before, after) =>
  h("span", null, h("span", "muted", `${format(before)} → `), format(after));

/** @type {(page: Page, comparison: Api.Comparison, dated: boolean) => HTMLElement} */
function changesTable(page, { before, after }, dated) {
  const chosen = () => ({
    before: before.id,
    after: after.id,
    ...Object.fromEntries(FILTERS.map((key) => [key, page.get(key)])),
  });
  /** @param {{trend: Api.Trend}} row */
  const runOf = ({ trend }) => (trend === "removed" ? before : after);
  const common = {
    filters: FILTERS,
    size: 15,
    empty: () =>
      emptyState("No change", "Nothing that passes these filters differs between the two runs."),
  };
  if (page.get("table") === "demands") {
    return pagedTable(page, {
      ...common,
      label: "Demands that changed",
      load: (query, { signal }) => getDemandChanges({ ...chosen(), ...query }, signal),
      columns: [
        {
          title: "Demand",
          cell: (row) => demandCell(runOf(row), { id: row.id, from: null, to: null }, row.period),
        },
        { title: "Tier", cell: (row) => row.tier ?? NONE },
        dated && { title: "Period", cell: (row) => row.period },
        { title: "Change", cell: (row) => TRENDS[row.trend]() },
        {
          title: "Speed",
          numeric: true,
          cell: (row) => shift(rate, row.throughputBefore, row.throughputAfter),
        },
        {
          title: "Speed at worst",
          numeric: true,
          cell: (row) => shift(rate, row.worstThroughputBefore, row.worstThroughputAfter),
        },
      ],
    });
  }
  return pagedTable(page, {
    ...common,
    label: "Links that changed",
    load: (query, { signal }) => getLinkChanges({ ...chosen(), ...query }, signal),
    columns: [
      {
        title: "Link",
        cell: (row) => linkCell(runOf(row), row, row.period),
      },
      dated && { title: "Period", cell: (row) => row.period },
      { title: "Change", cell: (row) => TRENDS[row.trend]() },
      {
        title: "Congested at worst",
        numeric: true,
        cell: (row) => shift(percent, row.congestionBefore, row.congestionAfter),
      },
      {
        title: "Utilisation at worst",
        numeric: true,
        cell: (row) => shift(percent, row.utilizationBefore, row.utilizationAfter),
      },
    ],
  });
}

/**
 * @param {Page} page
 * @param {Api.Comparison} comparison
 * @param {Api.Period[]} periods
 */
export function changesCard(page, comparison, periods) {
  /** @type {Choices} */
  const periodChoices = periods.map(({ id }) => [String(id), String(id)]);
  return card(
    {
      title: "What changed",
      lead: "The largest change comes first.",
    },
    toolbar(
      segmentedFilter(page, "table", "Rows", [
        ["links", "Links"],
        ["demands", "Demands"],
      ]),
      searchFilter(page, "Search"),
      selectFilter(page, "trend", "Change", [
        ["", "Any change"],
        ["worse", "Worse"],
        ["better", "Better"],
        ["added", "Added"],
        ["removed", "Removed"],
      ]),
      periods.length > 1 &&
        selectFilter(page, "period", "Period", [["", "All periods"], ...periodChoices]),
    ),
    region(page, ["table"], (drawing) =>
      changesTable(drawing.page, comparison, periods.length > 1),
    ),
  );
}
