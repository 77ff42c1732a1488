import { iconButton } from "../components/buttons.js";
import { fill, h, svg } from "../components/dom.js";
import { tooltipContent } from "../components/tooltip.js";
import { direction } from "../format/names.js";
import { counted } from "../format/numbers.js";
import { curvePath, distanceTo, pointOn } from "./geometry.js";
import { listenForGestures } from "./gestures.js";
import { buildGraph } from "./graph.js";
import { layoutsOf } from "./layout.js";
import { legendItems } from "./legend.js";
import { ranked } from "./paintings.js";
import { drawScene, isNotable } from "./scene.js";
import { Viewport } from "./viewport.js";
/** @import { Point } from "./graph.js" */
/** @import { Mark, Painting } from "./paintings.js" */

const KEYS =
  "Arrows move, + and − zoom, 0 fits. N and P step through the links, worst first; Enter opens one.";

/** A zoomable picture of a network, coloured by whatever painting it is given. */
export class NetworkMap {
  #graph;
  #layouts;
  #layout;
  #viewport;
  /** @type {Painting} */
  #painting = { marks: new Map(), legend: [] };
  /** @type {ReturnType<typeof drawScene> | undefined} */
  #scene;
  /** @type {Mark | undefined} */
  #current;
  #frame = 0;
  #canvas = svg("svg", { "aria-hidden": "true" });
  #glow = svg("path", "glow");
  #tooltip = h("div", { class: "map-tooltip", role: "status" });
  #legend = h("ul", {
    class: "legend",
    "aria-label": "Legend, with the number of link directions",
  });
  #surface = h(
    "div",
    {
      class: "map-surface",
      tabindex: 0,
      role: "application",
      "aria-label": `Network map. ${KEYS}`,
    },
    this.#canvas,
  );

  /**
   * @param {Api.Topology} topology
   * @param {(link: Api.Ends) => string} addressOf where a click on a link leads
   * @param {AbortSignal} signal
   */
  constructor(topology, addressOf, signal) {
    this.#graph = buildGraph(topology);
    this.#layouts = layoutsOf(this.#graph);
    this.#layout = this.#layouts[0];
    this.#viewport = new Viewport(this.#layout);
    /** @type {import("./gestures.js").Responses} */
    const on = {
      pan: (dx, dy) => this.#move(() => this.#viewport.pan(dx, dy)),
      zoom: (factor, pixel) => this.#move(() => this.#viewport.zoomBy(factor, pixel)),
      fit: () => this.#move(() => this.#viewport.reset()),
      point: (pixel) => this.#pointAt(pixel),
      step: (step) => this.#step(step),
      open: () => this.#current && location.assign(addressOf(this.#current.link)),
    };
    listenForGestures(this.#surface, on);
    const zoom = h(
      "div",
      "map-zoom",
      iconButton("plus", "Zoom in", () => on.zoom(1.6)),
      iconButton("minus", "Zoom out", () => on.zoom(1 / 1.6)),
      iconButton("fit", "Show the whole network", on.fit),
    );
    const frame = h("div", "map-frame", this.#surface, h("p", "map-keys", KEYS), this.#tooltip);
    this.element = h(
      "div",
      topology.links.length < 3 ? "map tiny" : "map",
      frame,
      h("div", "map-footer", this.#legend, zoom),
    );
    const sizes = new ResizeObserver(() => this.#draw());
    sizes.observe(this.#surface);
    signal.addEventListener("abort", () => sizes.disconnect());
  }

  get hasGeography() {
    return this.#layouts.length > 1;
  }

  /** @param {boolean} schematic whether to set the coordinates aside */
  setSchematic(schematic) {
    const layout = this.#layouts[schematic ? this.#layouts.length - 1 : 0];
    if (layout === this.#layout) return;
    [this.#layout, this.#viewport] = [layout, new Viewport(layout)];
    this.#draw();
  }

  /** @param {Painting} painting */
  paint(painting) {
    this.#painting = painting;
    fill(this.#legend, legendItems(painting));
    this.#draw();
  }

  /** @param {Mark | undefined} mark is picked out with its figures; none clears that */
  highlight(mark) {
    const drawn = mark && this.#scene?.drawn.find((each) => each.mark === mark);
    this.#current = drawn && mark;
    this.#glow.setAttribute("d", drawn ? curvePath(drawn.stroke) : "");
    this.#surface.classList.toggle("on-link", Boolean(drawn));
    if (!drawn) return fill(this.#tooltip);
    const { link, facts } = mark;
    const note = link.from == null ? undefined : link.id;
    this.#tell(tooltipContent(direction(link), facts(), note), pointOn(drawn.stroke, 0.5));
  }

  #draw() {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    const { clientWidth, clientHeight } = this.#surface;
    if (clientWidth === 0) return;
    this.#viewport.resize(clientWidth, clientHeight);
    this.#scene = drawScene(this.#graph, this.#layout, this.#viewport, this.#painting);
    fill(this.#canvas, this.#glow, this.#scene.elements);
    this.#surface.dataset.layout = this.#layout.kind;
    this.#surface.classList.toggle("zoomed", this.#viewport.zoom > 1);
    this.highlight(undefined);
  }

  /** @param {() => void} change to the viewport */
  #move(change) {
    change();
    this.#frame ||= requestAnimationFrame(() => this.#draw());
  }

  /** @param {Point | null} pixel */
  #pointAt(pixel) {
    if (!pixel || !this.#scene) return this.highlight(undefined);
    const { pixels, drawn } = this.#scene;
    const { vertices } = this.#graph;
    const node = pixels.findIndex(
      ({ x, y }, i) => vertices[i].name != null && Math.hypot(x - pixel.x, y - pixel.y) < 6,
    );
    if (node >= 0) {
      this.highlight(undefined);
      const { name, neighbours } = vertices[node];
      return this.#tell(
        tooltipContent(String(name), [], counted(neighbours.length, "neighbour")),
        pixels[node],
      );
    }
    let [nearest, least] = [/** @type {Mark | undefined} */ (undefined), 9];
    for (const { stroke, mark } of drawn) {
      // Where a quiet direction lies under a notable one, the notable one is meant.
      const distance = distanceTo(pixel, stroke) + (isNotable(mark) ? 0 : 0.5);
      if (distance < least) [nearest, least] = [mark, distance];
    }
    if (!nearest || nearest !== this.#current) this.highlight(nearest);
  }

  /** @param {number} step */
  #step(step) {
    if (this.#frame) this.#draw(); // A move still to be drawn would wipe the highlight.
    const marks = ranked(this.#painting);
    const mark = marks.at(
      ((this.#current ? marks.indexOf(this.#current) : -1) + step) % marks.length,
    );
    const stroke = this.#scene?.drawn.find((each) => each.mark === mark)?.stroke;
    const middle = stroke && pointOn(stroke, 0.5);
    if (middle && !this.#viewport.shows(middle)) {
      this.#viewport.pan(this.#viewport.width / 2 - middle.x, this.#viewport.height / 2 - middle.y);
      this.#draw();
    }
    this.highlight(mark);
  }

  /**
   * @param {HTMLElement} content
   * @param {Point} pixel
   */
  #tell(content, { x, y }) {
    fill(this.#tooltip, content);
    const { offsetWidth, offsetHeight, style } = this.#tooltip;
    /** @type {(at: number, size: number, room: number) => string} */
    const beside = (at, size, room) =>
      `${Math.max(4, Math.min(room - size - 4, at + 16 + size < room ? at + 16 : at - 16 - size))}px`;
    style.left = beside(x, offsetWidth, this.#viewport.width);
    style.top = beside(y, offsetHeight, this.#viewport.height);
  }
}
