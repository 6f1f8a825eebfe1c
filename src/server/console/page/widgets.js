/** @file The small pieces that every page uses: notices, empty states, long lists, and content that takes a while. */

import { Failure } from "./api.js";
import { button, fill, h, icon } from "./dom.js";
import { capitalised, number } from "./words.js";

/** @typedef {import("./dom.js").Child} Child */

const ICONS = { error: "alert", warning: "alert", info: "info", good: "check" };

/**
 * @param {keyof typeof ICONS} tone
 * @param {string} title
 * @param {Child} [detail]
 * @param {Child} [action]
 */
export function notice(tone, title, detail, action) {
  const words = h("div", {}, h("strong", {}, title), detail && h("div", { class: "detail" }, detail));
  return h("div", { class: `notice ${tone}` }, icon(ICONS[tone]), words, action);
}

/**
 * @param {string} symbol
 * @param {string} title
 * @param {...Child} rest
 */
export function empty(symbol, title, ...rest) {
  return h("div", { class: "empty" }, icon(symbol), h("strong", {}, title), ...rest);
}

/**
 * @param {string} title
 * @param {number | null} count
 * @param {...Child} content
 */
export function section(title, count, ...content) {
  const heading = h("h3", {}, title, count !== null && h("span", { class: "count" }, number(count)));
  return h("section", { class: "group" }, heading, ...content);
}

/**
 * A value in a box, with a button that copies it.
 * @param {string} text
 * @param {string} what
 */
export function copyable(text, what) {
  const value = h("code", {}, text);
  const word = h("span", { "aria-live": "polite" }, "Copy");
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      word.textContent = "Copied";
    } catch {
      // A page that is neither on loopback nor behind TLS has no clipboard.
      getSelection()?.selectAllChildren(value);
      word.textContent = "Selected";
    }
    setTimeout(() => (word.textContent = "Copy"), 1500);
  }
  const action = button({ class: "quiet small", "aria-label": `Copy ${what}` }, copy, icon("copy"), word);
  return h("div", { class: "copyable" }, value, action);
}

/**
 * A list that draws its first items, and the others when they are asked for.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => HTMLElement} draw
 */
export function longList(items, draw) {
  const [FIRST, STEP] = [12, 200];
  const list = h("ul", {}, items.slice(0, FIRST).map(draw));
  const more = button({ class: "quiet small more" }, () => {
    const added = items.slice(list.children.length, list.children.length + STEP).map(draw);
    list.append(...added);
    /** @type {HTMLElement | null | undefined} */ (added[0]?.querySelector("a, button"))?.focus();
    update();
  });
  function update() {
    const left = items.length - list.children.length;
    more.hidden = left === 0;
    more.textContent = left > STEP ? `Show ${STEP} more of ${number(left)}` : `Show ${left} more`;
  }
  update();
  return h("div", { class: "list" }, list, more);
}

/** @type {Record<string, [keyof typeof ICONS, string]>} */
const FAILURES = {
  cancelled: ["info", "Cancelled"],
  interrupted: ["warning", "Stopped without an answer"],
  inconsistent: ["error", "The knowledge base is inconsistent"],
  unsupported: ["error", "Outside OWL 2 DL"],
  syntax: ["error", "This cannot be read"],
  unreachable: ["error", "No connection"],
};

/** The failures that the same call may not meet again. */
const PASSING = ["cancelled", "interrupted", "unreachable", "refused"];

/** A place for content that comes from the server. It shows the wait, and then the content or what went wrong. */
export class Slot {
  element = h("div", { class: "slot", tabindex: -1 });
  #running = new AbortController();
  #lifetime;

  /** @param {AbortSignal} lifetime Ends the work when its page is left. */
  constructor(lifetime) {
    this.#lifetime = lifetime;
  }

  /**
   * Puts new work in the place of any that is running.
   * @param {string} waiting
   * @param {(signal: AbortSignal) => Promise<Child | Child[]>} work Its signal lasts as long as its content is shown.
   * @param {{ stoppable?: boolean }} [options] Work that no KB lists needs a cancel button of its own.
   */
  async run(waiting, work, options = {}) {
    const retry = () => this.run(waiting, work, options);
    const stop = () => this.show(failureNotice(new Failure("cancelled", "the request was withdrawn"), retry));
    const cancel = options.stoppable && button({ class: "small" }, stop, "Cancel");
    this.show(h("div", { class: "waiting", role: "status" }, h("span", { class: "spinner" }), waiting, cancel));
    const signal = AbortSignal.any([this.#lifetime, this.#running.signal]);
    const content = await work(signal).catch((error) => !signal.aborted && failureNotice(error, retry));
    if (!signal.aborted) this.#put(content);
  }

  /**
   * Ends any running work, and shows this instead.
   * @param {Child} [content]
   */
  show(content) {
    this.#running.abort();
    this.#running = new AbortController();
    this.#put(content);
  }

  /** @param {Child | Child[]} content */
  #put(content) {
    const hadFocus = this.element.contains(document.activeElement);
    fill(this.element, content);
    if (hadFocus) this.element.focus({ preventScroll: true });
  }
}

/**
 * @param {unknown} error
 * @param {() => unknown} [retry]
 */
export function failureNotice(error, retry) {
  const kind = error instanceof Failure ? error.kind : "";
  const [tone, title] = FAILURES[kind] ?? ["error", "That did not work"];
  const again = retry && PASSING.includes(kind) && button({ class: "small" }, retry, "Try again");
  const element = notice(tone, title, capitalised(error instanceof Error ? error.message : String(error)), again);
  element.role = "alert";
  return element;
}
