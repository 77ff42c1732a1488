import { hopsFrom } from "./graph.js";
/** @import { Point, Vertex } from "./graph.js" */

const MOST_PAIRS = 120_000;
const ROUNDS = 30;

/** Numbers in [0, 1) that are the same every time, so that a network always looks the same. */
function fixedRandom() {
  let state = 1;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

/**
 * The distances to keep: between all pairs, or on a large network along links and to some pivots.
 * @param {Vertex[]} vertices
 * @returns {[number, number, number][]}
 */
function wantedDistances(vertices) {
  const stride = Math.ceil(vertices.length ** 2 / MOST_PAIRS);
  /** @type {[number, number, number][]} */
  const pairs = [];
  // A hub's links are longer, which leaves room around it.
  const room = vertices.map(({ neighbours }) => Math.log2(1 + neighbours.length) / 4);
  vertices.forEach(({ neighbours }, i) => {
    if (i % stride !== 0)
      return neighbours.forEach((j) => pairs.push([i, j, 1 + room[i] + room[j]]));
    const hops = hopsFrom(vertices, i);
    const apart = Math.max(
      3,
      hops.reduce((most, each) => Math.max(most, each)),
    );
    hops.forEach((count, j) => {
      if (j > i || j % stride !== 0)
        pairs.push([i, j, (count < 0 ? apart : count) + room[i] + room[j]]);
    });
  });
  return pairs;
}

/** @param {Point[]} points turned so that their longest extent lies across the screen */
function levelled(points) {
  const [cx, cy] = [points.reduce((s, p) => s + p.x, 0), points.reduce((s, p) => s + p.y, 0)];
  const centred = points.map(({ x, y }) => ({
    x: x - cx / points.length,
    y: y - cy / points.length,
  }));
  const across = centred.reduce((sum, { x, y }) => sum + x * x - y * y, 0);
  const skew = centred.reduce((sum, { x, y }) => sum + 2 * x * y, 0);
  const angle = Math.atan2(skew, across) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return centred.map(({ x, y }) => ({ x: x * cos + y * sin, y: y * cos - x * sin }));
}

/**
 * Places vertices so that distance on the screen follows distance in hops, by stochastic gradient
 * descent on the stress: each pair in turn moves toward its distance, by less in every round.
 * @param {Vertex[]} vertices
 * @returns {Point[]}
 */
export function stressLayout(vertices) {
  const random = fixedRandom();
  const points = vertices.map(() => ({ x: random(), y: random() }));
  const pairs = wantedDistances(vertices);
  for (let i = pairs.length - 1; i > 0; i--) {
    const j = Math.floor(random() * (i + 1));
    [pairs[i], pairs[j]] = [pairs[j], pairs[i]];
  }
  const firstStep = pairs.reduce((most, pair) => Math.max(most, pair[2]), 1) ** 2;
  for (let round = 0; round < ROUNDS; round++) {
    const step = firstStep * (0.02 / firstStep) ** (round / (ROUNDS - 1));
    for (const pair of pairs) {
      const a = points[pair[0]];
      const b = points[pair[1]];
      const dx = a.x - b.x;
      const dy = a.y - b.y;
      const length = Math.sqrt(dx * dx + dy * dy) || 1e-9;
      const move = (Math.min(1, step / pair[2] ** 2) * (length - pair[2])) / (2 * length);
      a.x -= move * dx;
      a.y -= move * dy;
      b.x += move * dx;
      b.y += move * dy;
    }
  }
  return levelled(points);
}
