/** @file Lists of facts, in which each inferred one has a "Why?" that opens its explanation in place. */

import { link } from "./address.js";
import { button, h, withAttributes } from "./dom.js";
import { KINDS } from "./kinds.js";
import { explanation } from "./why.js";
import { longList } from "./widgets.js";

/** @typedef {import("./why.js").Scope} Scope */
/** @typedef {import("./api.js").Entity} Entity */
/** @typedef {import("./kinds.js").Kind} Kind */
/**
 * @typedef {object} Line
 * @property {HTMLElement} content
 * @property {"told" | "inferred" | "unsatisfiable"} kind
 * @property {import("./api.js").Fact} fact
 * @property {string} name Tells its "Why?" from the others for a screen reader.
 */

/**
 * @template T
 * @param {Scope} scope
 * @param {T[]} items
 * @param {(item: T) => Line} describe Called only for the items that are drawn.
 */
export function factList(scope, items, describe) {
  if (items.length === 0) return h("p", { class: "none" }, "None");
  return longList(items, (item) => factItem(scope, describe(item)));
}

/**
 * @param {Scope} scope
 * @param {Line} line
 */
function factItem({ kb, signal }, { content, kind, fact, name }) {
  /** @type {AbortController | null} */
  let open = null;
  function toggle() {
    if (open) {
      open.abort();
      item.lastChild?.remove();
      open = null;
    } else {
      open = new AbortController();
      const reveal = () => item.contains(document.activeElement) && item.scrollIntoView({ block: "nearest" });
      item.append(explanation({ kb, signal: AbortSignal.any([signal, open.signal]) }, fact, reveal));
    }
    withAttributes(why, { "aria-expanded": String(open !== null) });
  }
  const why = button({ class: "why small", "aria-expanded": "false", "aria-label": `Why? ${name}` }, toggle, "Why?");
  const end = kind === "told" ? h("span", { class: "tag" }, "told") : why;
  const item = h("li", {}, h("div", { class: `fact ${kind}` }, h("span", { class: `mark ${kind}` }), content, end));
  return item;
}

/**
 * @param {{ kb: string }} scope
 * @param {Entity} entity
 * @param {Kind} [kind]
 */
export function entityLink({ kb }, { iri, label }, kind = "class") {
  return h("a", { class: `entity ${kind}`, href: link({ kb, tab: KINDS[kind].tab, iri }), title: iri }, label);
}

/**
 * @param {import("./api.js").Term} subject
 * @param {Kind} [kind]
 * @returns {import("./api.js").Fact}
 */
export function unsatisfiability(subject, kind = "class") {
  return { subject, relation: KINDS[kind].below, object: { iri: KINDS[kind].bottom }, kind };
}
