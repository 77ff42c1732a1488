import { ApiError } from "../../api/http.js";
import { h } from "../../components/dom.js";
import { refusal } from "../../components/form.js";
import { counted } from "../../format/numbers.js";

const MOST_SHOWN = 25;
const WIDEST = 160;

/**
 * A file's lines, decoded as it was most likely saved.
 * @param {File} file
 * @returns {Promise<string[]>} none for a workbook, or a file that has since gone
 */
async function linesOf(file) {
  const bytes = new Uint8Array(await file.arrayBuffer().catch(() => new ArrayBuffer(0)));
  if (bytes.length === 0 || (bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8)) return [];
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0
      ? "utf-16le"
      : bytes[0] === 0xfe || bytes[0] === 0
        ? "utf-16be"
        : "utf-8";
  let text;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder("windows-1252").decode(bytes);
  }
  return text.split(/\r\n|\r|\n/);
}

/**
 * The line at fault between its neighbours.
 * @param {string[]} lines
 * @param {number} line from 1
 * @param {Api.Figure} column
 */
function excerpt(lines, line, column) {
  if (line > lines.length) return null;
  const start = column != null && column > WIDEST ? column - WIDEST / 2 : 0;
  const rows = [line - 1, line, line + 1]
    .filter((number) => number === line || lines[number - 1])
    .map((number) => {
      const text = lines[number - 1];
      const shown = `${start > 0 ? "…" : ""}${text.slice(start, start + WIDEST)}${text.length > start + WIDEST ? "…" : ""}`;
      return h(
        "div",
        number === line ? "at-fault" : null,
        h("span", null, number),
        h("code", null, shown),
      );
    });
  return h("div", "excerpt", rows);
}

/**
 * Why an upload was refused: each problem at its line in the reader's own file.
 * @param {Error} error
 * @param {File[]} files
 */
export async function problemReport(error, files) {
  const problems = error instanceof ApiError ? error.problems : [];
  if (problems.length === 0) return refusal(error.message);
  const shown = problems.slice(0, MOST_SHOWN);
  const quoted = files.filter(({ name }) =>
    shown.some(({ file, line }) => file === name && line != null),
  );
  const lines = new Map(
    await Promise.all(
      quoted.map(async (file) => /** @type {const} */ ([file.name, await linesOf(file)])),
    ),
  );
  const items = shown.map(({ file, line, column, message }) => {
    const place = [file, line != null && `line ${line}`, column != null && `column ${column}`]
      .filter(Boolean)
      .join(", ");
    return h(
      "li",
      null,
      h("p", "muted", place),
      h("p", null, message),
      line != null && excerpt(lines.get(file ?? "") ?? [], line, column),
    );
  });
  return refusal(
    h("strong", null, `${counted(problems.length, "problem")} to fix. Nothing was stored.`),
    h("ol", "problems", items),
    problems.length > shown.length &&
      h("p", "muted", `And ${problems.length - shown.length} more.`),
  );
}
