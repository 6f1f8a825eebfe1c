/** @file What follows about one individual: its classes, its other names, and its properties. */

import { call } from "./api.js";
import { h } from "./dom.js";
import { entityLink, factList } from "./facts.js";
import { section, Slot } from "./widgets.js";

/** @typedef {import("./why.js").Scope} Scope */
/** @typedef {import("./api.js").Entity} Entity */

/**
 * @param {Scope} scope
 * @param {Entity} subject
 */
export function individualTypes(scope, subject) {
  /**
   * @param {string} title
   * @param {import("./api.js").Marked[]} entities
   * @param {"Type" | "SameAs"} relation
   */
  function related(title, entities, relation) {
    const list = factList(scope, entities, (object) => ({
      content: entityLink(scope, object, relation === "Type" ? "class" : "individual"),
      kind: object.told ? "told" : "inferred",
      fact: { subject, relation, object },
      name: object.label,
    }));
    return section(title, entities.length, list);
  }
  const slot = new Slot(scope.signal);
  slot.run("Finding its classes…", async (signal) => {
    const { types, same } = await call("types", { kb: scope.kb, iri: subject.iri }, signal);
    return [related("Types", types, "Type"), same.length > 0 && related("Same individuals", same, "SameAs")];
  });
  return slot.element;
}

/**
 * @param {Scope} scope
 * @param {Entity} subject
 */
export function individualFacts(scope, subject) {
  const slot = new Slot(scope.signal);
  slot.run("Finding its properties…", async (signal) => {
    const { facts } = await call("facts", { kb: scope.kb, iri: subject.iri }, signal);
    const list = factList(scope, facts, (found) => {
      const [kind, end, label] =
        "object" in found
          ? /** @type {const} */ (["object", entityLink(scope, found.object, "individual"), found.object.label])
          : /** @type {const} */ (["data", h("span", { class: "literal" }, found.value.label), found.value.label]);
      return {
        content: h("span", { class: "manchester" }, entityLink(scope, found.property, kind), " ", end),
        kind: found.told ? "told" : "inferred",
        fact: { ...found, subject, relation: "Fact", kind },
        name: `${found.property.label} ${label}`,
      };
    });
    return section("Properties", facts.length, list);
  });
  return slot.element;
}
