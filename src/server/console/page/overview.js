/** @file What the reasoner has found in a KB, shown while no class is selected. */

import { call } from "./api.js";
import { button, h } from "./dom.js";
import { classLink, factList, unsatisfiability } from "./facts.js";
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
  const inferences = taxonomy.inferences();
  const hasFaults = taxonomy.unsatisfiable().length > 0;
  if (inferences.length === 0 && !hasFaults) {
    const detail = "Every class is satisfiable, and every link is a told one. Select a class to see more of it.";
    return [empty("check", "No surprises", detail)];
  }
  const links = factList(scope, inferences, ({ sub, relation, sup }) => {
    const [subject, object] = [taxonomy.entity(sub), taxonomy.entity(sup)];
    const keyword = h("span", { class: "keyword" }, ` ${relation} `);
    const content = h("span", {}, classLink(scope, subject), keyword, classLink(scope, object));
    return {
      content,
      kind: "inferred",
      fact: { subject, relation, object },
      name: `${subject.label} ${relation} ${object.label}`,
    };
  });
  return [
    h("h2", {}, "What the reasoner found"),
    h("p", { class: "muted" }, "Select a class for its parents, children and instances."),
    hasFaults && unsatisfiableClasses(scope, taxonomy),
    section("Inferred links", inferences.length, links),
  ];
}

/**
 * @param {Scope} scope
 * @param {Taxonomy} taxonomy
 */
export function unsatisfiableClasses(scope, taxonomy) {
  const classes = taxonomy.unsatisfiable();
  const list = factList(scope, classes, (number) => {
    const entity = taxonomy.entity(number);
    return {
      content: classLink(scope, entity),
      kind: "unsatisfiable",
      fact: unsatisfiability(entity),
      name: entity.label,
    };
  });
  const causes = new Slot(scope.signal);
  const find = () => causes.run("Looking for the root causes…", (signal) => rootCauses({ kb: scope.kb, signal }));
  if (classes.length > 1) causes.show(button({ class: "small" }, find, "Find the root causes"));
  return section("Unsatisfiable classes", classes.length, list, causes.element);
}

/** @param {Scope} scope */
async function rootCauses(scope) {
  const { causes, names } = await call("causes", { kb: scope.kb }, scope.signal);
  const list = longList(causes, ({ class: root, justification, dependants }) => {
    const SHOWN = 8;
    const links = dependants.slice(0, SHOWN).flatMap((other, index) => [index > 0 && ", ", classLink(scope, other)]);
    const rest = dependants.length > SHOWN && ` and ${counted(dependants.length - SHOWN, "other")}`;
    return h(
      "li",
      { class: "explanation" },
      h("p", {}, classLink(scope, root), " is unsatisfiable because:"),
      axiomList(scope.kb, justification, names),
      dependants.length > 0 && h("p", { class: "muted" }, "It makes these unsatisfiable too: ", links, rest),
    );
  });
  list.className = "causes";
  return section("Root causes", causes.length, list);
}
