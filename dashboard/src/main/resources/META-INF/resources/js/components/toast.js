import { h } from "./dom.js";
import { icon } from "./icons.js";

const tray = h("div", { class: "toasts", role: "status" });
document.body.append(tray);

/**
 * Tells the outcome of an action, for long enough to read it.
 * @param {string} message
 * @param {"good" | "bad"} [tone]
 */
export function toast(message, tone = "good") {
  const element = h("div", `toast ${tone}`, icon(tone === "good" ? "ok" : "alert"), message);
  tray.append(element);
  setTimeout(() => element.remove(), tone === "good" ? 4000 : 12_000);
}
