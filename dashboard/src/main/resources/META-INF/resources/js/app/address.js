/** @typedef {Record<string, string | number | boolean | string[] | null | undefined>} Query */

/**
 * A query string with its "?", leaving out what has no value.
 * @param {Query} query
 */
export function queryString(query) {
  const params = new URLSearchParams();
  for (const [key, value] of Object.entries(query)) {
    if (value == null || value === "") continue;
    for (const each of [value].flat()) params.append(key, String(each));
  }
  return params.size > 0 ? `?${params}` : "";
}

/**
 * The address of a view.
 * @param {string} path
 * @param {Query} [query]
 */
export function address(path, query = {}) {
  return `#${path}${queryString(query)}`;
}

/**
 * The address of a run, or of one of its views.
 * @param {string} id
 * @param {string} [view]
 * @param {Query} [query]
 */
export function runAddress(id, view = "", query = {}) {
  return address(`/runs/${encodeURIComponent(id)}${view && `/${view}`}`, query);
}
