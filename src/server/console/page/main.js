/** @file Starts the console: shows the page that the address names, and switches the theme. */

import { current } from "./address.js";
import { fill, withAttributes } from "./dom.js";
import { homePage } from "./home.js";
import { KbPage } from "./kb.js";
import { theme } from "./memory.js";
import { messagePage } from "./message.js";

const main = /** @type {HTMLElement} */ (document.getElementById("page"));
let lifetime = new AbortController();
/** @type {KbPage | null} */
let kbPage = null;

function show() {
  const place = current();
  if (typeof place === "object" && kbPage?.kb === place.kb) return kbPage.go(place);

  lifetime.abort();
  lifetime = new AbortController();
  kbPage = typeof place === "object" ? new KbPage(place, lifetime.signal) : null;
  document.title = place === "message" ? "Send a message · digd" : "digd";
  fill(main, kbPage?.element ?? (place === "message" ? messagePage : homePage)(lifetime.signal));
  for (const link of document.querySelectorAll(".bar nav a")) {
    const isCurrent = (link.getAttribute("href") === "#/message") === (place === "message");
    withAttributes(link, { "aria-current": isCurrent && "true" });
  }
  scrollTo(0, 0);
}

function applyTheme() {
  withAttributes(document.documentElement, { "data-theme": theme.get() || false });
}

/** Switching back to the system's own theme follows the system again. */
function switchTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  const next = (theme.get() || system) === "dark" ? "light" : "dark";
  theme.set(next === system ? "" : next);
  applyTheme();
}

document.getElementById("theme")?.addEventListener("click", switchTheme);
addEventListener("hashchange", () => {
  show();
  if (document.activeElement === document.body) main.focus({ preventScroll: true });
});
applyTheme();
show();
