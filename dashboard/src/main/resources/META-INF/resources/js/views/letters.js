import { deleteLetter, listLetters, replayLetter } from "../api/letters.js";
import { card, disclosure } from "../components/blocks.js";
import { button, iconButton } from "../components/buttons.js";
import { confirmed } from "../components/confirm.js";
import { h } from "../components/dom.js";
import { emptyState } from "../components/states.js";
import { pagedTable, twoLines } from "../components/table.js";
import { toast } from "../components/toast.js";
import { moment } from "../format/time.js";
import { activityFrame } from "./activity.js";
/** @import { Tray } from "../api/letters.js" */

const WORDS = {
  "rejected-events": {
    title: "Rejected forecasts",
    lead: "Forecast events that could not start a run. Replay one after mending the cause, such as a missing network.",
    none: "Every forecast event so far was accepted.",
  },
  "dead-letters": {
    title: "Dead letters",
    lead: "Messages that a service could not handle, set aside so that they hold nothing up.",
    none: "Every message so far was handled.",
  },
};

/** @type {(tray: Tray, letter: Api.Letter, redraw: () => void) => HTMLElement} */
function letterActions(tray, letter, redraw) {
  const replay = async () => {
    await replayLetter(tray, letter);
    toast(`Sent to ${letter.topic} again.`);
    redraw();
  };
  const remove = async () => {
    if (!(await confirmed("Delete this message?", "It can then no longer be replayed.", "Delete")))
      return;
    await deleteLetter(tray, letter);
    redraw();
  };
  return h(
    "div",
    "actions planner",
    button("Replay", replay),
    iconButton("trash", "Delete this message", remove),
  );
}

/**
 * @param {Tray} tray
 * @returns {import("../app/router.js").View}
 */
export function lettersView(tray) {
  const { title, lead, none } = WORDS[tray];
  return (page) => {
    page.setTitle(title);
    let redraw = () => {};
    const letters = pagedTable(page, {
      label: title,
      load(query, drawing) {
        redraw = drawing.redraw;
        drawing.redrawAfter(4000);
        return listLetters(tray, query, drawing.signal);
      },
      columns: [
        {
          title: "When",
          cell: ({ at, replayedAt }) =>
            twoLines(moment(at), replayedAt && `replayed ${moment(replayedAt)}`),
        },
        tray === "rejected-events"
          ? {
              title: "Forecast",
              cell: ({ eventId, network }) => twoLines(eventId ?? "No id", network),
            }
          : {
              title: "Topic",
              cell: ({ topic, service, partition, offset }) =>
                twoLines(topic, `${service} · partition ${partition}, offset ${offset}`),
            },
        {
          title: "Reason",
          cell: ({ reason, excerpt }) => [
            h("div", "prose reason", reason),
            disclosure("The start of the message", h("pre", null, excerpt)),
          ],
        },
        { title: "", numeric: true, cell: (letter) => letterActions(tray, letter, () => redraw()) },
      ],
      empty: () => emptyState("Nothing here", none),
    });
    return activityFrame(tray, card({ title, lead }, letters));
  };
}
