import { bounds } from "./layout.js";
/** @import { Point } from "./graph.js" */

const MOST_ZOOM = 200;

/** Which part of a layout is in view, and where it falls on the screen. */
export class Viewport {
  width = 0;
  height = 0;
  zoom = 1;
  #layout;
  #box;
  /** The point of the layout at the middle of the screen. */
  #centre = { x: 0, y: 0 };
  /** Pixels to a unit of the layout when all of it shows. */
  #fit = { x: 1, y: 1 };

  /** @param {import("./layout.js").Layout} layout */
  constructor(layout) {
    this.#layout = layout;
    this.#box = bounds(layout.points);
    this.reset();
  }

  reset() {
    const { left, right, top, bottom } = this.#box;
    this.zoom = 1;
    this.#centre = { x: (left + right) / 2, y: (top + bottom) / 2 };
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  resize(width, height) {
    [this.width, this.height] = [width, height];
    const { left, right, top, bottom } = this.#box;
    const margin = Math.min(this.#layout.kind === "tree" ? 120 : 80, width / 9);
    const x = (width - 2 * margin) / (right - left || 1e-9);
    const y = (height - 72) / (bottom - top || 1e-9);
    const most = Math.min(x, y) * this.#layout.stretch;
    this.#fit = { x: Math.min(x, most), y: Math.min(y, most) };
  }

  /** @param {Point} point */
  toScreen({ x, y }) {
    return {
      x: this.width / 2 + (x - this.#centre.x) * this.#fit.x * this.zoom,
      y: this.height / 2 + (y - this.#centre.y) * this.#fit.y * this.zoom,
    };
  }

  /** @param {Point} pixel */
  toLayout({ x, y }) {
    return {
      x: this.#centre.x + (x - this.width / 2) / (this.#fit.x * this.zoom),
      y: this.#centre.y + (y - this.height / 2) / (this.#fit.y * this.zoom),
    };
  }

  /** @param {Point} pixel */
  shows({ x, y }) {
    return x >= 0 && x <= this.width && y >= 0 && y <= this.height;
  }

  /**
   * Moves the picture by so many pixels, but never out of sight.
   * @param {number} dx
   * @param {number} dy
   */
  pan(dx, dy) {
    const { x, y } = this.toLayout({ x: this.width / 2 - dx, y: this.height / 2 - dy });
    const { left, right, top, bottom } = this.#box;
    this.#centre = { x: Math.min(right, Math.max(left, x)), y: Math.min(bottom, Math.max(top, y)) };
  }

  /**
   * @param {number} factor
   * @param {Point} [pixel] stays where it is
   */
  zoomBy(factor, pixel = { x: this.width / 2, y: this.height / 2 }) {
    const held = this.toLayout(pixel);
    this.zoom = Math.min(MOST_ZOOM, this.zoom * factor);
    if (this.zoom <= 1) return this.reset();
    const moved = this.toScreen(held);
    this.pan(pixel.x - moved.x, pixel.y - moved.y);
  }
}
