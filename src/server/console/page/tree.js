/**
 * @file The hierarchy as a tree, or the matches of a search as a list.
 *
 * The open rows are a flat array, of which only those in view are elements. An entity with several parents has a row
 * under each, and each of them opens on its own.
 */

import { fill, h, icon, withAttributes } from "./dom.js";
import { BOTTOM } from "./taxonomy.js";
import { number } from "./words.js";

/**
 * @typedef {object} Row
 * @property {number[]} members The equivalents that it shows.
 * @property {number | null} group The group whose children it opens to, or `null` if it never opens.
 * @property {Row | null} parent
 * @property {number} depth
 * @property {number} position Among its siblings, from 1.
 * @property {number} siblings
 * @property {boolean} open
 */

/** In pixels. */
const [ROW_HEIGHT, INDENT] = [28, 18];
/** The rows that are drawn beyond each edge of the view. */
const SPARE = 12;

export class Tree {
  #window = h("div", { class: "rows", role: "presentation" });
  #extent = h("div", { role: "presentation" }, this.#window);
  element = h("div", { class: "tree", role: "tree", tabindex: 0 }, this.#extent);
  /** @type {Row[]} */
  #outline;
  /** The outline, or the matches of a search. */
  #rows;
  #active = -1;
  /** The first and last row drawn. */
  #drawn = "";
  #taxonomy;
  #choose;

  /**
   * @param {import("./taxonomy.js").Taxonomy} taxonomy
   * @param {(chosen: number, by: "pointer" | "arrow" | "enter") => void} choose
   */
  constructor(taxonomy, choose) {
    this.#taxonomy = taxonomy;
    this.#choose = choose;
    this.element.ariaLabel = taxonomy.words.title;
    const roots = taxonomy.roots();
    this.#rows = this.#outline = roots.map((group, index) => this.#row(null, index, roots.length, group));
    this.#setOpen(roots.length - 1, true);
    if (roots[0] === BOTTOM && taxonomy.unsatisfiable().length <= 10) this.#setOpen(0, true);
    this.#openFirstLevels();

    this.element.addEventListener("scroll", () => this.#draw(false));
    this.element.addEventListener("click", (event) => this.#click(event));
    this.element.addEventListener("keydown", (event) => this.key(event));
    new ResizeObserver(() => this.#draw()).observe(this.element);
  }

  /**
   * Shows the matches of a search in place of the outline, or the outline again.
   * @param {number[] | null} matches
   */
  list(matches) {
    this.#rows = matches?.map((match, index) => this.#row(null, index, matches.length, null, match)) ?? this.#outline;
    this.#active = -1;
    this.element.scrollTo(0, 0);
    this.#draw();
  }

  /**
   * Marks an entity, opening the way to it if need be.
   * @param {number | undefined} wanted
   */
  reveal(wanted) {
    if (wanted === undefined) return this.#activate(-1);
    if (this.#rows[this.#active]?.members.includes(wanted)) return this.#activate(this.#active);
    let index = this.#rows.findIndex((row) => row.members.includes(wanted));
    if (index < 0 && this.#rows === this.#outline) {
      /** @type {Row | null} */
      let above = null;
      for (const group of this.#taxonomy.path(this.#taxonomy.group(wanted))) {
        if (above) this.#setOpen(index, true);
        index = this.#rows.findIndex((row) => row.parent === above && row.group === group);
        above = this.#rows[index];
      }
      if (above?.group === BOTTOM) this.#setOpen(index, true);
      index = this.#rows.findIndex((row) => row.members.includes(wanted));
    }
    this.#activate(index, true);
  }

  /** @param {KeyboardEvent} event */
  key(event) {
    const [at, last] = [this.#active, this.#rows.length - 1];
    if (last < 0 || event.altKey || event.ctrlKey || event.metaKey) return;
    const page = Math.floor(this.element.clientHeight / ROW_HEIGHT) - 1;
    const row = this.#rows[Math.max(at, 0)];
    /** @type {Record<string, () => void>} */
    const actions = {
      ArrowDown: () => this.#move(at + 1),
      ArrowUp: () => this.#move(at - 1),
      PageDown: () => this.#move(at + page),
      PageUp: () => this.#move(at - page),
      Home: () => this.#move(0),
      End: () => this.#move(last),
      ArrowRight: () => (row.open || at < 0 ? this.#move(at + 1) : this.#setOpen(at, true)),
      ArrowLeft: () => (row.open ? this.#setOpen(Math.max(at, 0), false) : this.#moveToParent(row)),
      " ": () => this.#setOpen(Math.max(at, 0), !row.open),
      Enter: () => this.#choose(row.members[0], "enter"),
    };
    if (!(event.key in actions)) return;
    event.preventDefault();
    actions[event.key]();
  }

  /**
   * @param {Row | null} parent
   * @param {number} index
   * @param {number} siblings
   * @param {number | null} group
   * @param {number} [only] The entity of a row that stands for no group.
   * @returns {Row}
   */
  #row(parent, index, siblings, group, only = 0) {
    const members = group === null ? [only] : this.#taxonomy.members(group);
    const shown = group === BOTTOM ? members.slice(0, 1) : members;
    return {
      members: shown,
      group,
      parent,
      depth: parent ? parent.depth + 1 : 0,
      position: index + 1,
      siblings,
      open: false,
    };
  }

  /** @param {Row} row */
  #childCount({ group }) {
    if (group === null) return 0;
    return group === BOTTOM ? this.#taxonomy.members(BOTTOM).length - 1 : this.#taxonomy.children(group).length;
  }

  /** Opens one level after another, for as long as the outline still fits on a screen or so. */
  #openFirstLevels() {
    const ROOM = 32;
    for (let depth = 1; ; depth++) {
      const level = this.#rows.filter((row) => row.depth === depth);
      const added = level.reduce((sum, row) => sum + this.#childCount(row), 0);
      if (added === 0 || this.#rows.length + added > ROOM) return;
      for (const row of level) this.#setOpen(this.#rows.indexOf(row), true);
    }
  }

  /**
   * @param {number} index
   * @param {boolean} open
   */
  #setOpen(index, open) {
    const row = this.#rows[index];
    const count = this.#childCount(row);
    if (row.open === open || row.group === null || count === 0) return;
    row.open = open;
    let end = index + 1;
    while (this.#rows[end]?.depth > row.depth) end++;
    const children = !open
      ? []
      : row.group === BOTTOM
        ? this.#taxonomy.unsatisfiable().map((only, place) => this.#row(row, place, count, null, only))
        : this.#taxonomy.children(row.group).map((group, place) => this.#row(row, place, count, group));
    const active = this.#rows[this.#active];
    this.#rows = this.#outline = this.#rows.slice(0, index + 1).concat(children, this.#rows.slice(end));
    this.#active = this.#rows.indexOf(active);
    this.#draw();
  }

  /** @param {number} index */
  #move(index) {
    this.#activate(Math.max(0, Math.min(index, this.#rows.length - 1)));
    this.#choose(this.#rows[this.#active].members[0], "arrow");
  }

  /** @param {Row} row */
  #moveToParent({ parent }) {
    if (parent) this.#move(this.#rows.indexOf(parent));
  }

  /**
   * @param {number} index
   * @param {boolean} [centre] Whether a row that is out of view comes to the middle, or just into view.
   */
  #activate(index, centre = false) {
    this.#active = index;
    this.#draw();
    if (index < 0) return;
    const { scrollTop, scrollLeft, clientHeight, clientWidth } = this.element;
    const [most, least] = [index * ROW_HEIGHT, (index + 1.5) * ROW_HEIGHT - clientHeight];
    const nearest = Math.max(least, Math.min(scrollTop, most));
    this.element.scrollTop = centre && nearest !== scrollTop ? (most + least) / 2 : nearest;
    this.#draw(false);
    const left = this.#rows[index].depth * INDENT;
    this.element.scrollLeft = Math.max(left - clientWidth / 2, Math.min(scrollLeft, left - 2 * INDENT));
  }

  /** @param {MouseEvent} event */
  #click(event) {
    const target = /** @type {Element} */ (event.target);
    const index = Number(target.closest("[data-row]")?.getAttribute("data-row") ?? -1);
    if (index < 0) return;
    const row = this.#rows[index];
    const onTwisty = target.closest(".twisty") !== null && this.#childCount(row) > 0;
    if (onTwisty || event.detail === 2) return this.#setOpen(index, !row.open);
    this.#activate(index);
    this.#choose(Number(target.closest("[data-member]")?.getAttribute("data-member") ?? row.members[0]), "pointer");
  }

  /** @param {boolean} [changed] Whether more than the scroll position may have changed. */
  #draw(changed = true) {
    this.#extent.style.height = `${this.#rows.length * ROW_HEIGHT}px`;
    const { scrollTop, clientHeight } = this.element;
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE);
    const end = Math.min(this.#rows.length, Math.ceil((scrollTop + clientHeight) / ROW_HEIGHT) + SPARE);
    if (!changed && this.#drawn === `${first} ${end}`) return;
    this.#drawn = `${first} ${end}`;
    this.#window.style.top = `${first * ROW_HEIGHT}px`;
    const items = this.#rows.slice(first, end).map((row, offset) => this.#item(row, first + offset));
    fill(this.#window, items);
    const isActiveDrawn = first <= this.#active && this.#active < end;
    withAttributes(this.element, { "aria-activedescendant": isActiveDrawn && this.#id(this.#active) });
  }

  /** @param {number} index */
  #id(index) {
    return `${this.#taxonomy.kind}-row-${index}`;
  }

  /**
   * @param {Row} row
   * @param {number} index
   */
  #item(row, index) {
    const taxonomy = this.#taxonomy;
    const [count, above] = [this.#childCount(row), row.parent?.group ?? null];
    const isUnsatisfiable = taxonomy.group(row.members[0]) === BOTTOM;
    const isInferred = row.group !== null && above !== null && !taxonomy.isLinkTold(row.group, above);
    const kind = isUnsatisfiable ? "unsatisfiable" : isInferred ? "inferred" : "told";
    const names = row.members.flatMap((member, place) => [
      place > 0 && h("span", { class: "muted" }, "≡"),
      h(
        "span",
        { class: "label", "data-member": member, title: taxonomy.entity(member).iri },
        taxonomy.entity(member).label,
      ),
    ]);
    const attributes = {
      id: this.#id(index),
      class: kind,
      role: "treeitem",
      "data-row": index,
      "aria-level": row.depth + 1,
      "aria-posinset": row.position,
      "aria-setsize": row.siblings,
      "aria-expanded": count > 0 && String(row.open),
      "aria-selected": String(index === this.#active),
      "aria-description": kind !== "told" && kind,
    };
    const guides = h("span", { class: "guides" });
    guides.style.width = `${row.depth * INDENT}px`;
    const twisty = h("span", { class: "twisty" }, count > 0 && icon("chevron"));
    const size = count > 0 && !row.open && h("span", { class: "count", "aria-hidden": "true" }, number(count));
    const item = h("div", attributes, guides, twisty, h("span", { class: `mark ${kind}` }), names, size);
    item.style.height = `${ROW_HEIGHT}px`;
    return item;
  }
}
