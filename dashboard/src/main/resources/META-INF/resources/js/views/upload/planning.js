import { card, stack } from "../../components/blocks.js";
import { h } from "../../components/dom.js";
import {
  checkbox,
  field,
  fieldRow,
  fraction,
  numberInput,
  rateInput,
  select,
  textInput,
} from "../../components/fields.js";
import { SAMPLE_TIERS, rowsEditor, tiersEditor } from "../../components/rows-editor.js";
import { listed } from "../../format/names.js";
import { runQuestions } from "./run-questions.js";
/** @import { Child } from "../../components/dom.js" */

/**
 * @typedef {object} Question
 * @property {HTMLElement} element
 * @property {(summary: Api.Summary, bare: boolean) => void} adapt to what the files hold
 * @property {() => object} answer its part of a native scenario
 * @property {() => string[]} samples what in that answer is still the form's own suggestion
 */

/**
 * A part of the scenario that is asked for when the files lack it, and may be switched off. It
 * starts switched off for a scenario that someone wrote out, whose gaps are likely meant.
 * @param {object} options
 * @param {string} options.title
 * @param {string} options.lead
 * @param {(summary: Api.Summary) => boolean} options.lacking
 * @param {() => object} options.answer
 * @param {string} [options.sample] its name, where the suggested values are made up
 * @param {...Child} content
 * @returns {Question}
 */
function question({ title, lead, lacking, answer, sample }, ...content) {
  const wanted = checkbox("Include", true);
  wanted.input.ariaLabel = `Include: ${title}`;
  const fields = h("fieldset", "stack", ...content);
  const element = card({ title, lead, actions: wanted.element }, fields);
  const update = () => (fields.disabled = fields.hidden = element.hidden || !wanted.input.checked);
  let [chosen, edited] = [false, false];
  wanted.input.addEventListener("change", () => {
    chosen = true;
    update();
  });
  fields.addEventListener("input", () => (edited = true));
  return {
    element,
    adapt(summary, bare) {
      element.hidden = !lacking(summary);
      if (!chosen) wanted.input.checked = bare;
      update();
    },
    answer: () => (fields.disabled ? {} : answer()),
    samples: () => (sample && !fields.disabled && !edited ? [sample] : []),
  };
}

function tiersQuestion() {
  const tiers = tiersEditor(SAMPLE_TIERS);
  return question(
    {
      title: "Your customers' access speeds",
      sample: "access speeds",
      lead: "These are samples: put in your own. Without them, any transfer may take a whole link.",
      lacking: (summary) => summary.tiers === 0 && summary.slices === 0,
      answer: () => ({ tiers: tiers.value() }),
    },
    tiers.element,
  );
}

function targetsQuestion() {
  const congestion = numberInput({ value: 0.1, max: 100 });
  const throughput = numberInput({ value: 95, max: 100 });
  const given = () =>
    Object.entries({ congestion, throughput }).filter(([, input]) => input.value !== "");
  return question(
    {
      title: "Targets",
      lead: "The quality that the network should give. Leave one empty not to check it.",
      lacking: ({ targets, slices }) =>
        targets.congestion == null && targets.throughput == null && slices === 0,
      answer: () => ({
        targets: Object.fromEntries(given().map(([name, input]) => [name, fraction(input.value)])),
      }),
    },
    fieldRow(
      field("Congested at most (% of the time)", congestion, "0.1% is 3.6 seconds in a busy hour."),
      field("Speed at least (% of access speed)", throughput),
    ),
  );
}

function forecastQuestion() {
  const today = new Date();
  const growth = numberInput({ value: 25, min: -99, required: true });
  const start = textInput({
    required: true,
    value: `${today.getFullYear()}-Q${Math.floor(today.getMonth() / 3) + 1}`,
  });
  const every = select([
    ["quarter", "Quarter"],
    ["6 months", "Half year"],
    ["year", "Year"],
    ["month", "Month"],
  ]);
  const count = numberInput({ value: 8, min: 1, step: 1, required: true });
  const growthField = field("Growth (% a year)", growth);
  const asked = question(
    {
      title: "Growth",
      sample: "growth",
      lead: "The traffic in your files is taken to hold in the first period.",
      lacking: (summary) => summary.periods === 0 && summary.slices === 0,
      answer: () => ({
        ...(!growthField.hidden && { growth: `${Number(growth.value)}%` }),
        periods: { start: start.value.trim(), every: every.value, count: Number(count.value) },
      }),
    },
    fieldRow(
      growthField,
      field("First period", start),
      field("Plan by", every),
      field("Number of periods", count),
    ),
  );
  /** @type {Question["adapt"]} */
  const adapt = (summary, bare) => {
    growthField.hidden = summary.growth;
    asked.adapt(summary, bare);
  };
  return { ...asked, adapt, samples: () => (growthField.hidden ? [] : asked.samples()) };
}

function modulesQuestion() {
  const modules = rowsEditor(
    "module",
    [
      ["Capacity", () => rateInput({ placeholder: "100G" })],
      ["Price", numberInput],
    ],
    [
      ["10G", "5000"],
      ["100G", "30000"],
      ["400G", "90000"],
    ],
  );
  const rule = numberInput({ value: 50, max: 100, required: true });
  return question(
    {
      title: "What you can buy",
      sample: "prices",
      lead: "The upgrade plan is made of these. The prices are samples: put in your own, in any one currency.",
      lacking: (summary) => summary.modules === 0 && summary.slices === 0,
      answer: () => ({
        modules: modules.values().map(([capacity, cost]) => ({ capacity, cost: Number(cost) })),
        ruleOfThumb: fraction(rule.value),
      }),
    },
    modules.element,
    fieldRow(field("Compare with upgrading at (% full)", rule, "Your present rule of thumb.")),
  );
}

/** Everything between a bare network and an upgrade plan. The answers travel as one more file. */
export function planningQuestions() {
  const run = runQuestions();
  const questions = [tiersQuestion(), targetsQuestion(), forecastQuestion(), modulesQuestion()];
  return {
    element: stack(
      run.traffic,
      questions.map(({ element }) => element),
      run.options,
    ),
    fields: run.fields,
    /** @type {(name: string, summary: Api.Summary, files: File[]) => void} */
    adapt(name, summary, files) {
      const bare =
        summary.demands === 0 || !files.some((file) => /\.(ya?ml|json)$/i.test(file.name));
      run.adapt(name, summary);
      questions.forEach((each) => each.adapt(summary, bare));
    },
    files() {
      const scenario = Object.assign({}, ...questions.map((each) => each.answer()));
      if (Object.keys(scenario).length === 0) return [];
      const samples = questions.flatMap((each) => each.samples());
      if (samples.length > 0) {
        scenario.warnings = [
          `This run uses the upload form's sample ${listed(samples)}, not your own.`,
        ];
      }
      return [
        new File([JSON.stringify(scenario, null, 2)], "your-answers.json", {
          type: "application/json",
        }),
      ];
    },
  };
}
