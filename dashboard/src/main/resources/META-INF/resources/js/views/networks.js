import { deleteNetwork, listNetworks, runNetwork, scenarioUrl } from "../api/networks.js";
import { address, runAddress } from "../app/address.js";
import { card, pageHeader, stack } from "../components/blocks.js";
import { button, iconButton, linkButton } from "../components/buttons.js";
import { confirmed } from "../components/confirm.js";
import { h } from "../components/dom.js";
import { emptyState } from "../components/states.js";
import { pagedTable, twoLines } from "../components/table.js";
import { toast } from "../components/toast.js";
import { contents } from "../format/contents.js";
import { moment } from "../format/time.js";

/** @type {(network: Api.Network, redraw: () => void) => HTMLElement} */
function networkActions({ name }, redraw) {
  const run = async () => location.assign(runAddress((await runNetwork(name, {})).id));
  const remove = async () => {
    const consequence =
      "All its versions, forecasts, schedules and runs are removed with it, for good.";
    if (!(await confirmed(`Delete the network “${name}”?`, consequence, "Delete"))) return;
    await deleteNetwork(name);
    toast("The network is deleted.");
    redraw();
  };
  return h(
    "div",
    "actions planner",
    button("Run", run),
    linkButton("What if…", address("/what-if", { network: name })),
    linkButton("Schedule", address("/schedules/edit", { network: name })),
    iconButton("trash", `Delete the network ${name}`, remove),
  );
}

export const noNetworks = () =>
  emptyState(
    "No networks yet",
    "A network is stored when you upload it.",
    linkButton("Upload a network", "#/upload", "primary planner", "upload"),
  );

/** @param {import("../app/page.js").Page} page */
export function networksView(page) {
  page.setTitle("Networks");
  let redraw = () => {};
  const networks = pagedTable(page, {
    label: "Networks",
    async load(query, drawing) {
      redraw = drawing.redraw;
      const { networks: rows, total } = await listNetworks(query, drawing.signal);
      return { rows, total };
    },
    columns: [
      {
        title: "Network",
        cell: ({ name, version, createdAt }) =>
          twoLines(
            h("a", { href: address("/runs", { network: name }), title: "See its runs" }, name),
            `Version ${version} · ${moment(createdAt)}`,
          ),
      },
      { title: "Holds", cell: ({ summary }) => h("span", "prose", contents(summary)) },
      {
        title: "File",
        cell: ({ name }) => h("a", { href: scenarioUrl(name), download: `${name}.json` }, "JSON"),
      },
      { title: "", numeric: true, cell: (network) => networkActions(network, () => redraw()) },
    ],
    empty: noNetworks,
  });
  return stack(
    pageHeader(
      "Networks",
      "Uploading under the same name adds a version. Runs and schedules use the newest.",
    ),
    card({}, networks),
  );
}
