/** @import { Point, Vertex } from "./graph.js" */

const GOLDEN_ANGLE = 2.39996;

/**
 * The longitude at which to cut the globe: the east side of the widest gap, so that a network
 * across the Pacific stays whole.
 * @param {number[]} longitudes
 */
function westEdge(longitudes) {
  const sorted = longitudes.toSorted((a, b) => a - b);
  let edge = sorted[0];
  let widest = sorted[0] + 360 - sorted[sorted.length - 1];
  for (let i = 1; i < sorted.length; i++) {
    const gap = sorted[i] - sorted[i - 1];
    if (gap > widest) [edge, widest] = [sorted[i], gap];
  }
  return edge;
}

/**
 * Puts each vertex that has no coordinates among its neighbours.
 * @param {Vertex[]} vertices
 * @param {Point[]} points
 */
function settle(vertices, points) {
  const adrift = [...vertices.keys()].filter((i) => vertices[i].lat == null);
  for (let round = 0; round < 60; round++) {
    for (const i of adrift) {
      const around = vertices[i].neighbours.map((next) => points[next]);
      if (around.length > 0) points[i] = centre(around);
    }
  }
}

/** @param {Point[]} points */
function centre(points) {
  /** @param {"x" | "y"} axis */
  const mean = (axis) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return { x: mean("x"), y: mean("y") };
}

/**
 * Fans out the vertices that share a spot, such as the routers of one site.
 * @param {Vertex[]} vertices
 * @param {Point[]} points
 * @param {number} step
 */
function separate(vertices, points, step) {
  const seen = new Map();
  const locatedFirst = [...vertices.keys()].sort(
    (a, b) => +(vertices[a].lat == null) - +(vertices[b].lat == null),
  );
  for (const i of locatedFirst) {
    const { x, y } = points[i];
    const spot = `${Math.round((4 * x) / step)} ${Math.round((4 * y) / step)}`;
    const earlier = seen.get(spot) ?? 0;
    seen.set(spot, earlier + 1);
    const [radius, angle] = [step * Math.sqrt(earlier), earlier * GOLDEN_ANGLE];
    points[i] = { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
  }
}

/**
 * An equirectangular map, true to scale at the network's mean latitude.
 * @param {Vertex[]} vertices
 * @returns {import("./layout.js").Layout | null} null when too few vertices have a place
 */
export function geographicLayout(vertices) {
  const located = vertices.flatMap(({ lat, lon }) =>
    lat == null || lon == null ? [] : [{ x: lon, y: -lat }],
  );
  const distinct = new Set(located.map(({ x, y }) => `${x} ${y}`)).size;
  if (distinct < 2 || located.length < vertices.length / 2) return null;

  const west = westEdge(located.map(({ x }) => x));
  const xPerDegree = Math.max(0.3, Math.cos((centre(located).y * Math.PI) / 180));
  /** @type {(lon: number, y: number) => Point} */
  const project = (lon, y) => ({ x: (lon < west ? lon + 360 : lon) * xPerDegree, y });
  const middle = centre(located.map(({ x, y }) => project(x, y)));
  const points = vertices.map(({ lat, lon }) =>
    lat == null || lon == null ? middle : project(lon, -lat),
  );
  const reach = points.reduce(
    (most, { x, y }) => Math.max(most, Math.hypot(x - middle.x, y - middle.y)),
    0,
  );
  settle(vertices, points);
  separate(vertices, points, reach / 25);
  return { kind: "geographic", points, stretch: 1.35, xPerDegree };
}
