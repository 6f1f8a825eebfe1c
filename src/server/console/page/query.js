/** @file The Query tab: a class expression or an axiom in Manchester syntax, and what follows of it. */

import { call, Failure } from "./api.js";
import { withCompletion } from "./completion.js";
import { form, h, VERBATIM } from "./dom.js";
import { entityLink, factList, unsatisfiability } from "./facts.js";
import { manchester } from "./manchester.js";
import { empty, failureNotice, notice, section, Slot } from "./widgets.js";

/** @typedef {import("./why.js").Scope} Scope */
/** @typedef {import("./api.js").Entity} Entity */
/** @typedef {import("./api.js").QueryAnswer} QueryAnswer */

/** @param {Scope} scope */
export function queryPane(scope) {
  const input = h("input", { id: "query", class: "code", type: "text", required: true, ...VERBATIM });
  const indirect = h("input", { type: "checkbox" });
  const results = new Slot(scope.signal);
  results.element.ariaLive = "polite";
  results.show(introduction());

  function run() {
    const [text, direct] = [input.value, !indirect.checked];
    if (!text.trim()) return;
    results.run("Reasoning…", async (signal) => {
      try {
        const answer = await call("query", { kb: scope.kb, text, direct }, signal);
        return draw({ kb: scope.kb, signal }, text, direct, answer);
      } catch (error) {
        if (error instanceof Failure && error.column) return syntaxError(error, text, error.column);
        throw error;
      }
    });
  }
  indirect.addEventListener("change", run);
  const box = form(
    { class: "query" },
    run,
    h("label", { for: "query" }, "Class expression or axiom, in Manchester syntax"),
    h("div", { class: "row" }, withCompletion(scope, input), h("button", { class: "primary" }, "Ask")),
    h("label", { class: "option" }, indirect, "Include indirect superclasses and subclasses"),
  );
  return h("div", { class: "column" }, box, results.element);
}

function introduction() {
  const examples = [
    ["Animal and eats some Plant", "its superclasses, subclasses and instances"],
    ["'has part' min 2 Leg", "a label with spaces goes in single quotes"],
    ["Cow SubClassOf Animal", "whether an axiom follows, and why"],
  ];
  const rows = examples.flatMap(([code, meaning]) => [h("dt", {}, h("code", {}, code)), h("dd", {}, meaning)]);
  return empty("search", "Ask with the names of this knowledge base", h("dl", { class: "examples" }, rows));
}

/**
 * @param {Failure} error
 * @param {string} text
 * @param {number} column
 */
function syntaxError(error, text, column) {
  const characters = [...text];
  const [, word = "", rest = ""] = /^([^\s()]+|.?)(.*)$/s.exec(characters.slice(column - 1).join("")) ?? [];
  const marked = h("pre", {}, characters.slice(0, column - 1).join(""), h("mark", {}, word || " "), rest);
  const element = failureNotice(error);
  element.querySelector(".detail")?.append(marked);
  return element;
}

/**
 * @param {Scope} scope
 * @param {string} typed
 * @param {boolean} direct
 * @param {QueryAnswer} answer
 */
function draw(scope, typed, direct, answer) {
  const stated = manchester(scope.kb, answer.text, answer.names);
  /**
   * @param {string} words
   * @param {"inferred" | "unsatisfiable"} kind
   * @param {import("./api.js").Fact} fact
   */
  function verdict(words, kind, fact) {
    const content = h("span", {}, h("strong", {}, words), " ", stated);
    return h(
      "div",
      { class: "group" },
      factList(scope, [fact], () => ({ content, kind, fact, name: answer.text })),
    );
  }
  const self = { expression: typed };
  if (answer.kind === "unsatisfiable") return verdict("Unsatisfiable:", "unsatisfiable", unsatisfiability(self));
  if (answer.kind === "axiom") {
    return answer.holds
      ? verdict("It follows:", "inferred", { axiom: typed })
      : notice("info", "It does not follow", stated);
  }

  /**
   * @param {string} title
   * @param {Entity[]} entities
   * @param {(entity: Entity) => import("./api.js").Fact} fact
   * @param {(entity: Entity) => HTMLElement} [name]
   */
  function part(title, entities, fact, name = (entity) => entityLink(scope, entity)) {
    const list = factList(scope, entities, (entity) => {
      return { content: name(entity), kind: "inferred", fact: fact(entity), name: entity.label };
    });
    return section(title, entities.length, list);
  }
  const { equivalents, above, below, instances } = answer;
  return [
    notice("good", "Satisfiable", stated),
    equivalents.length > 0 &&
      part("Equivalent classes", equivalents, (object) => ({ subject: self, relation: "EquivalentTo", object })),
    part(direct ? "Parents" : "Superclasses", above, (object) => ({ subject: self, relation: "SubClassOf", object })),
    part(direct ? "Children" : "Subclasses", below, (subject) => ({ subject, relation: "SubClassOf", object: self })),
    part(
      "Instances",
      instances,
      (subject) => ({ subject, relation: "Type", object: self }),
      (one) => entityLink(scope, one, "individual"),
    ),
  ];
}
