// A blocking script, so that a dark page never flashes white before the modules load.
document.documentElement.dataset.theme =
  localStorage.getItem("headroom.theme") ??
  (matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light");
