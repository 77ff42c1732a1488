import { h, svg } from "../components/dom.js";
import { whole } from "../format/numbers.js";
import { linesOf } from "./scene.js";

/** @param {import("./paintings.js").Look} look */
export function swatch(look) {
  const stroke = { start: { x: 4, y: 6 }, control: { x: 14, y: 6 }, end: { x: 24, y: 6 } };
  const attributes = { class: "swatch", viewBox: "0 0 28 12", "aria-hidden": "true" };
  return svg("svg", attributes, linesOf(look, [{ stroke, pointed: false }], 1));
}

/** @param {import("./paintings.js").Painting} painting each look, with how many links have it */
export function legendItems({ legend, marks }) {
  const looks = [...marks.values()].map(({ look }) => look);
  return legend.map(([look, meaning]) =>
    h(
      "li",
      null,
      swatch(look),
      meaning,
      h("b", null, whole(looks.filter((each) => each === look).length)),
    ),
  );
}
