const KEY = "headroom.theme";
const system = matchMedia("(prefers-color-scheme: dark)");

/** Fires "change" when the theme does, for what is drawn outside CSS. */
export const themeEvents = new EventTarget();

/** @param {string} theme */
function apply(theme) {
  document.documentElement.dataset.theme = theme;
  themeEvents.dispatchEvent(new Event("change"));
}

export function toggleTheme() {
  const next = document.documentElement.dataset.theme === "dark" ? "light" : "dark";
  localStorage.setItem(KEY, next);
  apply(next);
}

/** @param {string} name a colour of theme.css, without its dashes */
export function themeColour(name) {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();
}

system.addEventListener("change", () => {
  if (!localStorage.getItem(KEY)) apply(system.matches ? "dark" : "light");
});
