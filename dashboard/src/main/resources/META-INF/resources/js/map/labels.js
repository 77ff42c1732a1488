import { svg } from "../components/dom.js";
/** @import { Point } from "./graph.js" */

/**
 * @typedef {object} Label
 * @property {string} text
 * @property {Point} anchor
 * @property {Point[]} around where its lines lead, to stay clear of
 * @property {boolean} strong
 *
 * @typedef {{x: number, y: number, width: number, height: number}} Box
 */

const HEIGHT = 14;

const LONGEST = 26;
const SIDES = [0, 4, 6, 2, 7, 1, 5, 3].map((eighth) => (eighth * Math.PI) / 4);

const ruler = /** @type {CanvasRenderingContext2D} */ (
  document.createElement("canvas").getContext("2d")
);

/** @type {(a: Box, b: Box) => boolean} */
const overlap = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

/**
 * The boxes that a label could take, those furthest from its lines first.
 * @param {Label} label
 * @param {number} width
 * @returns {Box[]}
 */
function places({ anchor, around }, width) {
  const lines = around.map(({ x, y }) => Math.atan2(y - anchor.y, x - anchor.x));
  /** @param {number} side */
  const crowding = (side) =>
    lines.reduce((most, line) => Math.max(most, Math.cos(line - side)), 0.3);
  return SIDES.toSorted((a, b) => crowding(a) - crowding(b)).map((side) => {
    const [cos, sin] = [Math.cos(side), Math.sin(side)];
    const x = anchor.x + 9 * cos + ((Math.round(cos) - 1) * width) / 2;
    const y = anchor.y + 7 * sin + ((Math.round(sin) - 1) * HEIGHT) / 2;
    return { x, y, width, height: HEIGHT };
  });
}

/**
 * Writes as many labels as fit without touching, in the order given. Zooming in shows the rest.
 * @param {Label[]} labels
 * @param {Point[]} keepClear spots to leave uncovered if possible
 * @param {number} most
 * @param {import("./viewport.js").Viewport} viewport
 */
export function placeLabels(labels, keepClear, most, viewport) {
  ruler.font = `600 12px ${getComputedStyle(document.body).fontFamily}`;
  const visible = labels.filter(({ anchor }) => viewport.shows(anchor)).slice(0, 450);
  /** @type {(centre: Point) => Box} */
  const spot = ({ x, y }) => ({ x: x - 3, y: y - 3, width: 6, height: 6 });
  const taken = visible.map(({ anchor }) => spot(anchor));
  const precious = keepClear.slice(0, 400).map(spot);
  /** @param {Box} box */
  const fits = (box) =>
    viewport.shows(box) &&
    viewport.shows({ x: box.x + box.width, y: box.y + box.height }) &&
    !taken.some((other) => overlap(box, other));
  const written = [];
  for (const label of visible) {
    const letters = [...label.text];
    const text =
      letters.length > LONGEST ? `${letters.slice(0, LONGEST - 1).join("")}…` : label.text;
    const free = places(label, ruler.measureText(text).width + 2).filter(fits);
    const box = free.find((each) => !precious.some((other) => overlap(each, other))) ?? free.at(0);
    if (!box) continue;
    taken.push(box);
    written.push(
      svg("text", { x: box.x + 1, y: box.y + 11, class: label.strong && "strong" }, text),
    );
    if (written.length === most) break;
  }
  return written;
}
