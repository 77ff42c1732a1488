/**
 * Whether a link is offered more than it can carry. A fixed set of flows fills a link exactly
 * without overloading it, so a link that is just full counts only if the run faults it.
 * @param {{capacity: number, meetsTarget?: boolean | null}} link
 * @param {number} load
 */
export function isOverloaded({ capacity, meetsTarget }, load) {
  return load > capacity * (1 + 1e-9) || (load > 0 && load >= capacity && meetsTarget === false);
}
