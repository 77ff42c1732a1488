import { iconButton } from "../../components/buttons.js";
import { fill, h } from "../../components/dom.js";
import { icon } from "../../components/icons.js";
import { figure } from "../../format/numbers.js";

/** @param {number} bytes */
const size = (bytes) =>
  bytes < 1e6 ? `${figure(bytes / 1e3, 2)} kB` : `${figure(bytes / 1e6, 2)} MB`;

/**
 * A place to drop or pick files. Choosing a file of the same name again replaces it.
 * @param {() => void} changed
 */
export function fileChooser(changed) {
  /** @type {Map<string, File>} */
  const chosen = new Map();
  const list = h("ul", "files");
  const input = h("input", { type: "file", multiple: true, "aria-label": "Files" });
  const zone = h(
    "label",
    "drop-zone",
    input,
    icon("upload"),
    h("strong", null, "Drop files here, or click to choose"),
    h(
      "span",
      "muted",
      "Excel, CSV, GraphML, GML, SNDlib, pyNTM, REPETITA, or Headroom's own YAML and JSON. Links, demands and tiers may be in separate files.",
    ),
  );

  function update() {
    const items = [...chosen.values()].map((file) => {
      const remove = iconButton("close", `Remove ${file.name}`, () => {
        chosen.delete(file.name);
        input.focus();
        update();
      });
      return h(
        "li",
        null,
        icon("file"),
        h("span", null, file.name),
        h("span", "muted", size(file.size)),
        remove,
      );
    });
    fill(list, items);
    zone.classList.toggle("used", chosen.size > 0);
    changed();
  }

  /** @param {FileList | null | undefined} files */
  function add(files) {
    for (const file of files ?? []) chosen.set(file.name, file);
    input.value = "";
    update();
  }

  input.addEventListener("change", () => add(input.files));
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    add(event.dataTransfer?.files);
  });
  return { element: h("div", "stack", zone, list), files: () => [...chosen.values()] };
}
