/** @file What the reasoner has found in a KB, shown while nothing is selected. */

import { call } from "./api.js";
import { button, h } from "./dom.js";
import { entityLink, factList, unsatisfiability } from "./facts.js";
import { axiomList } from "./manchester.js";
import { empty, longList, section, Slot } from "./widgets.js";
import { counted } from "./words.js";

/** @typedef {import("./why.js").Scope} Scope */
/** @typedef {import("./taxonomy.js").Taxonomy} Taxonomy */

/**
 * @param {Scope} scope
 * @param {Taxonomy} taxonomy
 */
export function overview(scope, taxonomy) {
  const { kind, words } = taxonomy;
  if (kind === "individual") {
    return [empty("search", counted(taxonomy.size, "individual"), "Select one for its types and its properties.")];
  }
  const inferences = taxonomy.inferences();
  const hasFaults = taxonomy.unsatisfiable().length > 0;
  if (inferences.length === 0 && !hasFaults) {
    const detail = `Every ${words.noun} is satisfiable, and every link is a told one. Select a ${words.noun} to see more of it.`;
    return [empty("check", "No surprises", detail)];
  }
  const links = factList(scope, inferences, ({ sub, relation, sup }) => {
    const [subject, object] = [taxonomy.entity(sub), taxonomy.entity(sup)];
    const keyword = h("span", { class: "keyword" }, ` ${relation} `);
    const content = h("span", {}, entityLink(scope, subject, kind), keyword, entityLink(scope, object, kind));
    return {
      content,
      kind: "inferred",
      fact: { subject, relation, object, kind },
      name: `${subject.label} ${relation} ${object.label}`,
    };
  });
  return [
    h("h2", {}, "What the reasoner found"),
    h("p", { class: "muted" }, `Select a ${words.noun} to see more of it.`),
    hasFaults && unsatisfiables(scope, taxonomy),
    section("Inferred links", inferences.length, links),
  ];
}

/**
 * @param {Scope} scope
 * @param {Taxonomy} taxonomy
 */
export function unsatisfiables(scope, taxonomy) {
  const members = taxonomy.unsatisfiable();
  const list = factList(scope, members, (number) => {
    const entity = taxonomy.entity(number);
    return {
      content: entityLink(scope, entity, taxonomy.kind),
      kind: "unsatisfiable",
      fact: unsatisfiability(entity, taxonomy.kind),
      name: entity.label,
    };
  });
  const causes = new Slot(scope.signal);
  const find = () => causes.run("Looking for the root causes…", (signal) => rootCauses({ kb: scope.kb, signal }));
  if (taxonomy.kind === "class" && members.length > 1)
    causes.show(button({ class: "small" }, find, "Find the root causes"));
  return section(`Unsatisfiable ${taxonomy.words.plural}`, members.length, list, causes.element);
}

/** @param {Scope} scope */
async function rootCauses(scope) {
  const { causes, names } = await call("causes", { kb: scope.kb }, scope.signal);
  const list = longList(causes, ({ class: root, justification, dependants }) => {
    const SHOWN = 8;
    const links = dependants.slice(0, SHOWN).flatMap((other, index) => [index > 0 && ", ", entityLink(scope, other)]);
    const rest = dependants.length > SHOWN && ` and ${counted(dependants.length - SHOWN, "other")}`;
    return h(
      "li",
      { class: "explanation" },
      h("p", {}, entityLink(scope, root), " is unsatisfiable because:"),
      axiomList(scope.kb, justification, names),
      dependants.length > 0 && h("p", { class: "muted" }, "It makes these unsatisfiable too: ", links, rest),
    );
  });
  list.className = "causes";
  return section("Root causes", causes.length, list);
}
