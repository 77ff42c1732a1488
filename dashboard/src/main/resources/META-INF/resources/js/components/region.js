import { fill, h } from "./dom.js";
import { errorState, loadingState } from "./states.js";
/** @import { Page } from "../app/page.js" */
/** @import { Child } from "./dom.js" */

/**
 * @typedef {object} Drawing
 * @property {AbortSignal} signal aborts when this drawing is out of date
 * @property {Page} page for parts inside it that watch the URL themselves
 * @property {() => void} redraw
 * @property {(milliseconds: number) => void} redrawAfter asks for a quiet refresh
 */

/**
 * A part of a page that is drawn from the server, and again when these keys of the URL change. The
 * old content stays until the new is ready, and the keyboard's focus carries over.
 * @param {Page} page
 * @param {string[]} keys
 * @param {(drawing: Drawing) => Child | Promise<Child>} draw
 * @param {string} [waiting] what to say meanwhile
 */
export function region(page, keys, draw, waiting) {
  const element = h("div", "region", loadingState(waiting));
  let latest = new AbortController();

  /** @param {boolean} quietly */
  async function refresh(quietly) {
    latest.abort();
    latest = new AbortController();
    const signal = AbortSignal.any([page.signal, latest.signal]);
    /** @param {number} milliseconds */
    const redrawAfter = (milliseconds) =>
      void setTimeout(() => signal.aborted || refresh(true), milliseconds);
    const redraw = () => void refresh(false);
    if (!quietly) element.ariaBusy = "true";
    let content;
    try {
      content = await draw({ signal, page: page.until(signal), redraw, redrawAfter });
    } catch (error) {
      if (signal.aborted) return;
      content = errorState(error, redraw);
      if (quietly) redrawAfter(5000);
    }
    if (signal.aborted) return;
    element.ariaBusy = null;
    const fresh = h("div", null, content);
    // An unchanged poll must not take away a text selection or an open detail.
    if (!quietly || fresh.textContent !== element.textContent) replaceKeepingFocus(element, fresh);
  }

  page.watch(keys, () => refresh(false));
  return element;
}

/**
 * @param {HTMLElement} element
 * @param {HTMLElement} fresh holds the new children
 */
function replaceKeepingFocus(element, fresh) {
  /** @param {Element} control */
  const identity = (control) => control.getAttribute("data-focus") ?? control.getAttribute("href");
  const active = document.activeElement;
  const focused = active && element.contains(active) && identity(active);
  fill(element, [...fresh.childNodes]);
  if (!focused) return;
  /** @type {NodeListOf<HTMLElement>} */
  const controls = element.querySelectorAll("a, button:enabled");
  const same = [...controls].find((control) => identity(control) === focused);
  (same ?? controls[controls.length - 1])?.focus({ preventScroll: true });
}
