import { getNetwork, getScenarioOutline, runNetwork } from "../../api/networks.js";
import { createPlan, runPlan } from "../../api/plans.js";
import { getRun, openRun } from "../../api/runs.js";
import { runAddress } from "../../app/address.js";
import { card, pageHeader, stack } from "../../components/blocks.js";
import { button, iconButton, linkButton } from "../../components/buttons.js";
import { h } from "../../components/dom.js";
import { checkbox, field, fieldRow, textInput } from "../../components/fields.js";
import { failuresField, form } from "../../components/form.js";
import { emptyState } from "../../components/states.js";
import { counted } from "../../format/numbers.js";
import { changeKinds } from "./changes.js";

/** @param {Api.Scenario} scenario */
function changeList(scenario) {
  const { kinds, suggestions } = changeKinds(scenario);
  /** @type {Set<import("./changes.js").ChangeEditor>} */
  const editors = new Set();
  const list = h("ol", "changes");

  /** @param {import("./changes.js").ChangeKind} kind */
  function add({ title, editor }) {
    const added = editor();
    const remove = iconButton("close", `Remove: ${title}`, () => {
      editors.delete(added);
      item.remove();
      buttons[0].focus();
    });
    const item = h("li", null, h("header", null, h("h3", null, title), remove), added.element);
    editors.add(added);
    list.append(item);
    item.querySelector("input")?.focus();
  }

  const buttons = kinds.map((kind) => button(kind.title, () => add(kind), "", "plus"));
  return {
    element: card(
      { title: "Changes", lead: "Add as many as you like. They apply in order." },
      list,
      h("div", "actions", buttons),
      suggestions,
    ),
    value: () => [...editors].map((each) => each.value()),
  };
}

/** @param {import("../../app/page.js").Page} page */
export async function whatIfView(page) {
  page.setTitle("What if");
  const [network, version, base] = [page.get("network"), page.get("version"), page.get("base")];
  if (!network)
    return emptyState(
      "Choose a network",
      "A what-if starts from a stored network.",
      linkButton("See networks", "#/networks"),
    );
  const [stored, scenario, baseRun] = await Promise.all([
    getNetwork(network, { version }, page.signal),
    getScenarioOutline(network, { version }, page.signal),
    base ? getRun(base, {}, page.signal) : null,
  ]);
  // The same options and forecast as the run to compare with, so that only the changes differ.
  const options = baseRun ? (await openRun(baseRun.id, page.signal))[0].options : stored.options;
  const forecastVersion = baseRun ? (baseRun.forecastVersion ?? 0) : undefined;

  const changes = changeList(scenario);
  const name = textInput({ required: true, value: `${network}, what if` });
  const failures = failuresField(options.failures);
  const keep = checkbox(
    "Save it under Schedules, to run again. It then uses the newest network and forecast.",
    false,
  );
  async function submit() {
    const request = {
      name: name.value.trim(),
      changes: changes.value(),
      options: { ...options, failures: failures.value() },
    };
    if (keep.input.checked) await createPlan({ ...request, network: stored.name });
    const { id } = keep.input.checked
      ? await runPlan(request.name)
      : await runNetwork(stored.name, { ...request, version: stored.version, forecastVersion });
    location.assign(runAddress(id, "", { compareWith: base }));
  }

  const lead = [
    `Try changes on ${network}, version ${stored.version}, which itself stays as it is.`,
    baseRun && ` The result is compared with the run “${baseRun.name}”.`,
    baseRun &&
      baseRun.changes > 0 &&
      ` That run's own ${counted(baseRun.changes, "change")} will not be carried over.`,
  ];
  return h(
    "div",
    "reading",
    stack(
      pageHeader("What if…", lead),
      form(
        { verb: "Run the what-if", submit },
        changes.element,
        card({ title: "This run" }, fieldRow(field("Name", name), failures.element), keep.element),
      ),
    ),
  );
}
