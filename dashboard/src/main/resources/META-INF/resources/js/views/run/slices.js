import { getSlices } from "../../api/runs.js";
import { chart } from "../../charts/chart.js";
import { accuracyLink } from "../../components/badges.js";
import { card, columns, howItWorks, stack, stats, verdict } from "../../components/blocks.js";
import { h } from "../../components/dom.js";
import { selectFilter, toolbar } from "../../components/filters.js";
import { region } from "../../components/region.js";
import { emptyState } from "../../components/states.js";
import { table, twoLines } from "../../components/table.js";
import { NONE, capacity, figure, percent, rate, shortRate } from "../../format/numbers.js";
import { csvButton } from "./cells.js";
/** @import { Marker, Series } from "../../charts/chart.js" */

/** The least blocking that a logarithmic chart shows; anything less is drawn at this. */
const FLOOR = 1e-7;

/** @param {Api.Figure} value */
const index = (value) => (value == null ? NONE : value.toFixed(3));

/** @type {(sliced: Api.SlicedLink, signal: AbortSignal) => HTMLElement} */
function tradeOffCard(sliced, signal) {
  /** @type {(name: string, policies: Pick<Api.Policy, "blocking" | "fairnessIndex">[]) => Series} */
  const series = (name, policies) => ({
    name,
    symbols: true,
    points: policies.flatMap(({ fairnessIndex, blocking }) =>
      fairnessIndex == null ? [] : [[fairnessIndex, blocking]],
    ),
  });
  const sweep = sliced.sweep.filter(({ fairnessIndex }) => fairnessIndex != null);
  return card(
    {
      title: "Blocking against fairness",
      lead: "Each point is one reservation. Lower and further right is better.",
    },
    sweep.length === 0
      ? emptyState(
          "No fairness index",
          "These slices refuse too few sessions for one to be worked out.",
        )
      : chart(
          {
            description: "Sessions refused against the fairness index, as the reservation rises.",
            byPoint: true,
            x: {
              title: "Fairness index (1 is perfectly fair)",
              format: (value) => `Fairness ${index(value)}`,
              ticks: (value) => figure(value, 4),
              fitted: true,
            },
            y: { title: "Sessions refused", format: percent, fitted: true },
            series: [
              {
                ...series("Rising reservation", sweep),
                notes: sweep.map((each) => `Reserving ${capacity(each.reservation)} a slice`),
              },
              series("No reservation", [sliced.completeSharing]),
              series("Fixed partitions", [sliced.completePartitioning]),
              series("As configured", [sliced]),
            ],
          },
          signal,
        ),
  );
}

/** @type {(sliced: Api.SlicedLink, signal: AbortSignal) => HTMLElement} */
function protectionCard({ sweep, recommendation: { blockingTarget, reservation } }, signal) {
  /** @type {[number, number][]} */
  const points = sweep.flatMap((each) =>
    each.floodBlocking == null
      ? []
      : [[each.reservation ?? 0, Math.max(FLOOR, each.floodBlocking)]],
  );
  /** @type {Marker[]} */
  const markers = [
    { axis: "y", value: blockingTarget, label: `Target ${percent(blockingTarget)}`, colour: "bad" },
  ];
  if (reservation != null)
    markers.push({
      axis: "x",
      value: reservation,
      label: `Recommended ${capacity(reservation)}`,
      colour: "good",
    });
  const least = Math.min(blockingTarget / 2, ...points.map(([, blocking]) => blocking));
  return card(
    {
      title: "Protection from a flood",
      lead: "What a well-behaved slice suffers while another floods the link.",
    },
    points.length === 0
      ? emptyState("Nobody to protect", "It takes two slices for one to flood the other.")
      : chart(
          {
            description:
              "Sessions refused to a well-behaved slice during a flood, as the reservation rises.",
            x: { title: "Reservation for each slice (bit/s)", format: capacity, ticks: shortRate },
            y: {
              title: "Its sessions refused",
              log: true,
              format: percent,
              min: 10 ** Math.floor(Math.log10(least)),
              max: 1,
            },
            series: [{ name: "Sessions refused", symbols: true, points }],
            markers,
          },
          signal,
        ),
  );
}

