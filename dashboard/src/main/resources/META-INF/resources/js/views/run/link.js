import { getLink, getLinks } from "../../api/runs.js";
import { capacityCurve } from "../../charts/capacity-curve.js";
import { chart } from "../../charts/chart.js";
import { accuracyLink } from "../../components/badges.js";
import { card, columns, howItWorks, stack, stats, verdict } from "../../components/blocks.js";
import { h } from "../../components/dom.js";
import { meter } from "../../components/meters.js";
import { region } from "../../components/region.js";
import { emptyState } from "../../components/states.js";
import { table } from "../../components/table.js";
import { direction } from "../../format/names.js";
import {
  capacity,
  growthRoom,
  need,
  percent,
  rate,
  shortRate,
  timeInAnHour,
} from "../../format/numbers.js";
import { isOverloaded } from "../../format/overload.js";
import { demandCell, failureLink, linkAddress } from "./cells.js";
import { periodStepper } from "./periods.js";
/** @import { OpenRun } from "./frame.js" */

/** @type {(topology: Api.Topology, link: Api.Ends) => {id: string, from: string} | null} */
function wayBack({ links }, { id, to }) {
  const own = links.find((link) => link.id === id);
  const back = own?.oneWay
    ? links.find((link) => link.circuit != null && link.circuit === own.circuit && link.from === to)
    : own;
  return back && to != null ? { id: back.id, from: to } : null;
}

/** @type {(run: OpenRun, detail: Api.LinkDetail) => HTMLElement} */
function summary(run, { link, target }) {
  const { period, worstCongestion: congestion } = link;
  const overloaded = isOverloaded(link, link.worstLoad);
  const cause = overloaded ? link.worstFailure : link.worstCongestionFailure;
  let state = `carries ${rate(link.load)}`;
  if (overloaded) state = isOverloaded(link, link.load) ? "is overloaded" : "can be overloaded";
  else if (link.meetsTarget != null)
    state = link.meetsTarget ? "meets the target" : "misses the target";
  let finding = "";
  if (overloaded)
    finding = `it is offered ${rate(link.worstLoad)} and can carry ${capacity(link.capacity)}.`;
  else if (congestion != null)
    finding = `it is congested ${percent(congestion)} of the time, or ${timeInAnHour(congestion)} in a busy hour.`;
  const back = wayBack(run.topology, link);
  return verdict(
    link.meetsTarget == null ? "neutral" : link.meetsTarget ? "good" : "bad",
    `${direction(link)} ${state}${period == null ? "" : ` in ${period}`}.`,
    h(
      "p",
      "muted",
      finding &&
        (cause == null
          ? "With nothing failed, "
          : ["If ", failureLink(run, cause, period), " fails, "]),
      finding,
      target != null && ` The target is congestion at most ${percent(target)} of the time.`,
      link.firstBreach != null &&
        link.firstBreach !== period &&
        ` It first misses in ${link.firstBreach}.`,
      back && [" ", h("a", { href: linkAddress(run, back, period) }, "See the other direction")],
    ),
  );
}

/** @type {(run: OpenRun, link: Api.LinkResult) => HTMLElement} */
function keyFigures(run, link) {
  const inAnyCase = run.hasFailures ? "in the worst case" : "with nothing failed";
  return stats([
    {
      label: "Load, nothing failed",
      value: rate(link.load),
      note:
        link.capacity > 0
          ? `${percent(link.utilization)} of ${capacity(link.capacity)} on ${link.id}`
          : `nothing is installed on ${link.id}`,
    },
    {
      label: "Congested, nothing failed",
      value: percent(link.congestion),
      note: ["of the time · ", accuracyLink(link)],
    },
    link.worstFailure != null && {
      label: "Worst load",
      value: rate(link.worstLoad),
      note: ["without ", failureLink(run, link.worstFailure, link.period)],
    },
    link.bottleneck != null && {
      label: "The tree's bottleneck",
      value: percent(link.bottleneck),
      note: "of the time",
    },
    link.requiredCapacity != null && {
      label: "Capacity needed",
      value: need(link.requiredCapacity),
      note: inAnyCase,
    },
    link.headroom != null && {
      label: "Room to grow",
      value: growthRoom(link.headroom),
      note: inAnyCase,
    },
  ]);
}

