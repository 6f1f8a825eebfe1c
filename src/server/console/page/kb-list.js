/** @file The list of knowledge bases, and the box that opens one by its URI or name. */

import { addressOf, link } from "./address.js";
import { Failure, statusOf } from "./api.js";
import { fill, form, h, icon, VERBATIM } from "./dom.js";
import { figures, fingerprint, stateBadge } from "./summary.js";
import { empty, Slot } from "./widgets.js";
import { capitalised, counted } from "./words.js";
import { WorkList } from "./work.js";

/** @typedef {import("./api.js").Summary} Summary */

export class KbList {
  #list = h("ul", { class: "kbs" });
  #none = empty("tree", "No knowledge bases yet", "Open a file or the sample, or classify in a connected editor.");
  #remark = h("p", { class: "muted" });
  /** @type {Map<string, ReturnType<typeof row>>} */
  #rows = new Map();

  /** @param {AbortSignal} signal */
  constructor(signal) {
    const outcome = new Slot(signal);
    const head = h("div", { class: "heading" }, h("h2", {}, "Knowledge bases"), opener(outcome));
    this.#none.hidden = true;
    this.element = h("section", { class: "listing" }, head, outcome.element, this.#list, this.#none, this.#remark);
  }

  /**
   * A KB keeps its row and its place, and a new one comes first.
   * @param {import("./api.js").Status} status
   */
  update({ kbs, listsAll, unlisted }) {
    for (const [id, { element }] of this.#rows) {
      if (kbs.some((kb) => kb.id === id)) continue;
      element.remove();
      this.#rows.delete(id);
    }
    for (const kb of kbs.toReversed()) {
      const shown = this.#rows.get(kb.id) ?? row(kb.id);
      if (!this.#rows.has(kb.id)) this.#list.prepend(shown.element);
      this.#rows.set(kb.id, shown);
      shown.update(kb);
    }
    this.#none.hidden = kbs.length > 0 || !listsAll;
    this.#remark.textContent = listsAll
      ? unlisted > 0
        ? `Not shown: ${counted(unlisted, "more knowledge base")}, used less recently.`
        : ""
      : "Others may use this server, so it shows only the knowledge bases that you open by their URI or name. " +
        "The name of the default one is /.";
  }
}

/** @param {string} id */
function row(id) {
  const about = h("div", { class: "about" });
  const work = new WorkList(id);
  let drawn = "";
  return {
    element: h("li", {}, about, work.element),
    /** @param {Summary} kb */
    update(kb) {
      work.update(kb.work);
      if (drawn === fingerprint(kb)) return;
      drawn = fingerprint(kb);
      const hadFocus = about.contains(document.activeElement);
      const title = h("a", { class: "title", href: link({ kb: id }) }, kb.title);
      const { uri, path } = addressOf(id);
      const address = uri !== kb.title && h("code", {}, uri || `/${path}`);
      fill(about, h("div", { class: "name" }, title, address), stateBadge(kb), figures(kb), warnings(kb));
      if (hadFocus) title.focus();
    },
  };
}

/** @param {Summary} kb */
function warnings({ id, warnings, latestWarning }) {
  if (latestWarning === null) return null;
  const count = h("strong", {}, counted(warnings, "warning"));
  const href = link({ kb: id, tab: "warnings" });
  return h("a", { class: "warned", href }, icon("alert"), count, h("span", {}, capitalised(latestWarning)));
}

/** @param {Slot} outcome */
function opener(outcome) {
  const label = "URI or name of a knowledge base";
  const input = h("input", {
    type: "text",
    required: true,
    placeholder: "URI or name",
    "aria-label": label,
    ...VERBATIM,
  });
  /** @param {AbortSignal} signal */
  async function find(signal) {
    const text = input.value.trim();
    const name = text.replace(/^.*\/kb\/|\/+$/g, "");
    const [found] = (await statusOf({ kbs: [`uri:${text}`, `name:${name}`], all: false }, signal)).kbs;
    if (!found) throw new Failure("missing", `this server has no knowledge base with the URI or name “${text}”`);
    location.hash = link({ kb: found.id });
    return null;
  }
  return form({ class: "row" }, () => outcome.run("Looking…", find), input, h("button", {}, "Open"));
}