/** @type {(sliced: Api.SlicedLink, slices: Api.SliceResult[]) => HTMLElement} */
function slicesTable({ completeSharing, completePartitioning }, slices) {
  /** @type {(policy: Api.Policy, id: string) => string} */
  const under = (policy, id) => percent(policy.slices.find((slice) => slice.id === id)?.blocking);
  return table(
    "Slices",
    [
      {
        title: "Slice",
        cell: (row) =>
          twoLines(
            row.id,
            `${capacity(row.provisioned)} leased, ${capacity(row.reservation)} reserved`,
          ),
      },
      {
        title: "Carried",
        numeric: true,
        cell: (row) => twoLines(rate(row.carried), `of ${rate(row.offered)} offered`),
      },
      {
        title: "Sessions refused",
        numeric: true,
        cell: (row) =>
          twoLines(
            percent(row.blocking),
            row.blockingLower < row.blockingUpper &&
              `${percent(row.blockingLower)} to ${percent(row.blockingUpper)}`,
          ),
      },
      {
        title: "With no reservation",
        hint: "Complete sharing",
        numeric: true,
        cell: (row) => under(completeSharing, row.id),
      },
      {
        title: "With fixed partitions",
        hint: "Complete partitioning",
        numeric: true,
        cell: (row) => under(completePartitioning, row.id),
      },
      {
        title: "Feels like",
        hint: "Equivalent capacity: the private link that would refuse as many sessions",
        numeric: true,
        cell: (row) => rate(row.equivalentCapacity),
      },
      {
        title: "Of its fair share",
        hint: "Fairness ratio",
        numeric: true,
        cell: (row) => percent(row.fairnessRatio),
      },
      { title: "Accuracy", cell: accuracyLink },
    ],
    slices,
  );
}

/** @param {Api.SlicedLink} sliced */
function keyFigures({
  recommendation,
  blocking,
  carried,
  capacity: installed,
  fairnessIndex,
  completeSharing,
  completePartitioning,
}) {
  const { reservation, floodBlocking } = recommendation;
  return stats([
    {
      label: "Recommended reservation",
      value: reservation == null ? "None" : capacity(reservation),
      note: floodBlocking != null && `${percent(floodBlocking)} refused during a flood`,
    },
    {
      label: "Sessions refused now",
      value: percent(blocking),
      note: `${percent(completePartitioning.blocking)} with fixed partitions`,
    },
    {
      label: "Fairness now",
      value: index(fairnessIndex),
      note: `${index(completeSharing.fairnessIndex)} with no reservation; 1 is best`,
    },
    { label: "Carried", value: rate(carried), note: `of ${capacity(installed)}` },
  ]);
}

/**
 * @param {import("../../app/page.js").Page} page
 * @param {import("./frame.js").OpenRun} run
 */
export function slicesView(page, run) {
  return region(page, [], async () => {
    const { slices, slicedLinks } = await getSlices(run.id, {}, page.signal);
    if (slicedLinks.length === 0)
      return card({}, emptyState("No slices", "No link of this network is leased out in slices."));
    const choice = selectFilter(
      page,
      "link",
      "Link",
      slicedLinks.map(({ link }) => [link, link]),
      slicedLinks[0].link,
    );
    const content = region(page, ["link"], ({ signal, page: part }) => {
      const sliced = slicedLinks.find(({ link }) => link === page.get("link")) ?? slicedLinks[0];
      return stack(
        verdict(
          "neutral",
          sliced.recommendation.explanation,
          h(
            "p",
            "muted",
            `Customers lease slices of ${sliced.link} and may borrow what others leave idle. A reservation holds room back so that a quiet customer can still get in.`,
          ),
        ),
        keyFigures(sliced),
        columns(tradeOffCard(sliced, signal), protectionCard(sliced, signal)),
        card(
          {
            title: "Each slice",
            lead: "Sessions refused as configured, beside the two extremes.",
            actions: csvButton(part, run, "slices", () => ({})),
          },
          slicesTable(
            sliced,
            slices.filter(({ link }) => link === sliced.link),
          ),
          howItWorks(
            `This is stochastic fair sharing with ${sliced.admission} admission. A session is let in only if it leaves the reservations free of all slices that use less of their own lease.`,
            "A slice feels like the private link on which Erlang's formula would refuse as many of its sessions. Fairness is Jain's index over each slice's ratio of that to its fair share.",
          ),
        ),
      );
    });
    return stack(slicedLinks.length > 1 && toolbar(choice), content);
  });
}
