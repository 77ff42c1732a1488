import { card, disclosure } from "../../components/blocks.js";
import {
  field,
  fieldRow,
  numberInput,
  rateInput,
  select,
  textInput,
} from "../../components/fields.js";
import { failuresField } from "../../components/form.js";

/** The run's own options, by their names in an upload. */
export function runQuestions() {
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
