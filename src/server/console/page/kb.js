/** @file The page of one KB: its header, its tabs, and the work that is running on it. */

import { addressOf, link } from "./address.js";
import { call, exported, SERVER } from "./api.js";
import { button, fill, h, icon, withAttributes } from "./dom.js";
import { HierarchyPane } from "./hierarchy.js";
import { isKind, KINDS } from "./kinds.js";
import { remember } from "./memory.js";
import { messagePane } from "./message.js";
import { queryPane } from "./query.js";
import { figures, fingerprint, stateBadge } from "./summary.js";
import { watch } from "./watch.js";
import { copyable, empty, Slot } from "./widgets.js";
import { capitalised, number } from "./words.js";
import { WorkList } from "./work.js";

/** @typedef {import("./api.js").Summary} Summary */
/** @typedef {import("./address.js").Place} Place */

export class KbPage {
  element = h("div", { class: "kb" });
  #title = h("div", { class: "title" });
  #exporting = h("div");
  #warningCount = h("span", { class: "count warning" });
  /** @type {Summary | null} */
  #summary = null;
  #lifetime = new AbortController();
  #place;
  /** The pane of each kind of entity, by the name of its tab. */
  #hierarchies;
  #warnings;
  #work;
  #tabs;

  /**
   * @param {Place} place
   * @param {AbortSignal} shown
   */
  constructor(place, shown) {
    const { kb } = place;
    const signal = AbortSignal.any([shown, this.#lifetime.signal]);
    const refresh = watch({ kbs: [kb], all: false }, signal, ({ kbs: [summary], missing: [missing] }) => {
      if (summary) this.#update(summary);
      else this.#showMissing(missing?.message ?? "");
    });
    this.kb = kb;
    this.#place = place;
    const kinds = Object.keys(KINDS).filter(isKind);
    const panes = kinds.map((kind) => ({ ...KINDS[kind], pane: new HierarchyPane({ kb, signal }, kind, refresh) }));
    /** @type {Map<string, HierarchyPane>} */
    const hierarchies = new Map(panes.map(({ tab, pane }) => [tab, pane]));
    this.#hierarchies = hierarchies;
    this.#warnings = new Slot(signal);
    this.#work = new WorkList(kb);
    this.#tabs = [
      ...panes.map(({ tab: name, title, pane }) => tab(name, [title], pane.element)),
      tab("query", ["Query"], queryPane({ kb, signal })),
      tab("warnings", ["Warnings", this.#warningCount], h("div", { class: "column" }, this.#warnings.element)),
      tab("message", ["Message"], messagePane(kb, signal)),
    ];
  }

  /** @param {Place} place */
  go(place) {
    this.#place = place;
    const chosen = this.#tabs.find(({ name }) => name === place.tab)?.name ?? "";
    for (const { name, anchor, pane } of this.#tabs) {
      const href = link({ kb: this.kb, tab: name, iri: this.#hierarchies.get(name)?.selected });
      withAttributes(anchor, { href, "aria-current": name === chosen && "page" });
      pane.hidden = name !== chosen;
    }
    // Only a hierarchy makes the server reason unasked, so it waits until it is looked at.
    if (this.#summary) this.#hierarchies.get(chosen)?.show(place.iri);
  }

  /** @param {Summary} summary */
  #update(summary) {
    const before = this.#summary;
    this.#summary = summary;
    this.#work.update(summary.work);
    if (before && fingerprint(before) === fingerprint(summary)) return;

    document.title = `${summary.title} · digd`;
    const href = link({ kb: this.kb, tab: "warnings" });
    const caveat = summary.warnings > 0 && h("a", { class: "badge warning", href }, "Possibly incomplete");
    fill(this.#title, h("h1", {}, summary.title), stateBadge(summary), caveat, figures(summary));
    this.#warningCount.textContent = summary.warnings > 0 ? number(summary.warnings) : "";
    for (const pane of this.#hierarchies.values()) pane.follow(summary);
    if (before?.warnings !== summary.warnings || before.latestWarning !== summary.latestWarning) this.#showWarnings();
    if (!before) this.#open();
  }

  #open() {
    remember(this.kb);
    const { uri, path } = addressOf(this.kb);
    const address = uri ? copyable(uri, "the URI") : copyable(SERVER + path, "the URL");
    const tools = h("div", { class: "tools" }, address, this.#exportButton(), this.#releaseButton());
    const tabs = h("nav", { class: "tabs", "aria-label": "Views" }, ...this.#tabs.map(({ anchor }) => anchor));
    const head = h("header", {}, this.#title, tools, tabs);
    fill(this.element, head, this.#exporting, ...this.#tabs.map(({ pane }) => pane), this.#work.element);
    this.go(this.#place);
  }

  /** @param {string} message */
  #showMissing(message) {
    this.#lifetime.abort();
    const back = h("a", { class: "button", href: "#/" }, "Back to the start");
    fill(this.element, empty("stop", "No such knowledge base", capitalised(message), back));
  }

  #showWarnings() {
    this.#warnings.run("Fetching the warnings…", async (signal) => {
      const { warnings } = await call("warnings", { kb: this.kb }, signal);
      if (warnings.length === 0) return empty("check", "No warnings", "The reasoner uses all that it was told.");
      const items = warnings.map((text) => h("li", {}, icon("alert"), h("span", {}, text)));
      const lead = "Editors often hide these. What they name was left out, so the answers may be incomplete.";
      return [h("p", { class: "muted" }, lead), h("ul", { class: "warnings" }, items)];
    });
  }

  #exportButton() {
    const outcome = new Slot(this.#lifetime.signal);
    const save = () =>
      outcome.run("Exporting…", async (signal) => {
        const href = URL.createObjectURL(await exported(this.kb, signal));
        const name = (this.#summary?.title ?? "").replace(/(\.\w+)+$/, "").replace(/[^\p{L}\p{N}]+/gu, "-");
        // A KB without a name goes by its URI or path, which are the keys to it.
        const isSecret = this.kb.includes(`:${this.#summary?.title}`);
        h("a", { href, download: `${(!isSecret && name) || "kb"}.ofn` }).click();
        setTimeout(() => URL.revokeObjectURL(href), 60_000);
        return null;
      });
    this.#exporting.append(outcome.element);
    return button({ class: "small", title: "Save the axioms as an OWL file" }, save, "Export");
  }

  #releaseButton() {
    const outcome = new Slot(this.#lifetime.signal);
    const dialog = h("dialog", { "aria-labelledby": "release-title" });
    const release = () =>
      outcome.run("Releasing…", async (signal) => {
        await call("release", { kb: this.kb }, signal);
        location.hash = "#/";
        return null;
      });
    const keep = button({}, () => dialog.close(), "Keep it");
    fill(
      dialog,
      h("h2", { id: "release-title" }, "Release this knowledge base?"),
      h("p", {}, "The server forgets its axioms, and an editor that uses it has to tell them again."),
      outcome.element,
      h("div", { class: "row" }, keep, button({ class: "danger" }, release, "Release")),
    );
    return h(
      "div",
      {},
      button({ class: "small" }, () => dialog.showModal(), "Release…"),
      dialog,
    );
  }
}

/**
 * @param {string} name
 * @param {import("./dom.js").Child[]} label
 * @param {HTMLElement} content
 */
function tab(name, label, content) {
  return { name, anchor: h("a", {}, label), pane: h("div", { class: "pane" }, content) };
}
