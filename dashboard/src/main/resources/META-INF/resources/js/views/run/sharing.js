import { getSharingRules } from "../../api/runs.js";
import { chart } from "../../charts/chart.js";
import { card, howItWorks, stack, verdict, warningList } from "../../components/blocks.js";
import { h } from "../../components/dom.js";
import { selectFilter } from "../../components/filters.js";
import { region } from "../../components/region.js";
import { table, twoLines } from "../../components/table.js";
import { NONE, percent, rate, shortRate } from "../../format/numbers.js";
/** @import { Series } from "../../charts/chart.js" */

/** @type {Record<string, string | undefined>} */
const RULES = {
  balanced: "Balanced fairness",
  "max-min": "Max-min",
  proportional: "Proportional",
  "alpha 2": "Alpha 2 (like TCP)",
};

/** @param {string} rule */
const ruleName = (rule) => RULES[rule] ?? rule;

/** @param {Api.RulePoint} point a simulation that ran out of budget leaves its interval open at 0 */
const measured = ({ accuracy, throughputLower }) => accuracy !== "simulated" || throughputLower > 0;

/** @param {Api.RuleCurve} curve */
const subjectOf = ({ id, tier }) =>
  id == null ? "All traffic" : tier == null ? id : `${id}, ${tier}`;

/**
 * How far apart the rules put some traffic at any one load, as a fraction of the best.
 * @param {Api.RuleComparison} comparison
 * @param {string} subject
 */
function spread({ curves }, subject) {
  const points = curves
    .filter((curve) => subjectOf(curve) === subject)
    .flatMap((curve) => curve.points)
    .filter(measured);
  const gaps = points.map(({ utilization, throughput }) => {
    const best = Math.max(
      ...points.filter((each) => each.utilization === utilization).map((each) => each.throughput),
    );
    return best > 0 ? 1 - throughput / best : 0;
  });
  return Math.max(0, ...gaps);
}

/**
 * @param {Api.RuleComparison} comparison
 * @param {string[]} subjects
 * @param {AbortSignal} signal
 */
function rulesChart({ rules, curves }, subjects, signal) {
  const shown = curves.filter((curve) => subjects.includes(subjectOf(curve)));
  const fixed = shown.every(({ points }) => points.length === 1);
  /** @type {Series[]} */
  const series = fixed
    ? rules.map((rule) => ({
        name: ruleName(rule),
        bars: true,
        points: shown
          .filter((curve) => curve.rule === rule)
          .map((curve) => [subjectOf(curve), curve.points[0].throughput]),
      }))
    : shown.map((curve) => ({
        name:
          subjects.length > 1
            ? `${subjectOf(curve)}: ${ruleName(curve.rule)}`
            : ruleName(curve.rule),
        group: ruleName(curve.rule),
        colour: `series-${rules.indexOf(curve.rule) + 1}`,
        line: subjects.length > 1 ? subjects.indexOf(subjectOf(curve)) : rules.indexOf(curve.rule),
        symbols: true,
        shape: rules.indexOf(curve.rule),
        points: curve.points.map((point) => [
          point.utilization,
          measured(point) ? point.throughput : null,
        ]),
      }));
  if (!fixed && subjects.length > 1) {
    // Colour and shape tell the rule, and these entries of the legend say what the dashes tell.
    series.push(...subjects.map((name, line) => ({ name, line, colour: "muted", points: [] })));
  }
  const x = fixed
    ? { categories: subjects }
    : { title: "Utilisation of the busiest link", format: percent, fitted: true, max: 1 };
  const y = { title: "Speed of a transfer (bit/s)", format: rate, ticks: shortRate };
  return chart(
    {
      description: "Speed under each sharing rule; the table below has the figures.",
      x,
      y,
      series,
      tall: true,
    },
    signal,
  );
}

/**
 * @param {Api.RuleComparison} comparison
 * @param {string[]} subjects
 */
function rulesTable({ rules, curves }, subjects) {
  const rows = subjects.flatMap((subject) => {
    const own = curves.filter((curve) => subjectOf(curve) === subject);
    const loads = new Set(own.flatMap(({ points }) => points.map((point) => point.utilization)));
    return [...loads].map((utilization) => ({ subject, own, utilization }));
  });
  /** @type {(rule: string) => import("../../components/table.js").Column<typeof rows[number]>} */
  const column = (rule) => ({
    title: ruleName(rule),
    numeric: true,
    cell: ({ own, utilization }) => {
      const point = own
        .find((curve) => curve.rule === rule)
        ?.points.find((each) => each.utilization === utilization);
      if (!point) return NONE;
      if (!measured(point)) return h("span", "muted", "Not measured");
      const range = `${point.accuracy}: ${rate(point.throughputLower)} to ${rate(point.throughputUpper)}`;
      return twoLines(rate(point.throughput), point.accuracy !== "exact" && range);
    },
  });
  return table(
    "Speed by sharing rule",
    [
      { title: "Traffic", cell: (row) => row.subject },
      rows.length > subjects.length && {
        title: "Busiest link",
        numeric: true,
        cell: (row) => percent(row.utilization),
      },
      ...rules.map(column),
    ],
    rows,
  );
}

/**
 * @param {import("../../app/page.js").Page} page
 * @param {import("./frame.js").OpenRun} run
 */
export function sharingView(page, run) {
  const draw = async () => {
    const comparison = await getSharingRules(run.id, {}, page.signal);
    const all = [...new Set(comparison.curves.map(subjectOf))];
    const demands = [...new Set(comparison.curves.filter(({ id }) => id != null).map(subjectOf))];
    const together = demands.length > 1 && demands.length <= 3;
    /** @type {import("../../components/fields.js").Choices} */
    const choices = all.map((subject) => [subject, subject]);
    if (together) choices.unshift(["", "Each demand"]);
    const usual = all.toSorted((a, b) => spread(comparison, b) - spread(comparison, a))[0];
    const subjects = () => {
      const chosen = all.find((subject) => subject === page.get("traffic"));
      return chosen ? [chosen] : together ? demands : [usual];
    };
    return stack(
      verdict(
        "neutral",
        comparison.verdict,
        h(
          "p",
          "muted",
          "Headroom plans with balanced fairness unless told otherwise. Real networks run TCP, which divides a busy link a little differently. This shows how much that matters here.",
        ),
      ),
      warningList(comparison.notes),
      card(
        {
          title: "Speed as the load rises",
          lead: "Where the lines lie together, the answer holds whichever rule the network follows.",
          actions: selectFilter(page, "traffic", "Traffic", choices, together ? "" : usual),
        },
        region(page, ["traffic"], ({ signal }) => [
          rulesChart(comparison, subjects(), signal),
          rulesTable(comparison, subjects()),
        ]),
        howItWorks(
          "All demands of the first period are scaled together, from a nearly idle network to a nearly full one. Max-min gives the slowest transfer as much as it can have. Proportional fairness favours short routes. Alpha 2 is a common model of TCP.",
          "Balanced fairness ignores weights. The other rules honour them, and are solved as a Markov chain where that fits and simulated otherwise.",
        ),
      ),
    );
  };
  return region(
    page,
    [],
    draw,
    "Solving this network under each sharing rule. On a backbone this can take a minute the first time.",
  );
}
