import { h } from "./dom.js";
import { icon } from "./icons.js";
import { toast } from "./toast.js";
/** @import { Icon } from "./icons.js" */

/**
 * Runs a button's action once at a time, and tells the reader when it fails.
 * @param {() => unknown} action
 * @returns {(event: {currentTarget: HTMLElement}) => Promise<void>}
 */
function guarded(action) {
  return async ({ currentTarget: element }) => {
    if (element.ariaDisabled) return;
    element.ariaDisabled = "true";
    try {
      await action();
    } catch (error) {
      toast(/** @type {Error} */ (error).message, "bad");
    } finally {
      element.ariaDisabled = null;
    }
  };
}

/**
 * @param {string} label
 * @param {() => unknown} action may be asynchronous
 * @param {string} [look] primary, quiet or danger
 * @param {Icon} [symbol]
 */
export function button(label, action, look = "", symbol) {
  const attributes = { type: "button", class: `button ${look}`, onclick: guarded(action) };
  return h("button", { ...attributes, "data-focus": label }, symbol && icon(symbol), label);
}

/**
 * @param {Icon} symbol
 * @param {string} label
 * @param {() => unknown} action
 */
export function iconButton(symbol, label, action) {
  const element = button("", action, "quiet square", symbol);
  element.title = element.ariaLabel = element.dataset.focus = label;
  return element;
}

/**
 * @param {string} label
 * @param {string} href
 * @param {string} [look]
 * @param {Icon} [symbol]
 */
export function linkButton(label, href, look = "", symbol) {
  return h("a", { class: `button ${look}`, href }, symbol && icon(symbol), label);
}
