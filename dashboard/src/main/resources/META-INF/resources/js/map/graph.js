/**
 * @typedef {object} Vertex
 * @property {string | null} name null for a junction of links that have no ends
 * @property {Api.Figure} lat
 * @property {Api.Figure} lon
 * @property {number[]} neighbours
 * @property {number} capacity of its largest link
 *
 * @typedef {object} Arc one direction of a link
 * @property {Api.Ends} ends
 * @property {number} tail
 * @property {number} head
 * @property {number} lane how far it bows to one side, to clear parallel links
 * @property {Api.Ends | null} back the direction that takes the other end of its line
 *
 * @typedef {{vertices: Vertex[], arcs: Arc[]}} Graph
 * @typedef {{x: number, y: number}} Point
 */

/** @param {{id: string, from: Api.Name}} direction */
export const arcKey = ({ id, from }) => JSON.stringify([id, from]);

/**
 * Links with no ends meet where a route passes from one to the next. Routes are read from their
 * more widely shared end, so that a tree comes out whichever way each was written.
 * @param {string[]} ids
 * @param {string[][]} routes
 * @returns {number[][]} each link's two junctions, numbered with gaps
 */
function junctions(ids, routes) {
  const place = new Map(ids.map((id, i) => [id, i]));
  const parent = Array.from({ length: 2 * ids.length }, (_, i) => i);
  /** @param {number} end */
  const find = (end) => {
    while (parent[end] !== end) end = parent[end] = parent[parent[end]];
    return end;
  };
  const paths = routes.map((route) => route.flatMap((id) => place.get(id) ?? []));
  const uses = ids.map(() => 0);
  paths.flat().forEach((link) => uses[link]++);
  for (const path of paths) {
    if (uses[path[0]] < uses[path[path.length - 1]]) path.reverse();
    for (let i = 1; i < path.length; i++) {
      const [left, right] = [find(2 * path[i - 1] + 1), find(2 * path[i])];
      const loops = left === find(2 * path[i] + 1) || right === find(2 * path[i - 1]);
      if (!loops) parent[right] = left;
    }
  }
  return ids.map((_, i) => [find(2 * i), find(2 * i + 1)]);
}

/**
 * Gives each circuit between two vertices its own lane.
 * @param {{arc: Arc, circuit: string}[]} between
 */
function assignLanes(between) {
  /** @type {(typeof between)[]} */
  const lanes = [];
  for (const entry of between) {
    const back = lanes.find(
      (lane) =>
        lane.length === 1 &&
        lane[0].circuit === entry.circuit &&
        lane[0].arc.tail === entry.arc.head,
    );
    if (back) back.push(entry);
    else lanes.push([entry]);
  }
  lanes.forEach((lane, i) => {
    for (const [place, { arc }] of lane.entries()) {
      arc.lane = (i - (lanes.length - 1) / 2) * Math.sign(arc.head - arc.tail);
      arc.back = lane.at(1 - place)?.arc.ends ?? null;
    }
  });
}

/**
 * @param {Api.Topology} topology
 * @returns {Graph}
 */
export function buildGraph({ nodes, links, routes }) {
  /** @type {Vertex[]} */
  const vertices = [];
  /** @type {Map<string | number, number>} */
  const index = new Map();
  /** @type {(key: string | number | undefined, site?: Api.Site) => number} */
  const vertex = (key = "", site) => {
    if (!index.has(key)) {
      const name = typeof key === "string" ? key : null;
      index.set(key, vertices.length);
      vertices.push({
        name,
        lat: site?.lat ?? null,
        lon: site?.lon ?? null,
        neighbours: [],
        capacity: 0,
      });
    }
    return Number(index.get(key));
  };
  nodes.forEach((node) => vertex(node.id, node));
  const loose = links.filter((link) => link.from == null).map((link) => link.id);
  const looseEnds = new Map(junctions(loose, routes).map((ends, i) => [loose[i], ends]));

  /** @type {Map<string, {arc: Arc, circuit: string}[]>} */
  const byPair = new Map();
  for (const { id, from, to, oneWay, circuit, capacity } of links) {
    const tail = vertex(from ?? looseEnds.get(id)?.[0]);
    const head = vertex(to ?? looseEnds.get(id)?.[1]);
    const pair = `${Math.min(tail, head)} ${Math.max(tail, head)}`;
    const between = byPair.get(pair) ?? [];
    byPair.set(pair, between);
    for (const [near, far] of [
      [tail, head],
      [head, tail],
    ]) {
      if (between.length === 0) vertices[near].neighbours.push(far);
      vertices[near].capacity = Math.max(vertices[near].capacity, capacity);
    }
    const shared = oneWay ? `circuit ${circuit}` : `link ${id}`;
    const unplaced = { lane: 0, back: null };
    between.push({ arc: { ends: { id, from, to }, tail, head, ...unplaced }, circuit: shared });
    if (!oneWay && from != null) {
      const ends = { id, from: to, to: from };
      between.push({ arc: { ends, tail: head, head: tail, ...unplaced }, circuit: shared });
    }
  }
  byPair.forEach(assignLanes);
  return { vertices, arcs: [...byPair.values()].flat().map(({ arc }) => arc) };
}

/**
 * The number of hops from one vertex to each other, or -1 where there is no way.
 * @param {Vertex[]} vertices
 * @param {number} start
 */
export function hopsFrom(vertices, start) {
  const hops = new Int32Array(vertices.length).fill(-1);
  hops[start] = 0;
  const queue = [start];
  for (const at of queue) {
    for (const next of vertices[at].neighbours) {
      if (hops[next] >= 0) continue;
      hops[next] = hops[at] + 1;
      queue.push(next);
    }
  }
  return hops;
}
