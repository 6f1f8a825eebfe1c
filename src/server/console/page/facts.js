/** @file Lists of facts, in which each inferred one has a "Why?" that opens its explanation in place. */

import { link } from "./address.js";
import { NOTHING } from "./api.js";
import { button, h, withAttributes } from "./dom.js";
import { explanation } from "./why.js";
import { longList } from "./widgets.js";

/** @typedef {import("./why.js").Scope} Scope */
/** @typedef {import("./api.js").Entity} Entity */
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
 * @param {Scope} scope
 * @param {Entity} entity
 */
export function classLink({ kb }, { iri, label }) {
  return h("a", { class: "entity", href: link({ kb, iri }), title: iri }, label);
}

/** @param {Entity} entity */
export function individualName({ iri, label }) {
  return h("span", { class: "entity", title: iri }, label);
}

/**
 * @param {import("./api.js").Term} subject
 * @returns {import("./api.js").Fact}
 */
export function unsatisfiability(subject) {
  return { subject, relation: "SubClassOf", object: { iri: NOTHING } };
}
