import { h, uniqueId } from "./dom.js";
/** @import { Attribute, Child } from "./dom.js" */

/** @typedef {[value: string, label: string][]} Choices */

/**
 * @param {string} label
 * @param {HTMLElement} control
 * @param {Child} [hint]
 */
export function field(label, control, hint) {
  control.id ||= uniqueId();
  const note = hint ? h("p", { class: "hint", id: uniqueId() }, hint) : null;
  if (note) control.setAttribute("aria-describedby", note.id);
  return h("div", "field", h("label", { for: control.id }, label), control, note);
}

/** @param {...Child} items fields, side by side where there is room */
export const fieldRow = (...items) => h("div", "field-row", ...items);

/** @param {Record<string, Attribute>} [attributes] */
export function textInput(attributes = {}) {
  return h("input", { type: "text", autocomplete: "off", spellcheck: "false", ...attributes });
}

/** @param {Record<string, Attribute>} [attributes] */
export function numberInput(attributes = {}) {
  return h("input", { type: "number", step: "any", min: 0, ...attributes });
}

/**
 * A rate that must carry its unit, since a unit is never guessed.
 * @param {Record<string, Attribute>} [attributes]
 */
export function rateInput(attributes = {}) {
  return textInput({
    pattern: String.raw`\s*\d+(\.\d+)?\s*[a-zA-Z].*`,
    title: "A number and a unit, such as 10G or 400 Mbit/s",
    ...attributes,
  });
}

/**
 * @param {Choices} choices
 * @param {string} [chosen]
 */
export function select(choices, chosen) {
  const options = choices.map(([value, label]) =>
    h("option", { value, selected: value === chosen }, label),
  );
  return h("select", null, options);
}

/**
 * @param {string} label
 * @param {boolean} checked
 */
export function checkbox(label, checked) {
  const input = h("input", { type: "checkbox", checked });
  return { input, element: h("label", "check", input, label) };
}

/**
 * A typed percentage as a fraction, without the noise of dividing by 100.
 * @param {string} typed
 */
export const fraction = (typed) => Number((Number(typed) / 100).toPrecision(12));

/**
 * The reverse of {@link fraction}.
 * @param {number} value
 */
export const percentage = (value) => String(Number((value * 100).toPrecision(12)));
