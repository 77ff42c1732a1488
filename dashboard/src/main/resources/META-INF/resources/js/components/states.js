import { ApiError } from "../api/http.js";
import { button } from "./buttons.js";
import { h } from "./dom.js";
import { icon } from "./icons.js";
/** @import { Child } from "./dom.js" */

/** @param {string} [message] */
export function loadingState(message = "Loading…") {
  return h("div", { class: "state loading", role: "status" }, h("span", "spinner"), message);
}

/**
 * @param {string} title
 * @param {Child} explanation
 * @param {...Child} actions
 */
export function emptyState(title, explanation, ...actions) {
  return h(
    "div",
    "state",
    h("h2", null, title),
    h("p", null, explanation),
    actions.length > 0 && h("div", "actions", ...actions),
  );
}

/** @type {Record<number, string>} */
const TITLES = {
  0: "No answer",
  400: "That cannot be worked out",
  403: "Not allowed",
  404: "Not found",
};

/**
 * @param {unknown} error
 * @param {() => void} retry
 */
export function errorState(error, retry) {
  const status = error instanceof ApiError ? error.status : -1;
  const left = error instanceof DOMException && error.name === "AbortError";
  if (status === -1 && !left) reportError(error); // A fault of ours belongs in the console too.
  const element = emptyState(
    TITLES[status] ?? "Something went wrong",
    error instanceof Error ? error.message : String(error),
    status !== 400 && status !== 404 && button("Try again", retry),
  );
  element.prepend(icon("alert"));
  element.role = "alert";
  return element;
}
