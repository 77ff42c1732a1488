import { FAILURE_KINDS } from "../format/names.js";
import { fill, h } from "./dom.js";
import { checkbox } from "./fields.js";
import { icon } from "./icons.js";
/** @import { Child } from "./dom.js" */

/** @param {...Child} content why something was refused */
export const refusal = (...content) =>
  h("div", { class: "notice bad", role: "alert" }, icon("alert"), h("div", "reason", ...content));

/**
 * A form that is sent once at a time, and says in place why it was refused.
 * @param {object} options
 * @param {string} options.verb the label of its button
 * @param {() => unknown} options.submit
 * @param {(error: Error) => Child | Promise<Child>} [options.explain]
 * @param {Child} [options.beside] goes beside the button
 * @param {...Child} content
 */
export function form(
  { verb, submit, explain = (error) => refusal(error.message), beside },
  ...content
) {
  const outcome = h("div");
  const send = h("button", "button primary", verb);
  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    if (send.ariaDisabled) return;
    send.ariaDisabled = "true";
    fill(outcome);
    try {
      await submit();
    } catch (error) {
      fill(outcome, await explain(/** @type {Error} */ (error)));
      outcome.scrollIntoView({ block: "nearest" });
    } finally {
      send.ariaDisabled = null;
    }
  }
  return h(
    "form",
    { class: "stack", onsubmit },
    ...content,
    outcome,
    h("div", "actions", send, beside),
  );
}

/** @param {Api.FailureKind[]} chosen */
export function failuresField(chosen) {
  const kinds = /** @type {Api.FailureKind[]} */ (Object.keys(FAILURE_KINDS));
  const boxes = kinds.map((kind) =>
    checkbox(`Each ${FAILURE_KINDS[kind].toLowerCase()}`, chosen.includes(kind)),
  );
  return {
    element: h(
      "fieldset",
      "field",
      h("legend", null, "Failures to test, one at a time"),
      h(
        "div",
        "actions",
        boxes.map((box) => box.element),
      ),
    ),
    value: () => kinds.filter((_, i) => boxes[i].input.checked),
  };
}
