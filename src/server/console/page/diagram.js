/**
 * @file A class or a property between its parents and its children.
 *
 * The boxes of a row are columns of equal width, so the lines between rows are placed in per cent and need no measuring.
 */

import { link } from "./address.js";
import { h, svg } from "./dom.js";
import { number } from "./words.js";

/** @typedef {{ box: HTMLElement, kind: "told" | "inferred" | "rest" }} Neighbour */

/**
 * @param {string} kb
 * @param {import("./taxonomy.js").Taxonomy} taxonomy
 * @param {number} self
 */
export function diagram(kb, taxonomy, self) {
  const group = taxonomy.group(self);
  const room = matchMedia("(width < 1100px)").matches ? 3 : 5;
  /**
   * @param {number[]} groups
   * @param {(other: number) => boolean} isTold
   * @returns {Neighbour[]}
   */
  function neighbours(groups, isTold) {
    const shown = groups.slice(0, groups.length > room ? room - 1 : room);
    /** @type {Neighbour[]} */
    const found = shown.map((other) => {
      const { iri, label } = taxonomy.entity(taxonomy.members(other)[0]);
      const box = h(
        "a",
        { class: "node", href: link({ kb, tab: taxonomy.words.tab, iri }), title: label, tabindex: -1 },
        label,
      );
      return { box, kind: isTold(other) ? "told" : "inferred" };
    });
    const left = groups.length - shown.length;
    if (left > 0) found.push({ box: h("span", { class: "node rest" }, `${number(left)} more`), kind: "rest" });
    return found;
  }
  const parents = neighbours(taxonomy.parents(group), (parent) => taxonomy.isLinkTold(group, parent));
  const children = neighbours(taxonomy.children(group), (child) => taxonomy.isLinkTold(child, group));
  const middle = h("span", { class: "node self" }, taxonomy.entity(self).label);
  // The lists below say all that it shows, so the keyboard and screen readers pass it by.
  return h(
    "div",
    { class: "diagram", "aria-hidden": "true" },
    parents.length > 0 && fan(parents, "above"),
    h("div", { class: "nodes" }, h("div", {}, middle)),
    children.length > 0 && fan(children, "below"),
  );
}

/**
 * A row of neighbours, and the lines from each to the middle.
 * @param {Neighbour[]} neighbours
 * @param {"above" | "below"} side
 */
function fan(neighbours, side) {
  const [from, to] = side === "above" ? [0, 100] : [100, 0];
  const paths = neighbours.map(({ kind }, index) => {
    const x = (100 * (index + 0.5)) / neighbours.length;
    return svg("path", { class: kind, d: `M${x} ${from}C${x} 50 50 50 50 ${to}` });
  });
  const lines = svg("svg", { viewBox: "0 0 100 100", preserveAspectRatio: "none" }, paths);
  const row = h("div", { class: "nodes" }, ...neighbours.map(({ box, kind }) => h("div", { class: kind }, box)));
  const element = h("div", { class: "fan" }, side === "above" ? [row, lines] : [lines, row]);
  element.style.setProperty("--columns", String(neighbours.length));
  return element;
}
