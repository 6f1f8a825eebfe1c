/** @file What the browser remembers. Storage may be switched off, and then it lasts as long as the page. */

/** @type {Map<string, string>} */
const fallback = new Map();

/**
 * @param {"localStorage" | "sessionStorage"} storage
 * @param {string} key
 */
function item(storage, key) {
  return {
    get() {
      try {
        return window[storage].getItem(key);
      } catch {
        return fallback.get(key) ?? null;
      }
    },
    /** @param {string} value */
    set(value) {
      try {
        window[storage].setItem(key, value);
      } catch {
        fallback.set(key, value);
      }
    },
  };
}

export const theme = item("localStorage", "digd.theme");

// A KB's URI is the key to it, so it is forgotten with the tab.
const opened = item("sessionStorage", "digd.opened");
const REMEMBERED = 20;

/**
 * The KBs that this tab has opened, the latest first.
 * @returns {string[]}
 */
export function openedKbs() {
  return JSON.parse(opened.get() ?? "[]");
}

/** @param {string} kb */
export function remember(kb) {
  opened.set(JSON.stringify([kb, ...openedKbs().filter((other) => other !== kb)].slice(0, REMEMBERED)));
}
