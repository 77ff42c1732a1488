import { signOut } from "../api/session.js";
import { button, iconButton, linkButton } from "../components/buttons.js";
import { h } from "../components/dom.js";
import { toggleTheme } from "./theme.js";

const SECTIONS = [
  ["runs", "Runs", "#/"],
  ["networks", "Networks", "#/networks"],
  ["compare", "Compare", "#/compare"],
  ["schedules", "Schedules", "#/schedules"],
  ["calculator", "Calculator", "#/calculator"],
  ["methods", "How it works", "#/methods"],
];

/**
 * Draws what surrounds every view.
 * @param {HTMLElement} body
 * @returns {import("./router.js").Shell}
 */
export function shell(body) {
  const main = h("main", { tabindex: -1 });
  const links = SECTIONS.map(([, label, href]) => h("a", { href }, label));

  body.append(
    button("Skip to content", () => main.focus(), "skip"),
    h(
      "header",
      "top-bar",
      h("a", { class: "brand", href: "#/" }, h("img", { src: "logo.svg", alt: "" }), "Headroom"),
      h("nav", { "aria-label": "Main" }, links),
      h(
        "div",
        "actions",
        button("Sign out", signOut, "quiet signed-in"),
        iconButton("theme", "Switch between light and dark", toggleTheme),
        linkButton("Upload", "#/upload", "primary planner", "upload"),
      ),
    ),
    main,
  );
  return {
    main,
    enter(section) {
      links.forEach((link, i) => (link.ariaCurrent = SECTIONS[i][0] === section ? "page" : null));
    },
  };
}
