/** @file One entity: its neighbourhood, its parents, children and instances, and the axioms that speak of it. */

import { link } from "./address.js";
import { call } from "./api.js";
import { diagram } from "./diagram.js";
import { h } from "./dom.js";
import { entityLink, factList, unsatisfiability } from "./facts.js";
import { individualFacts, individualTypes } from "./individual.js";
import { axiomList } from "./manchester.js";
import { unsatisfiables } from "./overview.js";
import { BOTTOM } from "./taxonomy.js";
import { section, Slot } from "./widgets.js";
import { counted } from "./words.js";

/** @typedef {import("./why.js").Scope} Scope */
/** @typedef {import("./taxonomy.js").Taxonomy} Taxonomy */
/** @typedef {import("./api.js").Entity} Entity */
/** @typedef {import("./kinds.js").Kind} Kind */

/**
 * @param {Scope} scope
 * @param {Taxonomy} taxonomy
 * @param {number} number
 */
export function entityDetails(scope, taxonomy, number) {
  const entity = taxonomy.entity(number);
  const { kind, words } = taxonomy;
  const isUnsatisfiable = taxonomy.group(number) === BOTTOM;
  const head = h(
    "header",
    {},
    h("h2", { class: isUnsatisfiable && "unsatisfiable" }, entity.label),
    h("a", { class: "button quiet small", href: link({ kb: scope.kb, tab: words.tab }) }, "Overview"),
    entity.iri !== entity.label && h("code", {}, entity.iri),
  );
  if (entity.iri === words.bottom) return [head, unsatisfiables(scope, taxonomy)];
  const told = toldAxioms(scope, entity, kind);
  if (kind === "individual") return [head, individualTypes(scope, entity), individualFacts(scope, entity), told];
  if (isUnsatisfiable) return [head, verdict(scope, entity, kind), told];
  const relatives = neighbours(scope, taxonomy, number);
  return [head, diagram(scope.kb, taxonomy, number), ...relatives, kind === "class" && instances(scope, entity), told];
}

/**
 * @param {Scope} scope
 * @param {Entity} entity
 * @param {Kind} kind
 */
function verdict(scope, entity, kind) {
  const meaning = kind === "class" ? " This class can have no instances." : " This property can relate nothing.";
  const content = h("span", {}, h("strong", {}, "Unsatisfiable."), meaning);
  const list = factList(scope, [entity], () => {
    return { content, kind: "unsatisfiable", fact: unsatisfiability(entity, kind), name: entity.label };
  });
  return h("div", { class: "group" }, list);
}

/**
 * @param {Scope} scope
 * @param {Taxonomy} taxonomy
 * @param {number} self
 */
function neighbours(scope, taxonomy, self) {
  const group = taxonomy.group(self);
  /**
   * @param {string} title
   * @param {number[]} others
   * @param {import("./api.js").Relation} relation
   * @param {(other: number) => [number, number]} order The subject and the object.
   */
  function related(title, others, relation, order) {
    const list = factList(scope, others, (other) => {
      const [sub, sup] = order(other);
      const kind = taxonomy.isTold(sub, sup) ? "told" : "inferred";
      const fact = { subject: taxonomy.entity(sub), relation, object: taxonomy.entity(sup), kind: taxonomy.kind };
      const entity = taxonomy.entity(other);
      return { content: entityLink(scope, entity, taxonomy.kind), kind, fact, name: entity.label };
    });
    return section(title, others.length, list);
  }
  const { plural, below } = taxonomy.words;
  const membersOf = (/** @type {number[]} */ groups) => groups.flatMap((other) => taxonomy.members(other));
  const equivalents = taxonomy.members(group).filter((other) => other !== self);
  return [
    equivalents.length > 0 && related(`Equivalent ${plural}`, equivalents, "EquivalentTo", (other) => [self, other]),
    related("Parents", membersOf(taxonomy.parents(group)), below, (other) => [self, other]),
    related("Children", membersOf(taxonomy.children(group)), below, (other) => [other, self]),
  ];
}

/**
 * @param {Scope} scope
 * @param {Entity} object
 */
function instances(scope, object) {
  const slot = new Slot(scope.signal);
  slot.run("Finding the instances…", async (signal) => {
    const { instances } = await call("instances", { kb: scope.kb, class: object.iri }, signal);
    const list = factList(scope, instances, (subject) => ({
      content: entityLink(scope, subject, "individual"),
      kind: subject.told ? "told" : "inferred",
      fact: { subject, relation: "Type", object },
      name: subject.label,
    }));
    return section("Instances", instances.length, list);
  });
  return slot.element;
}

/**
 * @param {Scope} scope
 * @param {Entity} entity
 * @param {Kind} kind
 */
function toldAxioms({ kb, signal }, { iri }, kind) {
  const slot = new Slot(signal);
  slot.run("Fetching the axioms…", async (signal) => {
    const { axioms, unlisted, names } = await call("told", { kb, kind, iri }, signal);
    const rest = unlisted > 0 && h("p", { class: "muted" }, `Not shown: ${counted(unlisted, "more axiom")}.`);
    const list = h("div", { class: "list" }, axiomList(kb, axioms, names));
    return axioms.length > 0 && section("Told axioms", axioms.length + unlisted, list, rest);
  });
  return slot.element;
}
