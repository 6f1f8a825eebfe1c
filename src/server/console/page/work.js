/** @file The work that is running on a KB, each piece with its progress and a cancel button. */

import { call } from "./api.js";
import { button, h, withAttributes } from "./dom.js";
import { capitalised, duration, number } from "./words.js";

/** @typedef {import("./api.js").Work} Work */

/** Work that is younger than this is likely to end before it could be read. */
const NOTICEABLE_SECONDS = 0.25;

export class WorkList {
  element = h("ul", { class: "work", "aria-label": "Running work" });
  /** @type {Map<number, ReturnType<typeof row>>} */
  #rows = new Map();
  #kb;

  /** @param {string} kb */
  constructor(kb) {
    this.#kb = kb;
  }

  /**
   * Rows are kept and changed, so that a cancel button keeps its focus.
   * @param {Work[]} running
   */
  update(running) {
    for (const [id, { element }] of this.#rows) {
      if (running.some((work) => work.id === id)) continue;
      element.remove();
      this.#rows.delete(id);
    }
    for (const work of running.filter(({ seconds }) => seconds >= NOTICEABLE_SECONDS)) {
      const shown = this.#rows.get(work.id) ?? row(this.#kb, work);
      if (!this.#rows.has(work.id)) this.element.append(shown.element);
      this.#rows.set(work.id, shown);
      shown.update(work);
    }
  }
}

/**
 * @param {string} kb
 * @param {Work} work
 */
function row(kb, { id, description }) {
  const detail = h("span", { class: "muted" });
  const bar = h("div");
  const progress = h("div", { class: "progress", role: "progressbar", "aria-label": description }, bar);
  const cancel = button({ class: "small" }, stop, "Cancel");
  function stop() {
    cancel.textContent = "Cancelling…";
    call("cancel", { kb, work: id }).catch(() => (cancel.textContent = "Cancel"));
  }
  return {
    element: h("li", {}, h("div", {}, h("strong", {}, description), detail), cancel, progress),
    /** @param {Work} work */
    update({ stage, done, total, seconds }) {
      const percent = total > 0 && Math.min(100, Math.floor((100 * done) / total));
      const steps = total > 0 && `${number(done)} of ${number(total)}`;
      detail.textContent = [capitalised(stage), steps, duration(seconds)].filter(Boolean).join(" · ");
      withAttributes(progress, { "aria-valuenow": percent });
      bar.style.width = percent === false ? "" : `${percent}%`;
    },
  };
}
