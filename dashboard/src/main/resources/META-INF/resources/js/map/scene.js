import { svg } from "../components/dom.js";
import { arrowPath, circlePath, crossPath, curvePath, pointOn, strokeOf } from "./geometry.js";
import { arcKey } from "./graph.js";
import { graticule } from "./graticule.js";
import { placeLabels } from "./labels.js";
/** @import { Arc, Graph, Point } from "./graph.js" */
/** @import { Stroke } from "./geometry.js" */
/** @import { Look, Mark, Painting } from "./paintings.js" */

/** @typedef {{arc: Arc, mark: Mark | undefined, look: Look, stroke: Stroke, pointed: boolean}} Drawn */

/**
 * Each look's width, which tells it apart without colour. Later ones are drawn on top.
 * @type {Record<Look, number>}
 */
const WIDTHS = {
  idle: 1.25,
  calm: 1.75,
  less: 2.5,
  busy: 2.75,
  failed: 2,
  near: 3.5,
  path: 4,
  more: 4.5,
  miss: 5.25,
  over: 6.5,
};
const LOOKS = /** @type {Look[]} */ (Object.keys(WIDTHS));
const TROUBLE = LOOKS.indexOf("path");

/**
 * Lines of one look, as a few paths however many links there are.
 * @param {Look} look
 * @param {{stroke: Stroke, pointed: boolean}[]} lines
 * @param {number} weight thins the lines of a crowded map
 */
export function linesOf(look, lines, weight) {
  const width = WIDTHS[look] * weight;
  const d = lines.map(({ stroke }) => curvePath(stroke)).join("");
  const tips = lines.map(({ stroke, pointed }) =>
    pointed ? arrowPath(stroke, 3 + 1.4 * width) : "",
  );
  return svg(
    "g",
    `look-${look}`,
    svg("path", { class: "line", d, "stroke-width": width }),
    look === "over" && svg("path", { class: "stripes", d, "stroke-width": width / 3 }),
    svg("path", { class: "tips", d: tips.join(""), "stroke-width": width * 0.7 }),
  );
}

/**
 * @param {Graph} graph
 * @param {Point[]} pixels
 * @param {Drawn[]} drawn
 * @param {string[]} stressed
 * @returns {import("./labels.js").Label[]} the most telling first
 */
function labelsOf({ vertices }, pixels, drawn, stressed) {
  const worst = vertices.map(() => 0);
  for (const { arc, look } of drawn) {
    const rank = LOOKS.indexOf(look);
    if (rank >= TROUBLE)
      for (const end of [arc.tail, arc.head]) worst[end] = Math.max(worst[end], rank);
  }
  const ofNodes = vertices.flatMap(({ name, neighbours }, i) => {
    if (name == null) return [];
    const rank = stressed.includes(name) ? LOOKS.length : worst[i];
    const around = neighbours.map((next) => pixels[next]);
    return [
      {
        text: name,
        anchor: pixels[i],
        around,
        strong: rank > 0,
        order: rank * 1e6 + around.length,
      },
    ];
  });
  const ofBareLinks = drawn.flatMap(({ arc, mark, look, stroke }) => {
    if (arc.ends.from != null) return [];
    const outer =
      vertices[arc.head].neighbours.length === 1 && vertices[arc.tail].neighbours.length > 1;
    const [anchor, around] = outer
      ? [stroke.end, [stroke.start]]
      : [pointOn(stroke, 0.5), [stroke.start, stroke.end]];
    const rank = LOOKS.indexOf(look);
    return [
      {
        text: arc.ends.id,
        anchor,
        around,
        strong: rank >= TROUBLE,
        order: rank * 1e6 + (mark?.severity ?? 0),
      },
    ];
  });
  return [...ofNodes, ...ofBareLinks].sort((a, b) => b.order - a.order);
}

/** @param {Mark | undefined} mark */
export const isNotable = (mark) =>
  mark !== undefined && !["idle", "calm", "failed"].includes(mark.look);

/**
 * The share of its line that a direction takes. One with something to show takes the most.
 * @param {Mark | undefined} own
 * @param {Mark | undefined} back
 * @param {boolean} oneSided whether traffic is expected to go one way, as on a path or in a tree
 */
