/**
 * "Paris → Lyon", or the id of something that has no ends.
 * @param {Api.Ends} item a link direction or a demand
 */
export function direction({ id, from, to }) {
  return from == null ? id : `${from} → ${to}`;
}

/** @param {string[]} items joined as "a, b and c" */
export const listed = (items) => new Intl.ListFormat("en-GB").format(items);

/** @type {Record<Api.FailureKind, string>} */
export const FAILURE_KINDS = { link: "Circuit", node: "Node", srlg: "Risk group" };

/** @param {Api.Ends} link */
const pairOf = ({ from, to }) => JSON.stringify([from, to].sort());

/** Puts names to the ids of one network's links and failure cases. */
export class Names {
  #links;
  #idsByKind;
  /** The circuits between each two nodes. @type {Map<string, Set<string | Api.Link>>} */
  #between = new Map();

  /**
   * @param {Api.Topology} topology
   * @param {Api.FailureKind[]} tested the kinds of failure that the run covers
   */
  constructor({ nodes, links }, tested) {
    this.#links = new Map(links.map((link) => [link.id, link]));
    for (const link of links) {
      const circuits = this.#between.get(pairOf(link)) ?? new Set();
      this.#between.set(pairOf(link), circuits.add(link.circuit ?? link));
    }
    /** @type {[Api.FailureKind, {has(id: string): boolean}][]} */
    const kinds = [
      ["link", this.#links],
      ["node", new Set(nodes.map((node) => node.id))],
      ["srlg", new Set(links.flatMap((link) => link.srlgs))],
    ];
    this.#idsByKind = [...kinds.filter(([kind]) => tested.includes(kind)), ...kinds];
  }

  /** @param {string} id a link, named as a circuit: "Paris – Lyon" */
  circuit(id) {
    const link = this.#links.get(id);
    return link?.from == null ? id : `${link.from} – ${link.to}${this.#amongParallels(link)}`;
  }

  /** @param {Api.Ends} link one direction of it */
  direction(link) {
    return link.from == null ? link.id : `${direction(link)}${this.#amongParallels(link)}`;
  }

  /** @param {Api.Ends} link its id, where its ends alone would not tell it from another */
  #amongParallels(link) {
    return (this.#between.get(pairOf(link))?.size ?? 0) > 1 ? ` (${link.id})` : "";
  }

  /**
   * A result names its worst failure by id alone.
   * @param {string} id
   * @returns {Api.Outage}
   */
  outage(id) {
    return { id, kind: this.#idsByKind.find(([, ids]) => ids.has(id))?.[0] ?? "link" };
  }

  /** @param {Api.Outage} outage */
  failure({ id, kind }) {
    return kind === "link" ? this.circuit(id) : `${id} (${FAILURE_KINDS[kind].toLowerCase()})`;
  }
}
