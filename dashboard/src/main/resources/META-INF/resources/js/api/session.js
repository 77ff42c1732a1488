import { change, get } from "./http.js";

/** Fires "change" on signing in or out. */
export const sessionEvents = new EventTarget();

/** @type {Api.Session | undefined} */
let known;

/** @param {Api.Session} session */
function remember(session) {
  known = session;
  // Controls that change something are hidden from viewers by CSS; the server does the enforcing.
  document.body.dataset.role = session.role ?? "none";
  document.body.dataset.auth = session.auth;
  return session;
}

/** Who the reader is. The token itself stays in a cookie that pages cannot read. */
export async function currentSession() {
  return known ?? remember(await get("/session"));
}

export function forgetSession() {
  remember({ auth: "token", role: null });
  sessionEvents.dispatchEvent(new Event("change"));
}

/** @param {string} token */
export async function signIn(token) {
  remember(await change("POST", "/session", undefined, { bearer: token }));
  sessionEvents.dispatchEvent(new Event("change"));
}

export async function signOut() {
  await change("DELETE", "/session");
  forgetSession();
}
