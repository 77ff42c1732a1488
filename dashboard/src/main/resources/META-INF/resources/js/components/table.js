import { whole } from "../format/numbers.js";
import { iconButton } from "./buttons.js";
import { fill, h } from "./dom.js";
import { icon } from "./icons.js";
import { region } from "./region.js";
/** @import { Query } from "../app/address.js" */
/** @import { Page } from "../app/page.js" */
/** @import { Child } from "./dom.js" */
/** @import { Drawing } from "./region.js" */

/**
 * @template Row
 * @typedef {object} Column
 * @property {string} title empty over a row's buttons
 * @property {(row: Row) => Child} cell
 * @property {string} [hint] what the column means
 * @property {boolean} [numeric]
 * @property {string} [sort] the server's name for this order
 * @property {"asc" | "desc"} [first] the order on the first click: desc for numbers, else asc
 */

/** @typedef {{sort: string, order: string}} Order */

/**
 * A name with a line of detail below it.
 * @param {Child} main
 * @param {Child} detail
 */
export function twoLines(main, detail) {
  return [h("div", "main", main), detail ? h("div", "detail", detail) : null];
}

/**
 * @template Row
 * @param {Column<Row>} column
 * @param {(Order & {choose: (order: Order) => void}) | undefined} sorting
 */
function heading({ title, hint, numeric, sort, first = numeric ? "desc" : "asc" }, sorting) {
  const cell = h(
    "th",
    { scope: "col", class: numeric && "numeric", title: hint },
    title || h("span", "unseen", "Actions"),
  );
  if (!sort || !sorting) return cell;
  const active = sorting.sort === sort;
  const ascending = sorting.order === "asc";
  if (active) cell.ariaSort = ascending ? "ascending" : "descending";
  const order = active ? (ascending ? "desc" : "asc") : first;
  const onclick = () => sorting.choose({ sort, order });
  const arrow = active && icon(ascending ? "up" : "down");
  fill(cell, h("button", { type: "button", onclick, "data-focus": sort }, title, arrow));
  return cell;
}

/**
 * @template Row
 * @param {string} label
 * @param {(Column<Row> | false)[]} columns
 * @param {Row[]} rows
 * @param {Order & {choose: (order: Order) => void}} [sorting]
 */
export function table(label, columns, rows, sorting) {
  const shown = columns.filter((column) => column !== false);
  /** @param {Row} row */
  const cells = (row) =>
    shown.map(({ numeric, cell }) => h("td", numeric ? "numeric" : null, cell(row)));
  return h(
    "div",
    "table-scroll",
    h(
      "table",
      { "aria-label": label },
      h(
        "thead",
        null,
        h(
          "tr",
          null,
          shown.map((column) => heading(column, sorting)),
        ),
      ),
      h(
        "tbody",
        null,
        rows.map((row) => h("tr", null, cells(row))),
      ),
    ),
  );
}

/**
 * @template Row
 * @typedef {object} PagedTable
 * @property {string} label
 * @property {(Column<Row> | false)[]} columns
 * @property {(query: Query, drawing: Drawing) => Api.Rows<Row> | Promise<Api.Rows<Row>>} load
 * @property {() => Child} empty
 * @property {string[]} [filters] the keys of the URL that `load` depends on
 * @property {Order} [order] until the reader picks another
 * @property {number} [size] rows on a page
 * @property {string} [pageKey] for a view with several tables
 */

/**
 * The order that the URL asks for.
 * @param {Page} page
 * @param {Order} usual
 * @returns {Order}
 */
export function chosenOrder(page, usual) {
  return { sort: page.get("sort") ?? usual.sort, order: page.get("order") ?? usual.order };
}

/**
 * A table that holds one page of rows, with its order and page number in the URL.
 * @template Row
 * @param {Page} page
 * @param {PagedTable<Row>} options
 */
export function pagedTable(page, options) {
  const { label, columns, load, empty, filters = [], size = 25, pageKey = "page" } = options;
  return region(page, [...filters, "sort", "order", pageKey], async (drawing) => {
    const number = Math.max(1, Math.floor(Number(page.get(pageKey))) || 1);
    const order = options.order && chosenOrder(page, options.order);
    const offset = (number - 1) * size;
    const { rows, total } = await load({ ...order, offset, limit: size }, drawing);
    if (total === 0) return empty();
    if (rows.length === 0) page.set({ [pageKey]: Math.ceil(total / size) }, { replace: true });

    /** @param {Order} next */
    const choose = (next) => page.set({ ...next, [pageKey]: null });
    const previous = iconButton("left", "Previous page", () => page.set({ [pageKey]: number - 1 }));
    const next = iconButton("right", "Next page", () => page.set({ [pageKey]: number + 1 }));
    previous.disabled = number === 1;
    next.disabled = offset + size >= total;
    const range = `${whole(offset + 1)}–${whole(offset + rows.length)} of ${whole(total)}`;
    return [
      table(label, columns, rows, order && { ...order, choose }),
      total > size && h("div", "pager", h("span", null, range), previous, next),
    ];
  });
}

/**
 * A `load` for rows that are all at hand.
 * @template Row
 * @param {Row[]} rows
 * @returns {(query: Query) => Api.Rows<Row>}
 */
export function pagesOf(rows) {
  return ({ offset, limit }) => ({
    rows: rows.slice(Number(offset), Number(offset) + Number(limit)),
    total: rows.length,
  });
}
