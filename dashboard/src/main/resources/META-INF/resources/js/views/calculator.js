import { calculate } from "../api/runs.js";
import { capacityCurve } from "../charts/capacity-curve.js";
import { card, howItWorks, pageHeader, stack, stats, verdict } from "../components/blocks.js";
import { fill, h } from "../components/dom.js";
import {
  field,
  fieldRow,
  fraction,
  numberInput,
  percentage,
  rateInput,
} from "../components/fields.js";
import { form } from "../components/form.js";
import { region } from "../components/region.js";
import { SAMPLE_TIERS, tiersEditor } from "../components/rows-editor.js";
import { capacity, need, percent, rate, shortRate, timeInAnHour } from "../format/numbers.js";
/** @import { Page } from "../app/page.js" */

const KEYS = ["load", "target", "capacity", "tier", "name"];

/** @param {Page} page the question in its URL, or a sample one */
function question(page) {
  const names = page.getAll("name");
  const tiers = page.getAll("tier").map((text, i) => {
    const [peak, share] = text.split(":");
    return { id: names[i] ?? `tier ${i + 1}`, peak, share: Number(share) };
  });
  return {
    load: page.get("load") ?? "60G",
    target: Number(page.get("target") ?? 0.001),
    capacity: page.get("capacity"),
    tiers:
      tiers.length > 0
        ? tiers
        : SAMPLE_TIERS.map((tier) => ({ ...tier, peak: shortRate(tier.peak) })),
  };
}

/** @param {{peak: string, share: number}[]} tiers */
const tierParameters = (tiers) => tiers.map(({ peak, share }) => `${peak}:${share}`);

/** @param {Page} page */
function questionForm(page) {
  const asked = question(page);
  const load = rateInput({ required: true, value: asked.load });
  const installed = rateInput({ value: asked.capacity, placeholder: "Optional" });
  const target = numberInput({ required: true, value: percentage(asked.target), max: 100 });
  const tiers = tiersEditor(asked.tiers);
  const submit = () =>
    page.set({
      load: load.value,
      capacity: installed.value,
      target: fraction(target.value),
      tier: tierParameters(tiers.value()),
      name: tiers.value().map(({ id }) => id),
    });
  return form(
    { verb: "Calculate", submit },
    fieldRow(
      field("Busy-hour load", load, "Such as 60G or 800 Mbit/s."),
      field("Installed capacity", installed),
    ),
    field("Congestion target (% of the time)", target),
    tiers.element,
  );
}

/** @type {(answer: Api.Calculation, signal: AbortSignal) => HTMLElement} */
function answerTo({ load, target, loads, curve, installed }, signal) {
  const needed = curve.requiredCapacity;
  const enough = installed && installed.congestion <= target;
  const finding = !installed
    ? `It can then run ${percent(load / needed)} full, and be congested for at most ${timeInAnHour(target)} in a busy hour.`
    : load >= installed.capacity
      ? `The ${capacity(installed.capacity)} installed is overloaded.`
      : `The ${capacity(installed.capacity)} installed is ${enough ? "enough" : "not enough"}: it is congested ${percent(installed.congestion)} of the time.`;
  return stack(
    verdict(
      !installed ? "neutral" : enough ? "good" : "bad",
      `To carry ${rate(load)}, this link needs ${need(needed)}.`,
      h("p", "muted", finding),
    ),
    installed &&
      stats(
        loads.map(({ peak }, i) => ({
          label: `${capacity(peak)} customers get`,
          value: rate(installed.throughputs[i]),
          note: peak != null && `${percent(installed.throughputs[i] / peak)} of their access speed`,
        })),
      ),
    card(
      { title: "Congestion against capacity" },
      capacityCurve(
        [{ name: "Congested", curve }],
        { target, needed, installed: installed?.capacity ?? null },
        signal,
      ),
      howItWorks(
        "Transfers arrive at random and each goes at its tier's access speed while there is room. The link is congested while their speeds add up to more than its capacity. The capacity needed is the least at which that is as rare as the target.",
      ),
    ),
  );
}

/** @param {Page} page */
export function calculatorView(page) {
  page.setTitle("Calculator");
  const inputs = h("div");
  // While the reader is in the form it is what changed the URL, and must keep its focus.
  page.watch(
    KEYS,
    () => inputs.contains(document.activeElement) || fill(inputs, questionForm(page)),
  );
  const answer = region(page, KEYS, async ({ signal }) => {
    const { tiers, ...rest } = question(page);
    return answerTo(await calculate({ ...rest, tier: tierParameters(tiers) }, signal), signal);
  });
  return stack(
    pageHeader(
      "Size one link",
      "Give a load and your customers' access speeds, and get the capacity that it takes.",
    ),
    h("div", "sidebar-layout", card({}, inputs), answer),
  );
}
