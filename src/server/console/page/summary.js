/** @file How a KB's size and state read, in the list and on its own page. */

import { h } from "./dom.js";
import { counted, number } from "./words.js";

/** @typedef {import("./api.js").Summary} Summary */

const STATES = {
  empty: ["", "Empty"],
  stored: ["", "On disk"],
  unchecked: ["", "Not classified"],
  consistent: ["good", "Consistent"],
  classified: ["good", "Classified"],
  inconsistent: ["error", "Inconsistent"],
};

/** @param {Summary} kb */
export function stateBadge(kb) {
  const [tone, text] = kb.unsatisfiable > 0 ? ["error", `${number(kb.unsatisfiable)} unsatisfiable`] : STATES[kb.state];
  return h("span", { class: `badge ${tone}` }, text);
}

/** @param {Summary} kb */
export function figures(kb) {
  const items = [
    counted(kb.axioms, "axiom"),
    kb.classes > 0 && counted(kb.classes, "class", "classes"),
    kb.properties > 0 && counted(kb.properties, "property", "properties"),
    kb.individuals > 0 && counted(kb.individuals, "individual"),
  ];
  const logic = kb.logic !== "" && h("li", { class: "logic", title: "Description logic" }, kb.logic);
  return h("ul", { class: "figures" }, logic, ...items.map((item) => item && h("li", {}, item)));
}

/**
 * Differs whenever anything but the running work does, so that nothing is redrawn under the user's hands.
 * @param {Summary} kb
 */
export function fingerprint(kb) {
  return JSON.stringify({ ...kb, work: null });
}
