import { themeColour, themeEvents } from "../app/theme.js";
import { fill, h } from "../components/dom.js";
import { tooltipContent } from "../components/tooltip.js";

const LIBRARY = "/webjars/echarts/dist/echarts.esm.min.js";

/**
 * @typedef {object} Series
  * @property {string} name
 * @property {string} [group] an entry of the legend that it shares with others
 
 * @property {[x: number | string, y: number | null][]} points
 * @property {string} [colour] a name from theme.css; by default the next series colour
 * @property {number} [line] which dash pattern, the second cue; by default the next one
 * @property {number} [shape] which symbol; by default the next one
 * @property {boolean} [bars]
 * @property {boolean} [symbols]
 * @property {string[]} [notes] a line of the tooltip for each point
 *
 * @typedef {object} Axis
 * @property {string} [title]
 * @property {(value: number) => string} [format] for the tooltip, and the ticks unless given
 * @property {(value: number) => string} [ticks]
 * @property {string[]} [categories]
 * @property {boolean} [log]
 * @property {boolean} [fitted] to the data, rather than starting at zero
 * @property {number} [min]
 * @property {number} [max]
 *
 * @typedef {{axis: "x" | "y", value: number, label: string, colour?: string, low?: boolean, left?: boolean}} Marker
 *
 * @typedef {object} Chart
 * @property {string} description for those who cannot see it
 * @property {Axis} x
 * @property {Axis} y
 * @property {Series[]} series
 * @property {Marker[]} [markers]
 * @property {boolean} [byPoint] the tooltip tells of one point, not of all at one x
 * @property {boolean} [tall]
 */

/** @typedef {{seriesIndex: number, dataIndex: number}} Hit */

const LINES = ["solid", "dashed", "dotted", [10, 4, 2, 4]];
const SYMBOLS = ["circle", "rect", "triangle", "diamond"];

/**
 * @param {Axis} axis
 * @param {boolean} vertical
 */
function axisOption(
  { title, format, ticks = format, categories, log, fitted, min, max },
  vertical,
) {
  const muted = themeColour("muted");
  const lineStyle = { color: themeColour("border") };
  return {
    type: categories ? "category" : log ? "log" : "value",
    data: categories,
    scale: fitted,
    min,
    max,
    name: title,
    nameLocation: vertical ? "end" : "middle",
    nameGap: vertical ? 14 : 30,
    nameTextStyle: { color: muted, align: vertical ? "left" : "center" },
    axisLabel: {
      color: muted,
      hideOverlap: true,
      ...(!vertical && min !== undefined && { showMinLabel: false, showMaxLabel: false }),
      ...(ticks && { formatter: (/** @type {number} */ value) => ticks(value) }),
    },
    axisLine: { show: !vertical, onZero: false, lineStyle },
    axisTick: { show: false },
    splitLine: { show: vertical, lineStyle: { ...lineStyle, opacity: 0.7 } },
  };
}

/**
 * @param {Series} series
 * @param {number} index
 */
function seriesOption({ name, group = name, points, colour, line, shape, bars, symbols }, index) {
  const color = themeColour(colour ?? `series-${(index % 5) + 1}`);
  const common = { name: group, data: points, itemStyle: { color }, emphasis: { disabled: true } };
  if (bars) {
    const hatched = {
      color: themeColour("surface"),
      dashArrayY: [2, 4],
      dashArrayX: [1, 0],
      rotation: 0.8 * index,
    };
    const itemStyle = { color, borderRadius: [3, 3, 0, 0], decal: index > 0 ? hatched : undefined };
    return { ...common, type: "bar", barMaxWidth: 30, itemStyle };
  }
  return {
    ...common,
    type: "line",
    showSymbol: symbols ?? false,
    symbol: symbols ? SYMBOLS[(shape ?? index) % SYMBOLS.length] : "none",
    symbolSize: points.length === 1 ? 13 : 7,
    lineStyle: {
      color,
      width: points.length === 1 ? 0 : 2.25,
      type: LINES[(line ?? index) % LINES.length],
    },
  };
}

