import { iconButton } from "./buttons.js";
import { fill, h, uniqueId } from "./dom.js";
import { textInput } from "./fields.js";

/** @typedef {{label: string, detail?: string, choose: () => void}} Option */

/**
 * A search box that offers matches, for lists too long to load or to scroll.
 * @param {object} options
 * @param {string} options.label
 * @param {string} options.placeholder
 * @param {(text: string, signal: AbortSignal) => Option[] | Promise<Option[]>} options.search
 * @param {() => void} options.clear
 */
export function picker({ label, placeholder, search, clear }) {
  const list = h("ul", {
    role: "listbox",
    id: uniqueId(),
    "aria-label": label,
    hidden: true,
    tabindex: -1,
  });
  const input = textInput({
    role: "combobox",
    placeholder,
    "aria-label": label,
    "aria-controls": list.id,
    "aria-expanded": "false",
    "aria-autocomplete": "list",
  });
  const clearButton = iconButton("close", `Clear: ${label}`, () => {
    input.focus();
    clear();
  });
  /** @type {Option[]} */
  let offered = [];
  let active = 0;
  let chosen = "";
  let searching = new AbortController();

  /** @param {number} index */
  function activate(index) {
    active = (index + offered.length) % offered.length;
    [...list.children].forEach((item, i) => (item.ariaSelected = String(i === active)));
    input.setAttribute("aria-activedescendant", list.children[active].id);
    list.children[active].scrollIntoView({ block: "nearest" });
  }

  function close() {
    searching.abort();
    list.hidden = true;
    input.ariaExpanded = "false";
    input.removeAttribute("aria-activedescendant");
    input.value = chosen;
  }

  /** @param {Option} option */
  function choose(option) {
    close();
    option.choose();
  }

  /** @param {string} text */
  async function open(text) {
    searching.abort();
    const { signal } = (searching = new AbortController());
    let note = "Nothing matches";
    offered = [];
    try {
      const found = await search(text, signal);
      if (!signal.aborted) offered = found;
    } catch (error) {
      note = /** @type {Error} */ (error).message;
    }
    if (signal.aborted) return;
    const items = offered.map((option) =>
      h(
        "li",
        { role: "option", id: uniqueId(), onclick: () => choose(option) },
        h("span", null, option.label),
        h("span", "muted", option.detail),
      ),
    );
    fill(list, items.length > 0 ? items : h("li", "muted", note));
    list.hidden = false;
    input.ariaExpanded = "true";
    if (items.length > 0) activate(0);
  }

  input.addEventListener("focus", () => input.select());
  input.addEventListener("click", () => list.hidden && open(""));
  input.addEventListener("input", () => open(input.value.trim()));
  input.addEventListener("blur", close);
  list.addEventListener("mousedown", (event) => event.preventDefault()); // Keeps the focus.
  input.addEventListener("keydown", (event) => {
    const ready = !list.hidden && offered.length > 0;
    if (event.key === "Escape") close();
    else if (event.key === "ArrowDown" && list.hidden) open("");
    else if (event.key === "ArrowDown" && ready) activate(active + 1);
    else if (event.key === "ArrowUp" && ready) activate(active - 1);
    else if (event.key === "Enter" && ready) choose(offered[active]);
    else return;
    event.preventDefault();
  });

  return {
    element: h("div", "picker", input, clearButton, list),
    /** @param {string | null} text what is chosen now */
    show(text) {
      chosen = text ?? "";
      if (list.hidden) input.value = chosen;
      clearButton.hidden = !text;
    },
  };
}
