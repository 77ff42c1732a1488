import { h } from "../../components/dom.js";
import { segmented } from "../../components/filters.js";
import { icon } from "../../components/icons.js";
import { counted, rate, whole } from "../../format/numbers.js";

/**
 * The run's periods in a row, each with its number of misses. Arrow keys step through them.
 * @param {import("../../app/page.js").Page} page
 * @param {import("./frame.js").OpenRun} run
 * @param {"link" | "demand" | null} [counting] whose misses to show
 */
export function periodStepper(page, { overview: { periods }, period }, counting = "link") {
  if (periods.length < 2) return null;
  /** @type {[string, string][]} */
  const choices = periods.map(({ id }) => [String(id), String(id)]);
  const element = segmented("Period", choices, "", (id) => page.set({ period: id, page: null }));
  element.classList.add("periods");
  const inputs = [...element.querySelectorAll("input")];
  periods.forEach(({ load, linksMissingTarget, demandsMissingTarget }, i) => {
    if (!counting) return;
    const misses = counting === "link" ? linksMissingTarget : demandsMissingTarget;
    const label = /** @type {HTMLElement} */ (inputs[i].nextElementSibling);
    label.title = `${rate(load)} of traffic; ${counted(misses, counting)} missing the target`;
    label.append(
      h(
        "small",
        misses > 0 ? "bad" : "good",
        icon(misses > 0 ? "alert" : "ok"),
        misses > 0 && whole(misses),
      ),
    );
  });
  page.watch(["period"], () => (inputs[periods.indexOf(period())].checked = true));
  return element;
}
