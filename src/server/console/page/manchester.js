/** @file Colours the Manchester syntax that the server writes, and links the entities in it. */

import { link } from "./address.js";
import { h } from "./dom.js";
import { isKind, KINDS } from "./kinds.js";

/** @typedef {import("./api.js").Name} Name */

/** A quoted name, a string, an IRI in brackets, or a word. */
const TOKEN = /('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|<[^\s=][^>]*>|[^ \t\r\n()[\]{}<>=,"@^]+)/s;

/** @type {WeakMap<Name[], Map<string, Name>>} */
const indexes = new WeakMap();

/**
 * @param {string} kb
 * @param {string} text
 * @param {Name[]} names Every entity in the text, so that any other word is a keyword or a literal.
 */
export function manchester(kb, text, names) {
  const index = indexes.get(names) ?? new Map(names.map((name) => [name.written, name]));
  indexes.set(names, index);
  const pieces = text.split(TOKEN).map((piece, position) => {
    if (position % 2 === 0) return piece;
    const name = index.get(piece);
    if (name && isKind(name.kind)) {
      const href = link({ kb, tab: KINDS[name.kind].tab, iri: name.iri });
      return h("a", { class: `entity ${name.kind}`, href, title: name.iri }, piece);
    }
    if (name) return h("span", { class: `entity ${name.kind}`, title: name.iri }, piece);
    return h(
      "span",
      { class: /^[a-z]+:?$/i.test(piece) && !/^(true|false)$/.test(piece) ? "keyword" : "literal" },
      piece,
    );
  });
  return h("span", { class: "manchester" }, pieces);
}

/**
 * @param {string} kb
 * @param {import("./api.js").Axiom[]} axioms
 * @param {Name[]} names
 */
export function axiomList(kb, axioms, names) {
  const items = axioms.map(({ text, place }) =>
    h("li", {}, manchester(kb, text, names), place && h("span", { class: "place" }, place)),
  );
  return h("ol", { class: "axioms" }, items);
}
