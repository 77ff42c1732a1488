/** @import { Vertex } from "./graph.js" */

/** Past this many leaves a column of them is too tight to read, and the tree becomes a fan. */
const MOST_IN_A_COLUMN = 40;

/**
 * Vertices in order of their claim to be a root: on the largest link, and then its outer end if it
 * has one, else the busier end. Of two bare ends the first named wins.
 * @param {Vertex[]} vertices
 */
function rootCandidates(vertices) {
  /** @param {Vertex} vertex */
  const claim = ({ neighbours }) => {
    if (neighbours.length !== 1) return neighbours.length;
    const siblings = vertices[neighbours[0]].neighbours.map((i) => vertices[i]);
    const { capacity } = vertices[neighbours[0]];
    const trunks = siblings.filter((sibling) => sibling.capacity >= capacity);
    return trunks.length === 1 ? vertices.length : 0;
  };
  const largest = vertices.reduce((most, { capacity }) => Math.max(most, capacity), 0);
  const claims = vertices.map((vertex) => (vertex.capacity === largest ? claim(vertex) : 0));
  return [...vertices.keys()].sort(
    (a, b) => vertices[b].capacity - vertices[a].capacity || claims[b] - claims[a],
  );
}

/**
 * Draws a tree or a forest level by level, with each parent centred on its children.
 * @param {Vertex[]} vertices
 * @returns {import("./layout.js").Layout | null} null when the network has a cycle
 */
export function treeLayout(vertices) {
  const parent = vertices.map(() => -1);
  const depth = vertices.map(() => -1);
  const slot = vertices.map(() => 0);
  /** @param {number} at */
  const children = (at) => vertices[at].neighbours.filter((next) => next !== parent[at]);
  const visited = [];
  let [leaves, roots] = [0, 0];
  for (const root of rootCandidates(vertices)) {
    if (depth[root] >= 0) continue;
    depth[root] = 0;
    roots++;
    const stack = [root];
    for (let at = stack.pop(); at !== undefined; at = stack.pop()) {
      visited.push(at);
      const below = children(at);
      if (below.length === 0) slot[at] = leaves++;
      for (const child of below.reverse()) {
        if (depth[child] >= 0) return null;
        [parent[child], depth[child]] = [at, depth[at] + 1];
        stack.push(child);
      }
    }
  }
  for (const at of visited.reverse()) {
    const below = children(at);
    if (below.length > 0) slot[at] = (slot[below[0]] + slot[below[below.length - 1]]) / 2;
  }
  if (leaves <= MOST_IN_A_COLUMN) {
    return {
      kind: "tree",
      stretch: 8,
      points: vertices.map((_, i) => ({ x: 3 * depth[i], y: slot[i] })),
    };
  }
  const points = vertices.map((_, i) => {
    const radius = depth[i] + (roots > 1 ? 1 : 0);
    const angle = (2 * Math.PI * slot[i]) / leaves;
    return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
  });
  return { kind: "tree", stretch: 1.5, points };
}