/** @param {Marker} marker */
function markerOption({ axis, value, label, colour = "text", low, left }) {
  const color = themeColour(colour);
  const beside = {
    position: low ? "start" : "end",
    distance: -6,
    padding: [0, 6],
    align: left ? "right" : "left",
    verticalAlign: low ? "bottom" : "top",
  };
  const place = axis === "y" ? { position: "insideEndTop" } : beside;
  return {
    [`${axis}Axis`]: value,
    lineStyle: { color, width: 1.25, type: axis === "y" ? "dashed" : "solid" },
    label: {
      ...place,
      color,
      formatter: () => label,
      textBorderColor: themeColour("surface"),
      textBorderWidth: 3,
    },
  };
}

/** @param {Chart} spec */
function option({ x, y, series, markers = [], byPoint }) {
  const legend = series.length > 1;
  const markLine = { silent: true, symbol: "none", precision: 20, data: markers.map(markerOption) };
  return {
    animation: false,
    textStyle: { fontFamily: getComputedStyle(document.body).fontFamily },
    grid: {
      left: 8,
      right: 24,
      top: y.title ? 36 : 16,
      bottom: (x.title ? 32 : 4) + (legend ? 34 : 0),
      containLabel: true,
    },
    legend: {
      show: legend,
      type: "scroll",
      bottom: 0,
      data: series.map(({ name, group = name, symbols, bars }) => ({
        name: group,
        itemStyle: { opacity: symbols || bars ? 1 : 0 },
      })),
      pageIconColor: themeColour("text"),
      pageIconInactiveColor: themeColour("edge"),
      itemWidth: 32,
      itemGap: 18,
      textStyle: { color: themeColour("text") },
      pageTextStyle: { color: themeColour("muted") },
    },
    tooltip: {
      trigger: byPoint ? "item" : "axis",
      confine: true,
      className: "chart-tooltip",
      padding: 0,
      borderWidth: 0,
      backgroundColor: "transparent",
      // ECharts would parse a string as HTML, so the tooltip is built from nodes.
      formatter: (/** @type {Hit | Hit[]} */ hits) => {
        const points = [hits].flat().map(({ seriesIndex, dataIndex }) => {
          const { name, points: all, notes } = series[seriesIndex];
          return {
            name,
            at: all[dataIndex][0],
            value: all[dataIndex][1],
            note: notes?.[dataIndex],
          };
        });
        const { at, note } = points[0];
        return tooltipContent(
          typeof at === "number" && x.format ? x.format(at) : String(at),
          points.map(({ name, value }) => [
            name,
            value == null ? "–" : (y.format ?? String)(value),
          ]),
          note,
        );
      },
    },
    xAxis: axisOption(x, false),
    yAxis: axisOption(y, true),
    series: [...series.map(seriesOption), { type: "line", data: [], markLine }],
  };
}

/**
 * A line or bar chart that follows the theme and the width of the page.
 * @param {Chart} spec
 * @param {AbortSignal} signal frees it
 */
export function chart(spec, signal) {
  const element = h("div", {
    class: spec.tall ? "chart tall" : "chart",
    role: "img",
    "aria-label": spec.description,
  });
  import(LIBRARY).then(
    (echarts) => {
      /** @type {{setOption(option: object, replace: boolean): void, resize(): void, dispose(): void} | undefined} */
      let drawn;
      const paint = () => drawn?.setOption(option(spec), true);
      const sizes = new ResizeObserver(() => {
        if (signal.aborted || element.clientWidth === 0) return;
        if (drawn) return drawn.resize();
        drawn = echarts.init(element);
        paint();
      });
      sizes.observe(element);
      themeEvents.addEventListener("change", paint, { signal });
      signal.addEventListener("abort", () => {
        sizes.disconnect();
        setTimeout(() => drawn?.dispose(), 5000); // It stays in view until its successor is ready.
      });
    },
    () => fill(element, h("p", "state", "The chart could not be loaded. Reload the page.")),
  );
  return element;
}
