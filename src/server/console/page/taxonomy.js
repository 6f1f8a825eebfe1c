/** @file A KB's inferred hierarchy, held whole in the browser so that browsing and searching ask the server nothing. */

import { KINDS } from "./kinds.js";

export const TOP = 0;
export const BOTTOM = 1;

/**
 * Entities of one kind and their groups of equivalents are numbers. Every list is in the order of the labels.
 * Individuals all stand below a top group that has no members.
 */
export class Taxonomy {
  /** @type {number[][]} */
  #members;
  /** @type {number[][]} */
  #children;
  /** @type {string[] | undefined} */
  #keys;
  #data;
  #numbers;

  /**
   * @param {import("./api.js").Hierarchy} data
   * @param {import("./kinds.js").Kind} kind
   */
  constructor(data, kind) {
    this.kind = kind;
    this.words = KINDS[kind];
    this.#data = data;
    this.#numbers = new Map(data.iris.map((iri, number) => [iri, number]));
    this.#members = data.parents.map(() => []);
    this.#children = data.parents.map(() => []);
    data.groups.forEach((group, number) => {
      const members = this.members(group);
      if (members.length === 0) for (const parent of this.parents(group)) this.children(parent).push(group);
      if (data.iris[number] === this.words.top || data.iris[number] === this.words.bottom) members.unshift(number);
      else members.push(number);
    });
  }

  /** @param {string | undefined} iri */
  find(iri) {
    return iri === undefined ? undefined : this.#numbers.get(iri);
  }

  /**
   * @param {number} number
   * @returns {import("./api.js").Entity}
   */
  entity(number) {
    return { iri: this.#data.iris[number], label: this.#data.labels[number] };
  }

  /** @param {number} number */
  group(number) {
    return this.#data.groups[number];
  }

  /**
   * The top and the bottom entity come first in their groups.
   * @param {number} group
   */
  members(group) {
    return this.#members[group];
  }

  /**
   * The bottom group has none: nobody wants to read every leaf there.
   * @param {number} group
   */
  parents(group) {
    return this.#data.parents[group];
  }

  /** @param {number} group */
  children(group) {
    return this.#children[group];
  }

  get size() {
    return this.#data.iris.length;
  }

  /** The groups that the tree starts with. */
  roots() {
    if (this.members(TOP).length === 0) return this.children(TOP);
    return this.unsatisfiable().length > 0 ? [BOTTOM, TOP] : [TOP];
  }

  unsatisfiable() {
    return this.members(BOTTOM).slice(1);
  }

  /**
   * Whether an axiom says outright that an entity has this parent or equivalent. To be below the top is no news.
   * @param {number} sub
   * @param {number} sup
   */
  isTold(sub, sup) {
    return this.#data.told[sub].includes(sup) || (this.#data.iris[sup] === this.words.top && this.group(sub) !== TOP);
  }

  /**
   * Whether a link between two groups is told of any of their members.
   * @param {number} child
   * @param {number} parent
   */
  isLinkTold(child, parent) {
    const isToldBelow = (/** @type {number} */ sub) => this.#data.told[sub].some((sup) => this.group(sup) === parent);
    return parent === TOP || this.members(child).some(isToldBelow);
  }

  /** The direct links and equivalences between satisfiable entities that no axiom states. */
  inferences() {
    /** @type {{ sub: number, relation: import("./api.js").Relation, sup: number }[]} */
    const found = [];
    this.#data.groups.forEach((group, sub) => {
      const [first] = this.members(group);
      if (sub === first) {
        for (const parent of this.parents(group).filter((parent) => !this.isLinkTold(group, parent))) {
          found.push({ sub, relation: this.words.below, sup: this.members(parent)[0] });
        }
      } else if (group !== BOTTOM && !this.isTold(sub, first)) {
        found.push({ sub, relation: "EquivalentTo", sup: first });
      }
    });
    return found;
  }

  /**
   * The groups from the top down to this one, by told links where there are any.
   * @param {number} group
   */
  path(group) {
    const path = [group];
    for (let at = group; this.parents(at).length > 0; path.push(at)) {
      const child = at;
      at = this.parents(child).find((parent) => this.isLinkTold(child, parent)) ?? this.parents(child)[0];
    }
    return path.reverse();
  }

  /**
   * The entities whose label or end of IRI holds every word: exact labels first, then those that start alike.
   * @param {string} text
   */
  search(text) {
    const exact = this.find(text.trim());
    if (exact !== undefined) return [exact];
    const { labels, iris } = this.#data;
    const end = (/** @type {string} */ iri) => iri.slice(Math.max(iri.lastIndexOf("#"), iri.lastIndexOf("/")) + 1);
    this.#keys ??= labels.map((label, number) => folded(`${label}\n${end(iris[number])}`));
    const wanted = folded(text.trim());
    const words = wanted.split(/[\s:]+/);
    /** @type {number[][]} */
    const ranks = [[], [], []];
    this.#keys.forEach((key, number) => {
      if (!words.every((word) => key.includes(word))) return;
      ranks[key.startsWith(wanted) ? Number(key[wanted.length] !== "\n") : 2].push(number);
    });
    return ranks.flat();
  }
}

/**
 * Text without case or accents.
 * @param {string} text
 */
function folded(text) {
  return text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "");
}
