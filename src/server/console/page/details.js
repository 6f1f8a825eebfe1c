/** @file One class: its neighbourhood, its parents, children and instances, and the axioms that speak of it. */

import { link } from "./address.js";
import { call, NOTHING } from "./api.js";
import { diagram } from "./diagram.js";
import { h } from "./dom.js";
import { classLink, factList, individualName, unsatisfiability } from "./facts.js";
import { axiomList } from "./manchester.js";
import { unsatisfiableClasses } from "./overview.js";
import { BOTTOM } from "./taxonomy.js";
import { section, Slot } from "./widgets.js";
import { counted } from "./words.js";

/** @typedef {import("./why.js").Scope} Scope */
/** @typedef {import("./taxonomy.js").Taxonomy} Taxonomy */
/** @typedef {import("./api.js").Entity} Entity */

/**
 * @param {Scope} scope
 * @param {Taxonomy} taxonomy
 * @param {number} number
 */
export function classDetails(scope, taxonomy, number) {
  const entity = taxonomy.entity(number);
  const isUnsatisfiable = taxonomy.group(number) === BOTTOM;
  const head = h(
    "header",
    {},
    h("h2", { class: isUnsatisfiable && "unsatisfiable" }, entity.label),
    h("a", { class: "button quiet small", href: link({ kb: scope.kb }) }, "Overview"),
    entity.iri !== entity.label && h("code", {}, entity.iri),
  );
  if (entity.iri === NOTHING) return [head, unsatisfiableClasses(scope, taxonomy)];
  if (isUnsatisfiable) return [head, verdict(scope, entity), toldAxioms(scope, entity)];
  const relatives = neighbours(scope, taxonomy, number);
  return [head, diagram(scope.kb, taxonomy, number), ...relatives, instances(scope, entity), toldAxioms(scope, entity)];
}

/**
 * @param {Scope} scope
 * @param {Entity} entity
 */
function verdict(scope, entity) {
  const content = h("span", {}, h("strong", {}, "Unsatisfiable."), " This class can have no instances.");
  const list = factList(scope, [entity], () => {
    return { content, kind: "unsatisfiable", fact: unsatisfiability(entity), name: entity.label };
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
   * @param {number[]} classes
   * @param {import("./api.js").Relation} relation
   * @param {(other: number) => [number, number]} order The subject and the object.
   */
  function related(title, classes, relation, order) {
    const list = factList(scope, classes, (other) => {
      const [sub, sup] = order(other);
      const kind = taxonomy.isTold(sub, sup) ? "told" : "inferred";
      const fact = { subject: taxonomy.entity(sub), relation, object: taxonomy.entity(sup) };
      const entity = taxonomy.entity(other);
      return { content: classLink(scope, entity), kind, fact, name: entity.label };
    });
    return section(title, classes.length, list);
  }
  const membersOf = (/** @type {number[]} */ groups) => groups.flatMap((other) => taxonomy.members(other));
  const equivalents = taxonomy.members(group).filter((other) => other !== self);
  return [
    equivalents.length > 0 && related("Equivalent classes", equivalents, "EquivalentTo", (other) => [self, other]),
    related("Parents", membersOf(taxonomy.parents(group)), "SubClassOf", (other) => [self, other]),
    related("Children", membersOf(taxonomy.children(group)), "SubClassOf", (other) => [other, self]),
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
      content: individualName(subject),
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
 */
function toldAxioms({ kb, signal }, { iri }) {
  const slot = new Slot(signal);
  slot.run("Fetching the axioms…", async (signal) => {
    const { axioms, unlisted, names } = await call("told", { kb, class: iri }, signal);
    const rest = unlisted > 0 && h("p", { class: "muted" }, `Not shown: ${counted(unlisted, "more axiom")}.`);
    const list = h("div", { class: "list" }, axiomList(kb, axioms, names));
    return axioms.length > 0 && section("Told axioms", axioms.length + unlisted, list, rest);
  });
  return slot.element;
}
