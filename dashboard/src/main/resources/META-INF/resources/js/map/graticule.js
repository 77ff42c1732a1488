import { svg } from "../components/dom.js";

const STEPS = [0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30, 60];

/**
 * @param {number} from
 * @param {number} to
 * @param {number} step
 */
function multiples(from, to, step) {
  const first = Math.ceil(from / step);
  const length = Math.min(40, Math.floor(to / step) - first + 1);
  return Array.from({ length }, (_, i) => Number(((first + i) * step).toFixed(3)));
}

/** @type {(value: number, positive: string, negative: string) => string} */
const degrees = (value, positive, negative) =>
  `${Number(Math.abs(value).toFixed(3))}°${value > 0 ? positive : value < 0 ? negative : ""}`;

/**
 * Lines of latitude and longitude, which say where on Earth the network is.
 * @param {import("./viewport.js").Viewport} viewport
 * @param {number} xPerDegree
 */
export function graticule(viewport, xPerDegree) {
  const { width, height } = viewport;
  const [corner, opposite] = [
    viewport.toLayout({ x: 0, y: 0 }),
    viewport.toLayout({ x: width, y: height }),
  ];
  const step = STEPS.find((each) => each > (opposite.y - corner.y) / 7) ?? 60;
  const meridians = multiples(corner.x / xPerDegree, opposite.x / xPerDegree, step).flatMap(
    (lon) => {
      const { x } = viewport.toScreen({ x: lon * xPerDegree, y: 0 });
      const name = degrees(((lon + 540) % 360) - 180, "E", "W");
      return [
        svg("path", { d: `M${x} 0V${height}` }),
        x > 40 && svg("text", { x: x + 4, y: height - 6 }, name),
      ];
    },
  );
  const parallels = multiples(Math.max(-90, -opposite.y), Math.min(90, -corner.y), step).flatMap(
    (lat) => {
      const { y } = viewport.toScreen({ x: 0, y: -lat });
      return [
        svg("path", { d: `M0 ${y}H${width}` }),
        y > 16 && svg("text", { x: 6, y: y - 4 }, degrees(lat, "N", "S")),
      ];
    },
  );
  return [...meridians, ...parallels];
}
