import { getLinks } from "../../api/runs.js";
import { accuracyLink, linkBadge } from "../../components/badges.js";
import { card, howItWorks } from "../../components/blocks.js";
import { checkboxFilter, searchFilter, toolbar } from "../../components/filters.js";
import { meter } from "../../components/meters.js";
import { chosenOrder, pagedTable, twoLines } from "../../components/table.js";
import { NONE, capacity, growthRoom, need, percent, rate } from "../../format/numbers.js";
import { csvButton, failureLink, linkCell, nothingMatches } from "./cells.js";
import { periodStepper } from "./periods.js";
/** @import { OpenRun } from "./frame.js" */

const ORDER = { sort: "risk", order: "desc" };

/**
 * @param {OpenRun} run
 * @returns {(import("../../components/table.js").Column<Api.LinkResult> | false)[]}
 */
function linkColumns(run) {
  const { targets, periods } = run.overview;
  const sized = targets.congestion != null;
  return [
    { title: "Link", sort: "from", cell: (link) => linkCell(run, link, link.period) },
    { title: "Status", sort: "risk", first: "desc", cell: linkBadge },
    {
      title: "Load",
      sort: "load",
      numeric: true,
      cell: (link) => twoLines(rate(link.load), `of ${capacity(link.capacity)}`),
    },
    {
      title: "Utilisation",
      sort: "utilization",
      numeric: true,
      cell: (link) => meter(link.utilization),
    },
    {
      title: "Congested",
      hint: "Share of time, with nothing failed",
      sort: "congestion",
      numeric: true,
      cell: (link) => percent(link.congestion),
    },
    run.hasFailures && {
      title: "At worst",
      hint: "Share of time congested in the worst failure",
      sort: "worstCongestion",
      numeric: true,
      cell: ({ worstCongestion, worstCongestionFailure, worstFailure, period }) => {
        const cause = worstCongestionFailure ?? worstFailure;
        return twoLines(
          percent(worstCongestion),
          cause != null && ["without ", failureLink(run, cause, period)],
        );
      },
    },
    sized && {
      title: "Needs",
      hint: "The least capacity that meets the target",
      sort: "requiredCapacity",
      numeric: true,
      cell: (link) => need(link.requiredCapacity),
    },
    sized && {
      title: "Room to grow",
      hint: "How much more load it takes before missing the target",
      sort: "headroom",
      first: "asc",
      numeric: true,
      cell: (link) => growthRoom(link.headroom),
    },
    periods.length > 1 && {
      title: "First miss",
      sort: "firstBreach",
      cell: (link) => link.firstBreach ?? NONE,
    },
    { title: "Accuracy", sort: "accuracy", cell: accuracyLink },
  ];
}

/**
 * @param {import("../../app/page.js").Page} page
 * @param {OpenRun} run
 */
export function linksView(page, run) {
  const filters = () => ({
    period: run.period().id,
    q: page.get("q"),
    missing: page.get("missing"),
  });
  return card(
    {
      title: "Links",
      lead: "How often each direction of each link is congested, and how much capacity it needs.",
    },
    periodStepper(page, run),
    toolbar(
      searchFilter(page, "Search links and nodes"),
      checkboxFilter(page, "missing", "Only those missing the target"),
      csvButton(page, run, "links", () => ({ ...filters(), ...chosenOrder(page, ORDER) })),
    ),
    pagedTable(page, {
      label: "Links",
      columns: linkColumns(run),
      filters: ["period", "q", "missing"],
      order: ORDER,
      load: (query, { signal }) => getLinks(run.id, { ...filters(), ...query }, signal),
      empty: nothingMatches,
    }),
    howItWorks(
      "A link is congested while the access speeds of the transfers on it add up to more than its capacity, so that some of them must slow down.",
      "What a link needs, its room to grow and its status cover the intact network and every failure tested.",
    ),
  );
}
