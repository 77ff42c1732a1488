/** @import { Arc, Point } from "./graph.js" */

/** @typedef {{start: Point, control: Point, end: Point}} Stroke a quadratic curve, in pixels */

/** @type {(a: Point, b: Point, share: number) => Point} */
const between = (a, b, share) => ({ x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share });

/** @param {Point} point */
export const at = ({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`;

/**
 * @param {Stroke} stroke
 * @param {number} share
 */
export function pointOn({ start, control, end }, share) {
  return between(between(start, control, share), between(control, end, share), share);
}

/**
 * As on a weather map, the two directions of a circuit each run from their own end until they meet.
 * @param {Arc} arc
 * @param {Point[]} pixels by vertex
 * @param {number} reach the share of the line that this direction takes
 * @param {number} gap left before its tip
 * @returns {Stroke}
 */
export function strokeOf({ tail, head, lane }, pixels, reach, gap) {
  const [start, end] = [pixels[tail], pixels[head]];
  const length = Math.hypot(end.x - start.x, end.y - start.y) || 1;
  const bow = (lane * Math.min(28, Math.max(12, length / 4))) / length;
  const middle = between(start, end, 0.5);
  const control = { x: middle.x - (end.y - start.y) * bow, y: middle.y + (end.x - start.x) * bow };
  const share = reach - Math.min(0.15, gap / length);
  return {
    start,
    control: between(start, control, share),
    end: pointOn({ start, control, end }, share),
  };
}

/** @param {Stroke} stroke */
export const curvePath = ({ start, control, end }) => `M${at(start)}Q${at(control)} ${at(end)}`;

/**
 * @param {Stroke} stroke
 * @param {number} largest
 */
export function arrowPath({ start, control, end }, largest) {
  const size = Math.min(largest, Math.hypot(end.x - start.x, end.y - start.y) / 2);
  const angle = Math.atan2(end.y - control.y, end.x - control.x);
  /** @param {number} turn */
  const barb = (turn) => ({
    x: end.x - size * Math.cos(angle + turn),
    y: end.y - size * Math.sin(angle + turn),
  });
  return `M${at(barb(0.55))}L${at(end)}L${at(barb(-0.55))}z`;
}

/**
 * @param {Point} centre
 * @param {number} r
 */
export function circlePath({ x, y }, r) {
  return `M${at({ x: x - r, y })}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0`;
}

/** @param {Point} centre */
export const crossPath = ({ x, y }) => `M${at({ x: x - 4, y: y - 4 })}l8 8m0-8l-8 8`;

/**
 * @param {Point} point
 * @param {Stroke} stroke taken as two straight pieces
 */
export function distanceTo(point, stroke) {
  /** @type {(a: Point, b: Point) => number} */
  const toSegment = (a, b) => {
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const along = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy || 1);
    const nearest = between(a, b, Math.min(1, Math.max(0, along)));
    return Math.hypot(point.x - nearest.x, point.y - nearest.y);
  };
  const middle = pointOn(stroke, 0.5);
  return Math.min(toSegment(stroke.start, middle), toSegment(middle, stroke.end));
}
