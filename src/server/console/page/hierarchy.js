/** @file The tab of one kind of entity: the searchable tree beside the selected one, or why there is no tree. */

import { link } from "./address.js";
import { call, Failure, NOTHING, THING } from "./api.js";
import { entityDetails } from "./details.js";
import { button, fill, h, icon, VERBATIM } from "./dom.js";
import { KINDS } from "./kinds.js";
import { overview } from "./overview.js";
import { Taxonomy } from "./taxonomy.js";
import { Tree } from "./tree.js";
import { explanation } from "./why.js";
import { empty, notice, Slot } from "./widgets.js";
import { counted } from "./words.js";

/** @typedef {import("./why.js").Scope} Scope */

/** How long the arrow keys must rest before the entity under them is fetched. */
const REST_MS = 120;

export class HierarchyPane {
  #banner = h("div", { class: "banner", role: "status" });
  /** @type {import("./api.js").Summary | null} */
  #summary = null;
  /**
   * The revision that is shown or being classified, and `null` if none is.
   * @type {number | null}
   */
  #revision = null;
  /** @type {Browser | null} */
  #browser = null;
  /** @type {string | undefined} */
  #iri;
  #scope;
  #kind;
  #settled;
  #slot;

  /**
   * @param {Scope} scope
   * @param {import("./kinds.js").Kind} kind
   * @param {() => void} settled Called when the KB's state may have become known.
   */
  constructor(scope, kind, settled) {
    this.#kind = kind;
    this.#scope = scope;
    this.#settled = settled;
    this.#slot = new Slot(scope.signal);
    this.element = h("div", { class: "hierarchy" }, this.#banner, this.#slot.element);
  }

  /** The IRI of the selected entity. */
  get selected() {
    return this.#browser ? this.#browser.selected : this.#iri;
  }

  /** @param {string | undefined} iri The entity to select, or none for the overview. */
  show(iri) {
    this.#iri = iri;
    if (this.#revision === null) this.#classify();
    else this.#browser?.select(iri);
  }

  /**
   * An editor may be in the middle of its tells, so a KB that changes is classified again only when the user asks.
   * @param {import("./api.js").Summary} summary
   */
  follow(summary) {
    const wasEmpty = this.#summary?.state === "empty";
    this.#summary = summary;
    if (this.#revision === null || summary.revision <= this.#revision || this.#banner.hasChildNodes()) return;
    const again = button({ class: "small" }, () => this.#classify(), wasEmpty ? "Classify" : "Classify again");
    fill(this.#banner, notice("info", "The knowledge base has changed", "This view shows it as it was.", again));
  }

  #classify() {
    this.#revision = this.#summary?.revision ?? 0;
    this.#iri = this.selected;
    this.#browser = null;
    fill(this.#banner);
    if (this.#summary?.state === "empty") {
      return this.#slot.show(empty("tree", "This knowledge base is empty", "No client has told it any axioms."));
    }
    this.#slot.run("Classifying…", async (signal) => {
      const scope = { kb: this.#scope.kb, signal };
      try {
        const hierarchy = await call("hierarchy", { kb: scope.kb, kind: this.#kind }, signal);
        this.#revision = hierarchy.revision;
        const { title, top, bottom } = KINDS[this.#kind];
        if (this.#kind !== "class" && hierarchy.iris.every((iri) => iri === top || iri === bottom)) {
          return empty("tree", `No ${title.toLowerCase()}`, "This knowledge base names none.");
        }
        this.#browser = new Browser(scope, new Taxonomy(hierarchy, this.#kind), this.#iri);
        return this.#browser.element;
      } catch (error) {
        if (error instanceof Failure && error.kind === "inconsistent") return inconsistency(scope);
        throw error;
      } finally {
        this.#settled();
      }
    });
  }
}

/** @param {Scope} scope */
function inconsistency(scope) {
  const detail = "It has no model, so everything follows from it and there is no hierarchy to show.";
  const why = explanation(scope, { subject: { iri: THING }, relation: "SubClassOf", object: { iri: NOTHING } });
  return h("div", { class: "column" }, notice("error", "The knowledge base is inconsistent", detail), why);
}

/** The tree and the details of one taxonomy. */
class Browser {
  /** @type {string | undefined} */
  selected;
  #input = h("input", { type: "search", ...VERBATIM });
  #matches = h("div", { class: "matches", role: "status" });
  #details = h("div", { class: "details", role: "region", "aria-label": "Details", tabindex: -1 });
  #shown = new AbortController();
  #timer = 0;
  #scope;
  #taxonomy;
  #tree;

  /**
   * @param {Scope} scope
   * @param {Taxonomy} taxonomy
   * @param {string | undefined} iri
   */
  constructor(scope, taxonomy, iri) {
    this.#scope = scope;
    this.#taxonomy = taxonomy;
    this.#input.placeholder = this.#input.ariaLabel = `Search ${taxonomy.words.plural}`;
    this.#tree = new Tree(taxonomy, (chosen, by) => this.#choose(taxonomy.entity(chosen).iri, by));
    const search = h("div", { class: "search" }, icon("search"), this.#input, h("kbd", { "aria-hidden": "true" }, "/"));
    const side = h("div", { class: "side" }, search, this.#matches, this.#tree.element, legend());
    this.element = h("div", { class: "split" }, side, this.#details);
    this.#listen();
    this.#showDetails(iri);
    // The tree can scroll to a row only once it has a size.
    requestAnimationFrame(() => this.#tree.reveal(taxonomy.find(this.selected)));
  }

  /** @param {string | undefined} iri */
  select(iri) {
    if (this.#input.value) this.#search("");
    this.#tree.reveal(this.#taxonomy.find(iri));
    if (iri === this.selected) return;
    const hadFocus = this.#details.contains(document.activeElement);
    this.#showDetails(iri);
    if (hadFocus) this.#details.focus();
  }

  #listen() {
    this.#input.addEventListener("input", () => this.#search(this.#input.value));
    this.#input.addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.select(this.selected);
      if (event.key === "ArrowDown" || event.key === "Enter") {
        if (event.key === "ArrowDown") this.#tree.element.focus();
        this.#tree.key(event);
      }
    });
    this.#tree.element.addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.select(this.selected);
      // The letter lands in the field that has the focus when the key's default action runs.
      if (/^[\p{L}\p{N}]$/u.test(event.key) && !event.ctrlKey && !event.metaKey) this.#input.focus();
    });
    /** @param {KeyboardEvent} event */
    const focusSearch = (event) => {
      if (event.key !== "/" || event.target === this.#input || !this.#input.checkVisibility()) return;
      event.preventDefault();
      this.#input.focus();
      this.#input.select();
    };
    document.addEventListener("keydown", focusSearch, { signal: this.#scope.signal });
  }

  /** @param {string} text */
  #search(text) {
    if (this.#input.value !== text) this.#input.value = text;
    const matches = text.trim() ? this.#taxonomy.search(text) : null;
    const count = matches?.length
      ? counted(matches.length, "match", "matches")
      : `No ${this.#taxonomy.words.noun} matches`;
    fill(this.#matches, matches && count);
    this.#tree.list(matches);
    if (!matches) this.#tree.reveal(this.#taxonomy.find(this.selected));
  }

  /**
   * @param {string} iri
   * @param {"pointer" | "arrow" | "enter"} by
   */
  #choose(iri, by) {
    const address = link({ kb: this.#scope.kb, tab: this.#taxonomy.words.tab, iri });
    const isSearching = this.#input.value !== "";
    clearTimeout(this.#timer);
    if (by === "arrow") {
      // Passing over a row is no step in the history.
      const settle = () => {
        if (!this.element.checkVisibility()) return;
        history.replaceState(null, "", address);
        this.#showDetails(iri);
      };
      this.#timer = window.setTimeout(settle, REST_MS);
      return;
    }
    if (location.hash !== address) history.pushState(null, "", address);
    if (iri !== this.selected) this.#showDetails(iri);
    if (by === "enter") {
      this.select(iri);
      (isSearching ? this.#tree.element : this.#details).focus();
    }
  }

  /** @param {string | undefined} iri */
  #showDetails(iri) {
    this.selected = iri;
    this.#shown.abort();
    this.#shown = new AbortController();
    const scope = { kb: this.#scope.kb, signal: AbortSignal.any([this.#scope.signal, this.#shown.signal]) };
    const found = this.#taxonomy.find(iri);
    const absent =
      iri !== undefined &&
      found === undefined &&
      notice("info", `There is no such ${this.#taxonomy.words.noun} here`, iri);
    const content = found === undefined ? overview(scope, this.#taxonomy) : entityDetails(scope, this.#taxonomy, found);
    fill(this.#details, h("div", {}, absent, content));
    this.#details.scrollTop = 0;
    // In a narrow window it is the whole page that scrolls.
    if (this.#details.getBoundingClientRect().top < 0) this.#details.scrollIntoView();
  }
}

function legend() {
  const entry = (/** @type {string} */ kind) => h("li", {}, h("span", { class: `mark ${kind}` }), kind);
  return h("ul", { class: "legend", "aria-label": "Legend" }, ["told", "inferred", "unsatisfiable"].map(entry));
}
