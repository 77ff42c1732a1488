// Controls that keep their value in the URL. Each sends a table back to its first page.

import { h, uniqueId } from "./dom.js";
import { select } from "./fields.js";
/** @import { Page } from "../app/page.js" */
/** @import { Choices } from "./fields.js" */

/** @param {...import("./dom.js").Child} controls */
export const toolbar = (...controls) => h("div", "toolbar", ...controls);

/**
 * @param {Page} page
 * @param {string} label
 */
export function searchFilter(page, label) {
  const input = h("input", { type: "search", placeholder: label, "aria-label": label });
  let typing = 0;
  input.addEventListener("input", () => {
    clearTimeout(typing);
    typing = setTimeout(() => page.set({ q: input.value, page: null }, { replace: true }), 200);
  });
  page.watch(["q"], () => (input.value = page.get("q") ?? ""));
  return input;
}

/**
 * @param {Page} page
 * @param {string} key
 * @param {string} label
 * @param {Choices} choices
 * @param {string} [usual] the value when the URL has none
 */
export function selectFilter(page, key, label, choices, usual = "") {
  const element = select(choices);
  element.ariaLabel = label;
  element.addEventListener("change", () => page.set({ [key]: element.value, page: null }));
  page.watch([key], () => (element.value = page.get(key) ?? usual));
  return element;
}

/**
 * @param {Page} page
 * @param {string} key
 * @param {string} label
 */
export function checkboxFilter(page, key, label) {
  const input = h("input", { type: "checkbox" });
  input.addEventListener("change", () => page.set({ [key]: input.checked || null, page: null }));
  page.watch([key], () => (input.checked = page.get(key) === "true"));
  return h("label", "check", input, label);
}

/**
 * A row of choices of which one holds.
 * @param {string} label
 * @param {Choices} choices
 * @param {string} chosen
 * @param {(value: string) => void} choose
 */
export function segmented(label, choices, chosen, choose) {
  const name = uniqueId();
  return h(
    "div",
    { class: "segmented", role: "radiogroup", "aria-label": label },
    choices.map(([value, text]) =>
      h(
        "label",
        null,
        h("input", {
          type: "radio",
          name,
          value,
          checked: value === chosen,
          onchange: () => choose(value),
        }),
        h("span", null, text),
      ),
    ),
  );
}

/**
 * @param {Page} page
 * @param {string} key
 * @param {string} label
 * @param {Choices} choices the first holds when the URL names none of them
 */
export function segmentedFilter(page, key, label, choices) {
  const element = segmented(label, choices, "", (value) => page.set({ [key]: value, page: null }));
  page.watch([key], () => {
    const inputs = [...element.querySelectorAll("input")];
    (inputs.find((input) => input.value === page.get(key)) ?? inputs[0]).checked = true;
  });
  return element;
}