function reachOf(own, back, oneSided) {
  if (isNotable(own) === isNotable(back)) return 0.5;
  if (!isNotable(own)) return 0.25;
  return oneSided ? 1 : 0.75;
}

/**
 * @param {Arc} arc
 * @param {Painting} painting
 * @param {import("./layout.js").Layout} layout
 * @param {{pixels: Point[], weight: number, roomy: boolean}} screen
 * @returns {Drawn}
 */
function shapeOf(arc, { marks, continuous }, { kind }, { pixels, weight, roomy }) {
  const mark = marks.get(arcKey(arc.ends));
  const back = arc.back ? marks.get(arcKey(arc.back)) : undefined;
  const look = mark?.look ?? "idle";
  const oneSided = continuous || (kind === "tree" && back?.link.load === 0);
  const reach = arc.back ? reachOf(mark, back, oneSided) : 1;
  // On a crowded map only the notable directions have arrowheads; zooming in brings the rest.
  const spare = look === "calm" && Boolean(mark?.link.load) && (roomy || !arc.back);
  const pointed = arc.ends.from != null && (isNotable(mark) || spare);
  const gap = pointed ? (reach === 1 ? 6.5 : 1.5) + WIDTHS[look] * weight * 0.6 : 0;
  return { arc, mark, look, pointed, stroke: strokeOf(arc, pixels, reach, gap) };
}

/**
 * Everything on the map for one state of the viewport.
 * @param {Graph} graph
 * @param {import("./layout.js").Layout} layout
 * @param {import("./viewport.js").Viewport} viewport
 * @param {Painting} painting
 */
export function drawScene(graph, layout, viewport, painting) {
  const { stressed = [], failedNodes = [] } = painting;
  const pixels = layout.points.map((point) => viewport.toScreen(point));
  const roominess = (viewport.width * viewport.zoom ** 0.6) / (60 * Math.sqrt(graph.arcs.length));
  const troubled = [...painting.marks.values()].filter(
    ({ look }) => LOOKS.indexOf(look) >= TROUBLE,
  ).length;
  const weight = Math.max(0.42, Math.min(troubled > 24 * viewport.zoom ? 0.75 : 1, roominess));
  const drawn = graph.arcs.map((arc) =>
    shapeOf(arc, painting, layout, { pixels, weight, roomy: roominess > 2 }),
  );
  const lines = LOOKS.map((look) =>
    linesOf(
      look,
      drawn.filter((each) => each.look === look),
      weight,
    ),
  );
  const keepClear = drawn
    .filter(({ mark }) => isNotable(mark))
    .flatMap(({ stroke }) => [0.3, 0.5, 0.7, 0.85, 1].map((share) => pointOn(stroke, share)));

  /** @param {(vertex: import("./graph.js").Vertex) => boolean} test */
  const where = (test) => pixels.filter((_, i) => test(graph.vertices[i]));
  /** @type {(look: string, centres: Point[], radius: number) => SVGElement} */
  const dots = (look, centres, radius) =>
    svg("path", { class: look, d: centres.map((centre) => circlePath(centre, radius)).join("") });
  const cuts =
    failedNodes.length > 0
      ? where(({ name }) => name != null && failedNodes.includes(name))
      : drawn
          .filter(({ look }) => look === "failed")
          .map(({ arc, stroke }) => pointOn(stroke, arc.back ? 1 : 0.5));
  const radius = Math.round(45 * weight) / 10;
  const elements = [
    layout.xPerDegree !== undefined &&
      svg("g", "graticule", graticule(viewport, layout.xPerDegree)),
    svg("g", "links", lines),
    dots(
      "junctions",
      where(({ name }) => name == null),
      radius * 0.7,
    ),
    dots(
      "nodes",
      where(({ name }) => name != null),
      radius,
    ),
    dots(
      "stressed",
      where(({ name }) => name != null && stressed.includes(name)),
      7,
    ),
    dots("cut", cuts, 9),
    svg("path", { class: "cross", d: cuts.map(crossPath).join("") }),
    svg(
      "g",
      "labels",
      placeLabels(
        labelsOf(graph, pixels, drawn, [...stressed, ...failedNodes]),
        keepClear,
        weight < 0.7 ? 30 * Math.ceil(viewport.zoom) : 90,
        viewport,
      ),
    ),
  ];
  return { elements, drawn, pixels };
}
