import { h } from "./dom.js";

/**
 * A button that unfolds a short list of links.
 * @param {string} label
 * @param {HTMLElement[]} items
 */
export function menu(label, items) {
  const summary = h("summary", "button", label);
  const list = h("div", { tabindex: -1 }, items);
  const element = h("details", "menu", summary, list);
  list.addEventListener("click", () => (element.open = false));
  element.addEventListener("focusout", ({ relatedTarget }) => {
    if (!(relatedTarget instanceof Node && element.contains(relatedTarget))) element.open = false;
  });
  element.addEventListener("keydown", ({ key }) => {
    if (key !== "Escape") return;
    element.open = false;
    summary.focus();
  });
  return element;
}
