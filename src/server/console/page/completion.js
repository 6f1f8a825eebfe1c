/** @file Offers the KB's names for the word that is being typed. Enter takes one only after an arrow key has chosen it. */

import { call } from "./api.js";
import { fill, h, withAttributes } from "./dom.js";

/** How long typing must rest before the server is asked. */
const REST_MS = 100;

/**
 * @param {import("./why.js").Scope} scope
 * @param {HTMLInputElement} input
 */
export function withCompletion({ kb, signal }, input) {
  const list = h("ul", { id: "completions", role: "listbox", "aria-label": "Names", hidden: true });
  withAttributes(input, { role: "combobox", "aria-autocomplete": "list", "aria-controls": list.id });
  /** @type {import("./api.js").Name[]} */
  let offered = [];
  let active = -1;
  let timer = 0;

  /**
   * @param {import("./api.js").Name[]} names
   * @param {number} [chosen]
   */
  function offer(names, chosen = -1) {
    clearTimeout(timer);
    timer = 0;
    [offered, active] = [names, chosen];
    const options = names.map((name, index) => {
      const attributes = { id: `completion-${index}`, role: "option", "aria-selected": String(index === active) };
      const noun = ["object", "data"].includes(name.kind) ? "property" : name.kind;
      const option = h("li", attributes, h("span", {}, name.written), h("span", { class: "tag" }, noun));
      option.addEventListener("mousedown", (event) => {
        event.preventDefault();
        accept(name);
      });
      return option;
    });
    fill(list, options).hidden = names.length === 0;
    const descendant = active >= 0 && `completion-${active}`;
    withAttributes(input, { "aria-expanded": String(!list.hidden), "aria-activedescendant": descendant });
  }

  /** The unfinished name before the caret, with its opening quote if it has one. */
  function unfinished() {
    const before = input.value.slice(0, input.selectionStart ?? 0);
    const last = [...before.matchAll(/'(?:[^'\\]|\\.)*('?)|"[^"]*"?|<[^\s=][^>]*>?|[^\s()[\]{},]+/g)].at(-1);
    const isOpen = last && last.index + last[0].length === before.length && !last[1] && !/^["<]/.test(last[0]);
    return isOpen ? last[0] : "";
  }

  /** @param {import("./api.js").Name} name */
  function accept({ written }) {
    const end = input.selectionStart ?? 0;
    input.setRangeText(`${written} `, end - unfinished().length, end, "end");
    offer([]);
  }

  input.addEventListener("input", () => {
    const word = unfinished();
    offer(word ? offered : []);
    if (!word) return;
    const turn = window.setTimeout(async () => {
      // Completion is a convenience: if it fails, the query itself says why.
      const found = await call("complete", { kb, start: word.replace(/^'/, "") }, signal).catch(() => null);
      if (timer === turn) offer(found?.names.filter(({ written }) => written !== word) ?? []);
    }, REST_MS);
    timer = turn;
  });
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && offered.length > 0) {
      event.preventDefault();
      offer(offered, (Math.max(active, step > 0 ? -1 : 0) + step + offered.length) % offered.length);
    } else if ((event.key === "Enter" || event.key === "Tab") && active >= 0) {
      event.preventDefault();
      accept(offered[active]);
    } else if (event.key === "Enter" || event.key === "Escape") {
      offer([]);
    }
  });
  input.addEventListener("blur", () => offer([]));
  offer([]);
  return h("div", { class: "completing" }, input, list);
}
