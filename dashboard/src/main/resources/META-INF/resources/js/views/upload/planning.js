import { card, disclosure, stack } from "../../components/blocks.js";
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
import { failuresField } from "../../components/form.js";
import { SAMPLE_TIERS, rowsEditor, tiersEditor } from "../../components/rows-editor.js";
/** @import { Child } from "../../components/dom.js" */

/**
 * @typedef {object} Question
 * @property {HTMLElement} element
 * @property {(summary: Api.Summary) => void} adapt to what the files hold
 * @property {() => object} answer its part of a native scenario
 */

/**
 * A part of the scenario that is asked for when the files lack it, and may be switched off.
 * @param {object} options
 * @param {string} options.title
 * @param {string} options.lead
 * @param {(summary: Api.Summary) => boolean} options.lacking
 * @param {() => object} options.answer
 * @param {...Child} content
 * @returns {Question}
 */
function question({ title, lead, lacking, answer }, ...content) {
  const wanted = checkbox("Include", true);
  wanted.input.ariaLabel = `Include: ${title}`;
  const fields = h("fieldset", "stack", ...content);
  const element = card({ title, lead, actions: wanted.element }, fields);
  const update = () => (fields.disabled = fields.hidden = element.hidden || !wanted.input.checked);
  wanted.input.addEventListener("change", update);
  return {
    element,
    adapt(summary) {
      element.hidden = !lacking(summary);
      update();
    },
    answer: () => (fields.disabled ? {} : answer()),
  };
}

function tiersQuestion() {
  const tiers = tiersEditor(SAMPLE_TIERS);
  return question(
    {
      title: "Your customers' access speeds",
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
  /** @param {Api.Summary} summary */
  const adapt = (summary) => {
    growthField.hidden = summary.growth;
    asked.adapt(summary);
  };
  return { ...asked, adapt };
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

/** The run's own options, by their names in an upload. */
function runQuestions() {
  const name = textInput({ required: true });
  const gravity = rateInput({ required: true, placeholder: "Such as 200G" });
  const failures = failuresField(["link"]);
  const scale = numberInput({ placeholder: "1" });
  const seed = numberInput({ step: 1, placeholder: "1" });
  const method = select([
    ["", "Automatic"],
    ["exact", "Exact only"],
    ["saddlepoint", "Saddlepoint"],
    ["large-deviation", "Large deviation"],
    ["estimate", "Estimate"],
    ["simulation", "Simulation"],
  ]);
  const sizes = select([
    ["", "Exponential"],
    ["fixed", "Fixed"],
    ["heavy-tailed", "Heavy-tailed"],
  ]);
  const traffic = card(
    {
      title: "Traffic",
      lead: "Your files hold no demands. Add a file of them above, or have a total spread over the network by the gravity model. Results then say that the traffic is synthetic.",
    },
    fieldRow(field("Total busy-hour traffic", gravity)),
  );
  const options = card(
    { title: "This run" },
    fieldRow(
      field("Name of the network", name, "An existing name adds a version to that network."),
      failures.element,
    ),
    disclosure(
      "More options",
      fieldRow(
        field("Multiply all traffic by", scale),
        field("Method", method),
        field("Simulated transfer sizes", sizes),
        field("Simulation seed", seed),
      ),
    ),
  );
  let suggested = "";
  return {
    traffic,
    options,
    /** @type {(found: string, summary: Api.Summary) => void} */
    adapt(found, { demands, slices }) {
      if (name.value === suggested) name.value = suggested = found;
      traffic.hidden = gravity.disabled = demands + slices > 0;
    },
    fields: () => ({
      name: name.value.trim(),
      gravity: gravity.disabled ? "" : gravity.value.trim(),
      failures: failures.value().join(","),
      scale: scale.value,
      method: method.value,
      sizes: sizes.value,
      seed: seed.value,
    }),
  };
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
    /** @type {(name: string, summary: Api.Summary) => void} */
    adapt(name, summary) {
      run.adapt(name, summary);
      questions.forEach((each) => each.adapt(summary));
    },
    files() {
      const scenario = Object.assign({}, ...questions.map((each) => each.answer()));
      if (Object.keys(scenario).length === 0) return [];
      return [
        new File([JSON.stringify(scenario, null, 2)], "your-answers.json", {
          type: "application/json",
        }),
      ];
    },
  };
}
