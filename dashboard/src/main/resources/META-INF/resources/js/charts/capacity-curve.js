import { capacity, need, percent, shortRate } from "../format/numbers.js";
import { chart } from "./chart.js";
/** @import { Marker } from "./chart.js" */

/**
 * Congestion against capacity, with the target, the need and what is installed marked.
 * @param {{name: string, curve: Api.Curve}[]} curves
 * @param {{target: number, needed: number, installed: Api.Figure}} marks
 * @param {AbortSignal} signal
 */
export function capacityCurve(curves, { target, needed, installed }, signal) {
  const capacities = curves.flatMap(({ curve }) => curve.points.map((point) => point.capacity));
  const marked = installed ? [needed, installed] : [needed];
  const [least, most] = [Math.min(...marked, ...capacities), Math.max(...marked, ...capacities)];
  /** @param {number} value how far along the axis it lies, to keep its label inside the chart */
  const along = (value) => (value - least) / (most - least || 1);
  /** @type {Marker[]} */
  const markers = [
    { axis: "y", value: target, label: `Target ${percent(target)}`, colour: "bad" },
    {
      axis: "x",
      value: needed,
      label: `Needed ${need(needed)}`,
      colour: "good",
      left: along(needed) > 0.75,
    },
  ];
  if (installed) {
    const label = `Installed ${capacity(installed)}`;
    markers.push({ axis: "x", value: installed, label, low: true, left: along(installed) > 0.3 });
  }
  const step = 10 ** Math.floor(Math.log10((most - least || most) / 4));
  return chart(
    {
      description: `Congestion falls as capacity grows, and meets the target of ${percent(target)} at ${need(needed)}.`,
      x: {
        title: "Capacity (bit/s)",
        format: capacity,
        ticks: shortRate,
        min: Math.max(0, Math.ceil(least / step - 1) * step),
        max: Math.floor(most / step + 1) * step,
      },
      y: {
        title: "Share of time congested",
        log: true,
        format: percent,
        ticks: (value) =>
          value < 1e-6 * 0.99 ? value.toExponential(0) : percent(value * (1 + 1e-9), 1),
        min: 10 ** Math.floor(Math.log10(target) - 3 + 1e-9),
        max: 1,
      },
      series: curves.map(({ name, curve }) => ({
        name,
        // Zero has no place on a log scale; the line leaves the chart at the bottom instead.
        points: curve.points.map((point) => [point.capacity, Math.max(point.congestion, 1e-30)]),
      })),
      markers,
    },
    signal,
  );
}
