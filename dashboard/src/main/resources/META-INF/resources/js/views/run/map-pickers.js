import { getDemands, getFailures } from "../../api/runs.js";
import { picker } from "../../components/picker.js";
import { FAILURE_KINDS, direction } from "../../format/names.js";
import { percent } from "../../format/numbers.js";
/** @import { Page } from "../../app/page.js" */
/** @import { OpenRun } from "./frame.js" */

const OFFERED = 12;

/** @type {(page: Page, run: OpenRun) => Api.Outage | null} */
export function chosenFailure(page, run) {
  const [id, kind] = [page.get("failure"), page.get("kind")];
  if (!id) return null;
  return kind === "link" || kind === "node" || kind === "srlg"
    ? { id, kind }
    : run.names.outage(id);
}

/**
 * Everything that can fail, whether or not the run tested it.
 * @param {Api.Topology} topology
 * @returns {Api.Outage[]}
 */
function possibleFailures({ links, nodes }) {
  const circuits = new Map(links.toReversed().map((link) => [link.circuit ?? link, link.id]));
  /** @type {(kind: Api.FailureKind, ids: Iterable<string>) => Api.Outage[]} */
  const ofKind = (kind, ids) => [...ids].map((id) => ({ kind, id }));
  return [
    ...ofKind(
      "node",
      nodes.map((node) => node.id),
    ),
    ...ofKind("srlg", new Set(links.flatMap((link) => link.srlgs))),
    ...ofKind("link", circuits.values()).reverse(),
  ];
}

/** @type {(page: Page, run: OpenRun) => HTMLElement} */
export function failurePicker(page, run) {
  /** @type {(outage: Api.Outage, detail: string) => import("../../components/picker.js").Option} */
  const option = (outage, detail) => ({
    label: run.names.failure(outage),
    detail,
    choose: () => page.set({ failure: outage.id, kind: outage.kind, colour: null }),
  });
  const { element, show } = picker({
    label: "Failure",
    placeholder: "Fail a link or node…",
    clear: () => page.set({ failure: null, kind: null }),
    async search(text, signal) {
      if (!text && run.hasFailures) {
        const query = {
          period: run.period().id,
          sort: "maxUtilization",
          order: "desc",
          limit: OFFERED,
        };
        const { rows } = await getFailures(run.id, query, signal);
        return rows.map((row) => option(row, `busiest link ${percent(row.maxUtilization)}`));
      }
      const words = text.toLowerCase().split(/\s+/);
      return possibleFailures(run.topology)
        .filter((outage) =>
          words.every((word) =>
            `${outage.id} ${run.names.failure(outage)}`.toLowerCase().includes(word),
          ),
        )
        .slice(0, 4 * OFFERED)
        .map((outage) =>
          option(outage, outage.kind === "link" ? outage.id : FAILURE_KINDS[outage.kind]),
        );
    },
  });
  page.watch(["failure", "kind"], () => {
    const failure = chosenFailure(page, run);
    show(failure && `Without ${run.names.failure(failure)}`);
  });
  return element;
}

/** @type {(page: Page, run: OpenRun) => HTMLElement | null} */
export function demandPicker(page, run) {
  if (run.overview.counts.demands === 0) return null;
  const { element, show } = picker({
    label: "Demand",
    placeholder: "Trace a demand…",
    clear: () => page.set({ demand: null }),
    async search(text, signal) {
      const limit = Math.min(1000, OFFERED * Math.max(1, run.overview.tiers.length));
      const { rows } = await getDemands(
        run.id,
        { period: run.period().id, q: text, sort: "quality", limit },
        signal,
      );
      return [...new Map(rows.map((row) => [row.id, row])).values()]
        .slice(0, OFFERED)
        .map((row) => ({
          label: direction(row),
          detail: row.from == null ? undefined : row.id,
          choose: () => page.set({ demand: row.id }),
        }));
    },
  });
  page.watch(["demand"], () => show(page.get("demand")));
  return element;
}