/** @type {(detail: Api.LinkDetail, signal: AbortSignal) => HTMLElement} */
function curveCard({ link, curve, worstCurve, target }, signal) {
  const curves = [
    ...(curve ? [{ name: "Nothing failed", curve }] : []),
    ...(worstCurve ? [{ name: "Worst failure", curve: worstCurve }] : []),
  ];
  const needed =
    link.requiredCapacity ?? Math.max(...curves.map((each) => each.curve.requiredCapacity));
  return card(
    {
      title: "What more capacity would do",
      lead:
        target == null
          ? "No target is set, so 0.1% is shown as one."
          : "Congestion falls steeply as capacity is added.",
    },
    curves.length > 0
      ? capacityCurve(curves, { target: target ?? 0.001, needed, installed: link.capacity }, signal)
      : emptyState(
          "No curve",
          "It takes traffic whose transfers arrive at random, and this link has none.",
        ),
    howItWorks(
      "The curve takes this link alone, with its mix of access speeds, and asks how often the transfers in progress would want more than each capacity. Faster tiers make traffic burstier, so they need more room for the same load.",
    ),
  );
}

/** @type {(run: OpenRun, detail: Api.LinkDetail, signal: AbortSignal) => HTMLElement | null} */
function historyCard(run, { link, periods }, signal) {
  if (periods.length < 2) return null;
  /** @type {(name: string, of: (row: Api.LinkResult) => Api.Figure) => import("../../charts/chart.js").Series} */
  const series = (name, of) => ({
    name,
    symbols: true,
    points: periods.map((row) => [String(row.period), of(row)]),
  });
  const shown = [series("Load", (row) => row.load)];
  if (run.hasFailures) shown.push(series("Load in the worst failure", (row) => row.worstLoad));
  if (link.requiredCapacity != null)
    shown.push(series("Capacity needed", (row) => row.requiredCapacity));
  shown.push({
    ...series("Installed", (row) => row.capacity),
    colour: "text",
    line: 0,
    symbols: false,
  });
  return card(
    {
      title: "Load over time",
      lead: "An upgrade is due once the capacity needed passes what is installed.",
    },
    chart(
      {
        description: `Load goes from ${rate(periods[0].load)} to ${rate(periods.at(-1)?.load)}.`,
        x: { categories: periods.map((row) => String(row.period)) },
        y: { title: "bit/s", format: rate, ticks: shortRate },
        series: shown,
      },
      signal,
    ),
  );
}

/** @type {(run: OpenRun, title: string, rows: Api.Contribution[], period: Api.Name) => HTMLElement} */
function demandsCard(run, title, rows, period) {
  const share = rows.reduce((sum, row) => sum + row.share, 0);
  return card(
    {
      title,
      lead:
        rows.length > 0 &&
        (share < 0.9999
          ? `The ${rows.length} largest demands, which make ${percent(share)} of its load.`
          : "Every demand that crosses it."),
    },
    rows.length === 0
      ? emptyState(
          "No traffic",
          "With nothing failed, no demand crosses this link in this direction.",
        )
      : table(
          title,
          [
            {
              title: "Demand",
              cell: ({ demand, from, to }) => demandCell(run, { id: demand, from, to }, period),
            },
            { title: "Load", numeric: true, cell: (row) => rate(row.load) },
            {
              title: "Share of the link's load",
              numeric: true,
              cell: (row) => meter(Math.min(row.share, 1), false),
            },
          ],
          rows,
        ),
  );
}

/**
 * @param {import("../../app/page.js").Page} page
 * @param {OpenRun} run
 */
export function linkView(page, run) {
  const content = region(page, ["id", "from", "period"], async ({ signal }) => {
    const asked = { id: page.get("id"), period: run.period().id };
    // Where no direction is named, the worse one is what the reader came for.
    const worse = async () =>
      (await getLinks(run.id, { ...asked, sort: "risk", order: "desc", limit: 1 }, signal)).rows[0]
        ?.from;
    const detail = await getLink(
      run.id,
      { ...asked, from: page.get("from") ?? (await worse()) },
      signal,
    );
    const { link, demands, worstDemands } = detail;
    page.setTitle(`${direction(link)} · ${run.overview.name}`);
    return stack(
      summary(run, detail),
      keyFigures(run, link),
      columns(curveCard(detail, signal), historyCard(run, detail, signal)),
      columns(
        demandsCard(run, "What fills it", demands, link.period),
        worstDemands.length > 0 &&
          demandsCard(run, "What fills it in its worst failure", worstDemands, link.period),
      ),
    );
  });
  return [periodStepper(page, run, null), content];
}
