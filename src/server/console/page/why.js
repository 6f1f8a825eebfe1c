/** @file The answer to "Why?": a minimal set of told axioms from which a fact follows, and other such sets on request. */

import { call } from "./api.js";
import { button, h } from "./dom.js";
import { axiomList, manchester } from "./manchester.js";
import { notice, Slot } from "./widgets.js";
import { capitalised, counted } from "./words.js";

/** @typedef {{ kb: string, signal: AbortSignal }} Scope A KB, and a signal that ends when its view is left. */

/** How many more justifications each request for more asks for. */
const STEP = 4;

const INCONSISTENCY = "owl:Thing SubClassOf owl:Nothing";

/**
 * @param {Scope} scope
 * @param {import("./api.js").Fact} fact
 * @param {() => unknown} [shown] Called whenever an answer has been put in place.
 */
export function explanation({ kb, signal }, fact, shown) {
  const slot = new Slot(signal);
  /** @param {number} limit */
  async function find(limit) {
    await slot.run("Looking for the axioms that cause it…", async (signal) => {
      const found = await call("why", { kb, fact, limit }, signal);
      return draw(kb, found, () => find(found.justifications.length + STEP));
    });
    if (!signal.aborted) shown?.();
  }
  find(1);
  return h("div", { class: "explanation", "aria-live": "polite" }, slot.element);
}

/**
 * @param {string} kb
 * @param {import("./api.js").Explanation} found
 * @param {() => void} findMore
 */
function draw(kb, { conclusion, justifications, complete, stopped, names }, findMore) {
  const stated = conclusion === INCONSISTENCY ? "The inconsistency" : manchester(kb, conclusion, names);
  if (justifications.length === 0) return h("p", {}, stated, " does not follow from the knowledge base as it is now.");
  if (justifications[0].length === 0) return h("p", {}, stated, " holds whatever the axioms say.");

  const blocks = justifications.flatMap((axioms, index) => {
    const from = axioms.length === 1 ? "this axiom:" : `these ${counted(axioms.length, "axiom")}:`;
    const lead = index === 0 ? h("p", {}, stated, ` follows from ${from}`) : h("p", {}, `It also follows from ${from}`);
    return [lead, axiomList(kb, axioms, names)];
  });
  const more = complete
    ? h("span", {}, "There is no other reason.")
    : button({ class: "quiet small" }, findMore, "Look for other reasons");
  const minimal = h("span", {}, "Without any one of them, the rest do not suffice.");
  return [
    ...blocks,
    stopped && notice("warning", "The search for more has stopped", capitalised(stopped)),
    h("div", { class: "after" }, justifications[0].length > 1 && minimal, more),
  ];
}
