import { submitUpload, validateUpload } from "../../api/networks.js";
import { runAddress } from "../../app/address.js";
import { card, pageHeader, stack, warningList } from "../../components/blocks.js";
import { fill, h } from "../../components/dom.js";
import { form } from "../../components/form.js";
import { icon } from "../../components/icons.js";
import { loadingState } from "../../components/states.js";
import { contents } from "../../format/contents.js";
import { fileChooser } from "./file-chooser.js";
import { planningQuestions } from "./planning.js";
import { problemReport } from "./problems.js";
import { readingOptions } from "./reading-options.js";

/**
 * @param {File[]} files
 * @param {Record<string, string>} fields
 */
function multipart(files, fields) {
  const data = new FormData();
  for (const file of files) data.append("file", file, file.name);
  for (const [name, value] of Object.entries(fields)) if (value) data.append(name, value);
  return data;
}

/**
 * Files are checked as soon as they are chosen, and the form then asks only for what they lack.
 * @param {import("../../app/page.js").Page} page
 */
export function uploadView(page) {
  page.setTitle("Upload");
  const chooser = fileChooser(check);
  const reading = readingOptions(check);
  const planning = planningQuestions();
  const finding = h("div", { class: "stack", "aria-live": "polite" });
  let checking = new AbortController();

  const sent = () => [...chooser.files(), ...planning.files()];
  const next = form(
    {
      verb: "Work out the plan",
      async submit() {
        const { id } = await submitUpload(
          multipart(sent(), { ...reading.fields(), ...planning.fields() }),
        );
        location.assign(runAddress(id));
      },
      explain: (error) => problemReport(error, sent()),
    },
    planning.element,
  );
  next.hidden = true;

  async function check() {
    checking.abort();
    checking = new AbortController();
    const signal = AbortSignal.any([page.signal, checking.signal]);
    const files = chooser.files();
    next.hidden = true;
    fill(finding, files.length > 0 && loadingState("Reading your files…"));
    if (files.length === 0) return;
    try {
      const { name, summary } = await validateUpload(multipart(files, reading.fields()), signal);
      fill(
        finding,
        h("div", "notice good", icon("ok"), `Found ${contents(summary)}.`),
        warningList(summary.warnings),
      );
      reading.pointOut("");
      planning.adapt(name, summary, files);
      next.hidden = false;
    } catch (error) {
      const report = await problemReport(/** @type {Error} */ (error), files);
      if (signal.aborted) return;
      fill(finding, report);
      reading.pointOut(/** @type {Error} */ (error).message);
    }
  }

  return h(
    "div",
    "reading",
    stack(
      pageHeader(
        "Upload a network",
        "Use the files that you already have. Headroom reads them, then asks for whatever is missing.",
      ),
      card({ title: "Your files" }, chooser.element, finding, reading.element),
      next,
    ),
  );
}
