import { shortRate } from "../format/numbers.js";
import { button, iconButton } from "./buttons.js";
import { h } from "./dom.js";
import { fraction, numberInput, percentage, rateInput, textInput } from "./fields.js";

/**
 * A short list of records to type in, one to a row.
 * @param {string} noun what a row is
 * @param {[label: string, input: () => HTMLInputElement][]} columns
 * @param {string[][]} initial
 */
export function rowsEditor(noun, columns, initial) {
  const body = h("tbody");
  const inputs = () => [...body.rows].map((row) => [...row.querySelectorAll("input")]);
  const changed = () => body.dispatchEvent(new Event("input", { bubbles: true }));

  /** @param {string[]} values */
  function add(values) {
    const cells = columns.map(([label, make], i) => {
      const input = Object.assign(make(), { value: values[i] ?? "", required: true });
      input.ariaLabel = label;
      return h("td", null, input);
    });
    const row = h("tr", null, cells);
    const remove = () => {
      if (body.rows.length === 1) return;
      row.remove();
      addButton.focus();
      changed();
    };
    row.append(h("td", null, iconButton("close", `Remove this ${noun}`, remove)));
    body.append(row);
    return row;
  }

  const addButton = button(
    `Add a ${noun}`,
    () => add([]).querySelector("input")?.focus(),
    "quiet",
    "plus",
  );
  initial.forEach(add);
  const head = h(
    "tr",
    null,
    columns.map(([label]) => h("th", { scope: "col" }, label)),
    h("td"),
  );
  return {
    element: h("div", "rows-editor", h("table", null, h("thead", null, head), body), addButton),
    inputs,
    values: () => inputs().map((row) => row.map((input) => input.value.trim())),
  };
}

/** A starting point to edit, where a network has no tiers. @type {Api.Tier[]} */
export const SAMPLE_TIERS = [
  { id: "mobile", peak: 50e6, share: 0.3 },
  { id: "broadband", peak: 300e6, share: 0.5 },
  { id: "gigabit", peak: 1e9, share: 0.2 },
];

/** @param {{id: string, peak: number | string, share: number}[]} tiers */
export function tiersEditor(tiers) {
  const { element, inputs, values } = rowsEditor(
    "tier",
    [
      ["Tier", textInput],
      ["Access speed", () => rateInput({ placeholder: "100M" })],
      ["Share of traffic (%)", () => numberInput({ max: 100 })],
    ],
    tiers.map(({ id, peak, share }) => [
      id,
      typeof peak === "number" ? shortRate(peak, 12) : peak,
      percentage(share),
    ]),
  );
  element.addEventListener("input", () => {
    const total = values().reduce((sum, [, , share]) => sum + fraction(share), 0);
    const wrong = Math.abs(total - 1) > 1e-9;
    const problem = wrong ? `The shares add up to ${percentage(total)}%, not 100%.` : "";
    inputs().forEach(([, , share]) => share.setCustomValidity(problem));
  });
  return {
    element,
    value: () => values().map(([id, peak, share]) => ({ id, peak, share: fraction(share) })),
  };
}
