import { h, uniqueId } from "../../components/dom.js";
import { field, fieldRow, numberInput, rateInput, textInput } from "../../components/fields.js";
import { SAMPLE_TIERS, tiersEditor } from "../../components/rows-editor.js";

/**
 * @typedef {{element: HTMLElement, value: () => object}} ChangeEditor its value is in native form
 * @typedef {{title: string, editor: () => ChangeEditor}} ChangeKind
 */

/** @param {[value: string, label?: string][]} suggestions */
function suggestionList(suggestions) {
  const list = h(
    "datalist",
    { id: uniqueId() },
    suggestions.map(([value, label]) => h("option", { value }, label)),
  );
  /** @param {boolean} [required] */
  const input = (required = true) =>
    textInput({ list: list.id, required, placeholder: !required && "Any" });
  return { list, input };
}

/**
 * @param {Record<string, [label: string, input: HTMLInputElement]>} inputs
 * @param {(values: Record<string, string | number>) => object} toChange
 * @returns {ChangeEditor}
 */
function editor(inputs, toChange) {
  const entries = Object.entries(inputs);
  const values = () =>
    entries
      .filter(([, [, input]]) => input.value.trim() !== "")
      .map(([name, [, input]]) => [
        name,
        input.type === "number" ? Number(input.value) : input.value.trim(),
      ]);
  return {
    element: fieldRow(entries.map(([, [label, input]]) => field(label, input))),
    value: () => toChange(Object.fromEntries(values())),
  };
}

/**
 * The changes that can be made to a network, with its own names suggested in their fields.
 * @param {Api.Scenario} scenario
 * @returns {{kinds: ChangeKind[], suggestions: HTMLElement[]}}
 */
export function changeKinds({ nodes = [], links = [], tiers = [] }) {
  const names = new Set([
    ...nodes.map(({ id }) => id),
    ...links.flatMap(({ from, to }) => (from && to ? [from, to] : [])),
  ]);
  const groups = new Set(links.flatMap(({ srlg = [] }) => srlg));
  const node = suggestionList([...names].map((name) => [name]));
  const link = suggestionList(links.map(({ id, from, to }) => [id, from && `${from} – ${to}`]));
  const group = suggestionList([...groups].map((name) => [name]));
  /** A misspelt name would quietly become a new node, so say when one will. */
  const end = () => {
    const input = node.input();
    const note = h("p", { class: "hint", role: "status" });
    input.addEventListener("change", () => {
      const typed = input.value.trim();
      note.textContent = typed && !names.has(typed) ? "This will be a new node." : "";
      input.after(note);
    });
    return input;
  };
  const rate = () => rateInput({ required: true, placeholder: "Such as 100G" });
  const number = () => numberInput({ required: true });
  /** @type {ChangeKind[]} */
  const kinds = [
    {
      title: "Resize a link",
      editor: () =>
        editor(
          { link: ["Link", link.input()], capacity: ["New capacity", rate()] },
          (resizeLink) => ({ resizeLink }),
        ),
    },
    {
      title: "Add a link",
      editor: () =>
        editor(
          {
            from: ["From", end()],
            to: ["To", end()],
            capacity: ["Capacity", rate()],
            metric: ["Routing metric", number()],
            id: ["Name", textInput({ placeholder: "Optional" })],
          },
          (values) => ({ addLink: { id: `${values.from}-${values.to} (new)`, ...values } }),
        ),
    },
    {
      title: "Remove a link",
      editor: () => editor({ id: ["Link", link.input()] }, ({ id }) => ({ removeLink: id })),
    },
    {
      title: "Change a metric",
      editor: () =>
        editor({ link: ["Link", link.input()], metric: ["New metric", number()] }, (setMetric) => ({
          setMetric,
        })),
    },
    {
      title: "Fail a link",
      editor: () => editor({ link: ["Link", link.input()] }, (fail) => ({ fail })),
    },
    {
      title: "Fail a node",
      editor: () => editor({ node: ["Node", node.input()] }, (fail) => ({ fail })),
    },
    ...(groups.size > 0
      ? [
          {
            title: "Fail a risk group",
            editor: () => editor({ srlg: ["Risk group", group.input()] }, (fail) => ({ fail })),
          },
        ]
      : []),
    {
      title: "Add a demand",
      editor: () =>
        editor(
          {
            from: ["From", node.input()],
            to: ["To", node.input()],
            load: ["Load", rate()],
            id: ["Name", textInput({ placeholder: "Optional" })],
          },
          (values) => ({ addDemand: { id: `${values.from}-${values.to} (new)`, ...values } }),
        ),
    },
    {
      title: "Scale traffic",
      editor: () =>
        editor(
          {
            factor: ["Multiply by", number()],
            from: ["From", node.input(false)],
            to: ["To", node.input(false)],
            demand: ["Demand", textInput({ placeholder: "Any" })],
          },
          (scaleDemands) => ({ scaleDemands }),
        ),
    },
    {
      title: "Change the tiers",
      editor() {
        const { element, value } = tiersEditor(tiers.length > 0 ? tiers : SAMPLE_TIERS);
        element.append(h("p", "hint", "These replace the tiers in every period."));
        return { element, value: () => ({ setTiers: value() }) };
      },
    },
  ];
  return { kinds, suggestions: [node.list, link.list, group.list] };
}
