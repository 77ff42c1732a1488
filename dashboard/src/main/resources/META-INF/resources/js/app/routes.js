import { calculatorView } from "../views/calculator.js";
import { compareView } from "../views/compare.js";
import { lettersView } from "../views/letters.js";
import { methodsView } from "../views/methods.js";
import { networksView } from "../views/networks.js";
import { demandsView } from "../views/run/demands.js";
import { failuresView } from "../views/run/failures.js";
import { runView } from "../views/run/frame.js";
import { linkView } from "../views/run/link.js";
import { linksView } from "../views/run/links.js";
import { overviewView } from "../views/run/overview.js";
import { planView } from "../views/run/plan.js";
import { sharingView } from "../views/run/sharing.js";
import { slicesView } from "../views/run/slices.js";
import { runsView } from "../views/runs.js";
import { scheduleFormView } from "../views/schedules/form.js";
import { scheduleHistoryView } from "../views/schedules/history.js";
import { schedulesView } from "../views/schedules/list.js";
import { uploadView } from "../views/upload/upload.js";
import { whatIfView } from "../views/what-if/what-if.js";

/** @type {import("./router.js").Route[]} */
export const routes = [
  { path: "", section: "runs", view: runsView },
  { path: "/runs", section: "runs", view: runsView },
  { path: "/runs/:id", section: "runs", view: runView("", overviewView) },
  { path: "/runs/:id/links", section: "runs", view: runView("links", linksView) },
  { path: "/runs/:id/link", section: "runs", view: runView("links", linkView) },
  { path: "/runs/:id/demands", section: "runs", view: runView("demands", demandsView) },
  { path: "/runs/:id/failures", section: "runs", view: runView("failures", failuresView) },
  { path: "/runs/:id/plan", section: "runs", view: runView("plan", planView) },
  { path: "/runs/:id/slices", section: "runs", view: runView("slices", slicesView) },
  { path: "/runs/:id/sharing", section: "runs", view: runView("sharing", sharingView) },
  { path: "/rejected-events", section: "runs", view: lettersView("rejected-events") },
  { path: "/dead-letters", section: "runs", view: lettersView("dead-letters") },
  { path: "/upload", section: "", view: uploadView },
  { path: "/networks", section: "networks", view: networksView },
  { path: "/what-if", section: "networks", view: whatIfView },
  { path: "/compare", section: "compare", view: compareView },
  { path: "/schedules", section: "schedules", view: schedulesView },
  { path: "/schedules/edit", section: "schedules", view: scheduleFormView },
  { path: "/schedules/history", section: "schedules", view: scheduleHistoryView },
  { path: "/calculator", section: "calculator", view: calculatorView },
  { path: "/methods", section: "methods", view: methodsView },
];
