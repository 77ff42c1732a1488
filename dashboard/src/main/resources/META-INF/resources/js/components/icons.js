import { svg } from "./dom.js";

const CIRCLE = "M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18";

const PATHS = {
  ok: `${CIRCLE}M8 12.5l3 3l5-6.5`,
  alert: "M12 4l9.5 16h-19zM12 10v4.5M12 17.3v.2",
  failed: `${CIRCLE}M9 9l6 6M15 9l-6 6`,
  info: `${CIRCLE}M12 11v5M12 8v.2`,
  clock: `${CIRCLE}M12 7.5v5l3 2`,
  paused: `${CIRCLE}M10 9v6M14 9v6`,
  theme: `${CIRCLE}M12 3v18M12 8l4-4M12 13l7-6.5M12 18l8.7-8`,
  upload: "M12 16v-11M7.5 9.5l4.5-4.5l4.5 4.5M5 19.5h14",
  download: "M12 4.5v11M7.5 11l4.5 4.5l4.5-4.5M5 19.5h14",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  close: "M6.5 6.5l11 11M17.5 6.5l-11 11",
  fit: "M4 9v-5h5M15 4h5v5M20 15v5h-5M9 20h-5v-5",
  left: "M14.5 6l-6 6l6 6",
  right: "M9.5 6l6 6l-6 6",
  up: "M12 19v-14M6.5 10.5l5.5-5.5l5.5 5.5",
  down: "M12 5v14M6.5 13.5l5.5 5.5l5.5-5.5",
  trash: "M5 7h14M10 4h4M7 7l1 13h8l1-13",
  file: "M6 3h8l4 4v14h-12zM14 3v4h4",
};

/** @typedef {keyof typeof PATHS} Icon */

/** @param {Icon} name */
export function icon(name) {
  return svg(
    "svg",
    { class: "icon", viewBox: "0 0 24 24", "aria-hidden": "true" },
    svg("path", { d: PATHS[name] }),
  );
}
