import { accessEvents } from "../api/http.js";
import { currentSession, forgetSession, sessionEvents } from "../api/session.js";
import { emptyState, errorState, loadingState } from "../components/states.js";
import { linkButton } from "../components/buttons.js";
import { signInView } from "../views/sign-in.js";
import { Page } from "./page.js";

/**
 * @typedef {(page: Page) => Node | Promise<Node>} View
 * @typedef {{path: string, section: string, view: View}} Route a path may hold one ":id"
 * @typedef {{main: HTMLElement, enter: (section: string) => void}} Shell
 */

/** @type {Route} */
const NOT_FOUND = {
  path: "",
  section: "",
  view(page) {
    page.setTitle("Not found");
    return emptyState(
      "There is no such page",
      "The link may be old.",
      linkButton("See runs", "#/"),
    );
  },
};

/** Asks the router to draw the current view afresh. */
export function reloadView() {
  dispatchEvent(new Event("reloadview"));
}

/**
 * @param {Route[]} routes
 * @param {string} path
 * @returns {[Route, string]} the route and the value of its ":id"
 */
function match(routes, path) {
  for (const route of routes) {
    const found = new RegExp(`^${route.path.replace(":id", "([^/]+)")}/?$`).exec(path);
    try {
      if (found) return [route, decodeURIComponent(found[1] ?? "")];
    } catch {
      break; // A broken escape names nothing.
    }
  }
  return [NOT_FOUND, ""];
}

/**
 * Shows the view that the URL's hash names, now and whenever it changes.
 * @param {Route[]} routes
 * @param {Shell} shell
 */
export function startRouter(routes, { main, enter }) {
  /** @type {Page | undefined} */
  let current;
  let visit = new AbortController();

  /** @param {boolean} afresh even if only the query has changed */
  async function show(afresh) {
    const [, path, search] = /^#?([^?]*)(.*)$/s.exec(location.hash) ?? [];
    const query = new URLSearchParams(search);
    if (!afresh && current?.path === (path || "/")) return current.follow(query);

    const [route, id] = match(routes, path);
    const first = !current;
    visit.abort();
    visit = new AbortController();
    const page = (current = new Page(
      path || "/",
      id,
      { query, watchers: new Set() },
      visit.signal,
    ));
    enter(route.section);
    main.setAttribute("aria-busy", "true");
    const slow = setTimeout(() => page.signal.aborted || main.replaceChildren(loadingState()), 250);
    let content;
    try {
      const { role } = await currentSession();
      content = await (role ? route.view : signInView)(page);
    } catch (error) {
      content = errorState(error, reloadView);
    }
    clearTimeout(slow);
    if (page.signal.aborted) return;
    main.replaceChildren(content);
    main.removeAttribute("aria-busy");
    if (!afresh) scrollTo(0, 0);
    if (!first && !main.contains(document.activeElement)) main.focus({ preventScroll: true });
    main.querySelector(".sought")?.scrollIntoView({ block: "center" });
  }

  addEventListener("hashchange", () => show(false));
  addEventListener("reloadview", () => show(true));
  sessionEvents.addEventListener("change", reloadView);
  accessEvents.addEventListener("refused", forgetSession);
  show(false);
}
