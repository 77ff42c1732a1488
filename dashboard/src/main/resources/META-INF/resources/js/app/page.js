import { address } from "./address.js";
/** @import { Query } from "./address.js" */

/** @typedef {{query: URLSearchParams, watchers: Set<{keys: string[], notify: () => void}>}} Visit */

/** One visit to a view. Whatever the reader picks lives in its URL, and parts of it watch that. */
export class Page {
  #visit;

  /**
   * @param {string} path
   * @param {string} id the variable part of the path, if it has one
   * @param {Visit} visit
   * @param {AbortSignal} signal aborts when the reader leaves
   */
  constructor(path, id, visit, signal) {
    this.path = path;
    this.id = id;
    this.#visit = visit;
    this.signal = signal;
  }

  /** @param {AbortSignal} signal ends the watching of a part that is replaced before the page is */
  until(signal) {
    return new Page(this.path, this.id, this.#visit, signal);
  }

  /** @param {string} key */
  get(key) {
    return this.#visit.query.get(key);
  }

  /** @param {string} key */
  getAll(key) {
    return this.#visit.query.getAll(key);
  }

  /**
   * Changes part of the URL; null removes a key.
   * @param {Query} changes
   * @param {{replace?: boolean}} [how] replace leaves no step in the browser's history
   */
  set(changes, { replace = false } = {}) {
    if (this.signal.aborted) return;
    const kept = Object.fromEntries(
      [...this.#visit.query.keys()].map((key) => [key, this.getAll(key)]),
    );
    const next = address(this.path, { ...kept, ...changes });
    if (next === location.hash) return;
    history[replace ? "replaceState" : "pushState"](null, "", next);
    this.follow(new URLSearchParams(next.slice(this.path.length + 1)));
  }

  /**
   * Calls back now, and whenever one of these keys changes.
   * @param {string[]} keys
   * @param {() => void} notify
   */
  watch(keys, notify) {
    if (this.signal.aborted) return;
    const watcher = { keys, notify };
    this.#visit.watchers.add(watcher);
    this.signal.addEventListener("abort", () => this.#visit.watchers.delete(watcher));
    notify();
  }

  /** @param {URLSearchParams} query the URL's new query */
  follow(query) {
    const before = this.#visit.query;
    this.#visit.query = query;
    /** @param {string} key */
    const changed = (key) => String(before.getAll(key)) !== String(query.getAll(key));
    const { watchers } = this.#visit;
    for (const watcher of [...watchers]) {
      if (watchers.has(watcher) && watcher.keys.some(changed)) watcher.notify();
    }
  }

  /** @param {string} title */
  setTitle(title) {
    document.title = `${title} · Headroom`;
  }
}
