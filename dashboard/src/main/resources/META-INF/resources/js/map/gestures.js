/** @import { Point } from "./graph.js" */

/**
 * @typedef {object} Responses
 * @property {(dx: number, dy: number) => void} pan
 * @property {(factor: number, pixel?: Point) => void} zoom
 * @property {() => void} fit
 * @property {(pixel: Point | null) => void} point the pointer is here, or has left
 * @property {(step: number) => void} step to the next or the previous link
 * @property {() => void} open the link pointed at
 */

/**
 * Turns the mouse, touch and keys on a map into what the reader means by them.
 * @param {HTMLElement} surface
 * @param {Responses} on
 */
export function listenForGestures(surface, on) {
  /** @type {Map<number, Point>} */
  const pressed = new Map();
  let travelled = 0;
  /** @param {MouseEvent} event */
  const pixel = (event) => {
    const { left, top } = surface.getBoundingClientRect();
    return { x: event.clientX - left, y: event.clientY - top };
  };

  surface.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    surface.setPointerCapture(event.pointerId);
    pressed.set(event.pointerId, pixel(event));
    travelled = 0;
  });
  surface.addEventListener("pointermove", (event) => {
    const [before, now] = [pressed.get(event.pointerId), pixel(event)];
    if (!before) return on.point(now);
    const other = [...pressed.values()].find((finger) => finger !== before);
    pressed.set(event.pointerId, now);
    travelled += Math.hypot(now.x - before.x, now.y - before.y);
    if (!other) return on.pan(now.x - before.x, now.y - before.y);
    /** @param {Point} finger */
    const spread = ({ x, y }) => Math.hypot(x - other.x, y - other.y) || 1;
    on.zoom(spread(now) / spread(before), other);
  });
  surface.addEventListener("lostpointercapture", (event) => pressed.delete(event.pointerId));
  surface.addEventListener("pointerleave", () => on.point(null));
  surface.addEventListener("blur", () => on.point(null));
  surface.addEventListener("click", (event) => {
    if (travelled > 5) return;
    on.point(pixel(event));
    on.open();
  });
  surface.addEventListener("dblclick", (event) => on.zoom(2, pixel(event)));
  surface.addEventListener(
    "wheel",
    (event) => {
      // A bare wheel scrolls the page past the map, until the map has been clicked.
      if (!event.ctrlKey && !event.metaKey && document.activeElement !== surface) return;
      event.preventDefault();
      on.zoom(2 ** -Math.max(-0.5, Math.min(0.5, event.deltaY / 150)), pixel(event));
    },
    { passive: false },
  );

  /** @type {Record<string, (() => void) | undefined>} */
  const keys = {
    ArrowLeft: () => on.pan(60, 0),
    ArrowRight: () => on.pan(-60, 0),
    ArrowUp: () => on.pan(0, 60),
    ArrowDown: () => on.pan(0, -60),
    "+": () => on.zoom(1.5),
    "=": () => on.zoom(1.5),
    "-": () => on.zoom(1 / 1.5),
    0: on.fit,
    n: () => on.step(1),
    p: () => on.step(-1),
    Enter: on.open,
    Escape: () => on.point(null),
  };
  surface.addEventListener("keydown", (event) => {
    const action = event.ctrlKey || event.metaKey || event.altKey ? undefined : keys[event.key];
    if (action) event.preventDefault();
    action?.();
  });
}
