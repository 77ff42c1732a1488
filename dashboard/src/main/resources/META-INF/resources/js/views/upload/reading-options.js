import { disclosure } from "../../components/blocks.js";
import { field, fieldRow, rateInput, select, textInput } from "../../components/fields.js";

/**
 * The settings that settle what a file leaves open, named as on the command line.
 * @param {() => void} changed
 */
export function readingOptions(changed) {
  /** @type {(...choices: [string, string][]) => HTMLSelectElement} */
  const choice = (...choices) => select([["", "As the files say"], ...choices]);
  const units = ["bit/s", "kbit/s", "Mbit/s", "Gbit/s", "Tbit/s"].map(
    (unit) => /** @type {[string, string]} */ ([unit, unit]),
  );
  /** @type {[name: string, label: string, control: HTMLInputElement | HTMLSelectElement][]} */
  const options = [
    ["unit", "Unit of bare numbers", choice(...units)],
    ["default-capacity", "Capacity of links with none", rateInput({ placeholder: "Such as 10G" })],
    ["decimal", "Decimal mark", choice(["point", "Point: 1,250.5"], ["comma", "Comma: 1.250,5"])],
    ["date-order", "Dates like 03/04/2027", choice(["dmy", "Day first"], ["mdy", "Month first"])],
    [
      "gb-means",
      "“GB” in a rate means",
      choice(["bits", "Gigabits a second"], ["bytes", "Gigabytes a second"]),
    ],
    [
      "link-rows",
      "Each row of links is",
      choice(["duplex", "Both directions"], ["one-way", "One direction"]),
    ],
    ["encoding", "Text encoding", textInput({ placeholder: "Such as windows-1250" })],
  ];
  const fields = options.map(([name, label, control]) => field(label, control, `--${name}`));
  const element = disclosure("How to read the files", fieldRow(fields));
  element.addEventListener("change", changed);
  return {
    element,
    fields: () =>
      Object.fromEntries(options.map(([name, , control]) => [name, control.value.trim()])),
    /** @param {string} message a refusal, which names any option that would settle it */
    pointOut(message) {
      const named = options.map(([name]) => message.includes(`--${name}`));
      fields.forEach((each, i) => each.classList.toggle("sought", named[i]));
      if (named.includes(true)) element.open = true;
    },
  };
}
