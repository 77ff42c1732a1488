import { counted } from "../format/numbers.js";
import { h } from "./dom.js";
import { icon } from "./icons.js";
/** @import { Child } from "./dom.js" */

/** @typedef {"good" | "bad" | "warn" | "neutral"} Tone */

/** @type {Record<Tone, import("./icons.js").Icon>} */
export const TONE_ICONS = { good: "ok", bad: "alert", warn: "info", neutral: "info" };

/** @param {...Child} children laid out one below the other */
export const stack = (...children) => h("div", "stack", ...children);

/** @param {...Child} children laid out side by side where there is room */
export const columns = (...children) => h("div", "columns", ...children);

/**
 * @param {Child} title
 * @param {Child} lead
 * @param {...Child} actions
 */
export function pageHeader(title, lead, ...actions) {
  return h(
    "header",
    "page-header",
    h("div", null, h("h1", null, title), h("p", "muted", lead)),
    h("div", "actions", ...actions),
  );
}

/**
 * @param {{title?: Child, lead?: Child, actions?: Child}} heading
 * @param {...Child} body
 */
export function card({ title, lead, actions }, ...body) {
  return h(
    "section",
    "card",
    title &&
      h(
        "header",
        null,
        h("div", null, h("h2", null, title), lead && h("p", "muted", lead)),
        actions && h("div", "actions", actions),
      ),
    ...body,
  );
}

/**
 * A view's answer in plain words.
 * @param {Tone} tone
 * @param {Child} sentence
 * @param {...Child} more
 */
export function verdict(tone, sentence, ...more) {
  return h(
    "section",
    `verdict ${tone}`,
    icon(TONE_ICONS[tone]),
    h("div", null, h("p", "headline", sentence), ...more),
  );
}

/** @typedef {{label: Child, value: Child, note?: Child, tone?: Tone}} Stat */

/** @param {(Stat | false)[]} items the few figures that matter most */
export function stats(items) {
  return h(
    "dl",
    "stats",
    items.map(
      (item) =>
        item &&
        h(
          "div",
          item.tone ?? null,
          h("dt", null, item.label),
          h("dd", "value", item.value),
          h("dd", "note", item.note),
        ),
    ),
  );
}

/**
 * @param {string} summary
 * @param {...Child} body
 */
export function disclosure(summary, ...body) {
  return h("details", "disclosure", h("summary", null, summary), h("div", null, ...body));
}

/** @param {...string} paragraphs the method behind a view, one click away */
export function howItWorks(...paragraphs) {
  return disclosure(
    "How this is worked out",
    paragraphs.map((text) => h("p", null, text)),
    h("p", null, h("a", { href: "#/methods" }, "More on the terms and methods")),
  );
}

/** @param {string[]} warnings what a reader must know before trusting the figures */
export function warningList(warnings) {
  if (warnings.length === 0) return null;
  /** @param {string[]} texts */
  const list = (texts) =>
    h(
      "ul",
      null,
      texts.map((text) => h("li", null, text)),
    );
  const rest = warnings.slice(2);
  return h(
    "aside",
    "notice warn",
    icon("info"),
    h(
      "div",
      null,
      list(warnings.slice(0, 2)),
      rest.length > 0 && disclosure(counted(rest.length, "more note"), list(rest)),
    ),
  );
}

/**
 * @param {string} label
 * @param {{label: string, href: string, current: boolean}[]} items
 */
export function tabs(label, items) {
  return h(
    "nav",
    { class: "tabs", "aria-label": label },
    items.map(({ label: text, href, current }) =>
      h("a", { href, "aria-current": current && "page" }, text),
    ),
  );
}
