/** @file The kinds of entity, each of which has a tab, and the words for them. */

const OWL = "http://www.w3.org/2002/07/owl#";

/** @typedef {keyof typeof KINDS} Kind */

/** `top` and `bottom` are the IRIs at the ends of the hierarchy. Individuals have none. */
export const KINDS = /** @type {const} */ ({
  class: {
    tab: "",
    title: "Classes",
    noun: "class",
    plural: "classes",
    below: "SubClassOf",
    top: `${OWL}Thing`,
    bottom: `${OWL}Nothing`,
  },
  object: {
    tab: "object",
    title: "Object properties",
    noun: "property",
    plural: "properties",
    below: "SubPropertyOf",
    top: `${OWL}topObjectProperty`,
    bottom: `${OWL}bottomObjectProperty`,
  },
  data: {
    tab: "data",
    title: "Data properties",
    noun: "property",
    plural: "properties",
    below: "SubPropertyOf",
    top: `${OWL}topDataProperty`,
    bottom: `${OWL}bottomDataProperty`,
  },
  individual: {
    tab: "individuals",
    title: "Individuals",
    noun: "individual",
    plural: "individuals",
    below: "SameAs",
    top: "",
    bottom: "",
  },
});

/**
 * @param {string} word
 * @returns {word is Kind}
 */
export function isKind(word) {
  return Object.hasOwn(KINDS, word);
}
