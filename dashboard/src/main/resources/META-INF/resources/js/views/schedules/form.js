import { listNetworks } from "../../api/networks.js";
import { createPlan, getSavedPlan, replacePlan } from "../../api/plans.js";
import { card, pageHeader, stack } from "../../components/blocks.js";
import { linkButton } from "../../components/buttons.js";
import { fill, h } from "../../components/dom.js";
import { field, fieldRow, select, textInput } from "../../components/fields.js";
import { failuresField, form } from "../../components/form.js";
import { toast } from "../../components/toast.js";
import { noNetworks } from "../networks.js";
import { TIMINGS } from "./timing.js";

/** @param {Api.Plan | null} plan */
function timingFields(plan) {
  const cron = textInput({ value: plan ? plan.cron : TIMINGS[0][0] });
  const repeat = select([...TIMINGS, ["", "Only when asked"], ["other", "Another time…"]]);
  const name = () =>
    (repeat.value = [...repeat.options].some(({ value }) => value === cron.value)
      ? cron.value
      : "other");
  name();
  cron.addEventListener("input", name);
  repeat.addEventListener("change", () => {
    if (repeat.value === "other") cron.focus();
    else cron.value = repeat.value;
  });
  const chosen = (plan?.cron && plan.zone) || Intl.DateTimeFormat().resolvedOptions().timeZone;
  const zones = new Set(["UTC", chosen, ...Intl.supportedValuesOf("timeZone")]);
  const zone = select(
    [...zones].map((each) => [each, each]),
    chosen,
  );
  return {
    element: fieldRow(
      field("Run", repeat),
      field("As a cron expression", cron, "Minute, hour, day, month, weekday."),
      field("Time zone", zone),
    ),
    value: () => ({ cron: cron.value.trim() || null, zone: zone.value }),
  };
}

/** @param {import("../../app/page.js").Page} page */
export async function scheduleFormView(page) {
  const editing = page.get("name");
  const title = editing ? "Edit a schedule" : "New schedule";
  page.setTitle(title);
  const [{ networks }, plan] = await Promise.all([
    listNetworks({ limit: 1000 }, page.signal),
    editing ? getSavedPlan(editing, page.signal) : null,
  ]);
  if (networks.length === 0) return noNetworks();

  const name = textInput({ required: true, value: plan?.name, readonly: Boolean(plan) });
  const network = select(
    networks.map((each) => [each.name, each.name]),
    plan?.network ?? page.get("network") ?? undefined,
  );
  const timing = timingFields(plan);
  const usual = () => plan?.options?.failures ?? networks[network.selectedIndex].options.failures;
  let failures = failuresField(usual());
  const failuresSlot = h("div", null, failures.element);
  network.addEventListener("change", () =>
    fill(failuresSlot, (failures = failuresField(usual())).element),
  );

  async function submit() {
    await (plan ? replacePlan : createPlan)({
      name: plan?.name ?? name.value.trim(),
      network: network.value,
      changes: plan?.changes,
      paused: plan?.paused,
      options: { ...plan?.options, failures: failures.value() },
      ...timing.value(),
    });
    toast("The schedule is saved.");
    location.assign("#/schedules");
  }
  return h(
    "div",
    "reading",
    stack(
      pageHeader(
        title,
        "Each time, it runs on the newest version of the network and its newest forecast.",
      ),
      form(
        { verb: "Save the schedule", submit, beside: linkButton("Cancel", "#/schedules", "quiet") },
        card(
          {},
          fieldRow(field("Name", name), field("Network", network)),
          timing.element,
          failuresSlot,
        ),
      ),
    ),
  );
}
