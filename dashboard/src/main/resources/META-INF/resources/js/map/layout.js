import { geographicLayout } from "./geographic-layout.js";
import { stressLayout } from "./stress-layout.js";
import { treeLayout } from "./tree-layout.js";
/** @import { Graph, Point } from "./graph.js" */

/**
 * @typedef {object} Layout
 * @property {"geographic" | "tree" | "mesh"} kind
 * @property {Point[]} points by vertex, with y downwards
 * @property {number} stretch how far it may be widened or heightened to fill the frame
 * @property {number} [xPerDegree] of longitude, on a geographic layout, where y is minus latitude
 */

/**
 * @param {Graph} graph
 * @returns {Layout[]} the ways to draw it, the best first, each worked out when first used
 */
export function layoutsOf({ vertices }) {
  /** @type {Point[] | undefined} */
  let points;
  /** @type {Layout} */
  const schematic = treeLayout(vertices) ?? {
    kind: "mesh",
    stretch: 1.6,
    get points() {
      return (points ??= stressLayout(vertices));
    },
  };
  const geographic = geographicLayout(vertices);
  return geographic ? [geographic, schematic] : [schematic];
}

/** @param {Point[]} points */
export function bounds(points) {
  const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (const { x, y } of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}
