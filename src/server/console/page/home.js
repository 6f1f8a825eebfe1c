/** @file The first view: three ways to start, and the knowledge bases. */

import { link } from "./address.js";
import { exchange, Failure, load, SERVER } from "./api.js";
import { button, h, icon } from "./dom.js";
import { KbList } from "./kb-list.js";
import { openedKbs } from "./memory.js";
import { watch } from "./watch.js";
import { copyable, Slot } from "./widgets.js";
import { size } from "./words.js";

const SAMPLE = "zoo.omn";

/** @param {AbortSignal} signal */
export function homePage(signal) {
  const loading = new Slot(signal);
  const list = new KbList(signal);
  const footer = h("p", { class: "footer" });
  let maxSize = Infinity;
  watch({ kbs: openedKbs(), all: true }, signal, (status) => {
    maxSize = status.maxSize;
    footer.textContent = `digd ${status.version}`;
    list.update(status);
  });

  /**
   * @param {string} what
   * @param {(signal: AbortSignal) => Promise<File[]>} obtain
   */
  function open(what, obtain) {
    /** @param {AbortSignal} signal */
    async function work(signal) {
      const files = await obtain(signal);
      await check(files, maxSize);
      location.hash = link(await load(files, signal));
      return null;
    }
    loading.run(`Reading ${what}…`, work, { stoppable: true });
  }
  /** @param {File[]} files */
  const openFiles = (files) => open(files.map((file) => file.name).join(", "), async () => files);
  const openSample = () =>
    open("the sample", async (signal) => [new File([(await exchange("console/sample", null, signal)).text], SAMPLE)]);

  const sample = card(
    "Try the sample",
    "A small zoo with one mistake in it. Find the class in red, and ask why.",
    button({ class: "primary" }, openSample, icon("tree"), "Open the sample"),
  );
  const editor = card(
    "Connect an editor",
    "Paste this URL where your editor asks for a DIG or OWLlink reasoner.",
    copyable(SERVER, "the server’s URL"),
  );
  return h(
    "div",
    { class: "column" },
    h("h1", {}, "See what the reasoner sees"),
    h("p", { class: "lead" }, "Browse what follows from an ontology, and ask why of anything that surprises you."),
    h("div", { class: "start" }, editor, sample, dropZone(openFiles, signal)),
    loading.element,
    list.element,
    footer,
  );
}

/**
 * A browser reports both of these faults as a lost connection, so they are looked for before the files are sent.
 * @param {File[]} files
 * @param {number} maxSize
 */
async function check(files, maxSize) {
  for (const file of files) {
    const start = file.slice(0, 1).arrayBuffer();
    await start.catch(() => Promise.reject(new Failure("syntax", `${file.name} is a folder, or cannot be opened`)));
  }
  const total = files.reduce((sum, file) => sum + file.size, 0);
  if (total > maxSize) {
    throw new Failure("request", `${size(total)} is more than the server’s limit of ${size(maxSize)} (--max-size)`);
  }
}

/**
 * @param {string} title
 * @param {string} text
 * @param {...HTMLElement} action
 */
function card(title, text, ...action) {
  return h("section", { class: "card" }, h("h2", {}, title), h("p", {}, text), ...action);
}

/**
 * Files may be dropped anywhere on the page.
 * @param {(files: File[]) => void} open
 * @param {AbortSignal} signal
 */
function dropZone(open, signal) {
  /** @param {FileList | null | undefined} files */
  function take(files) {
    // Protégé keeps one beside every ontology. It tells where imports lie, and here they all come together.
    const ontologies = [...(files ?? [])].filter((file) => file.name !== "catalog-v001.xml" || files?.length === 1);
    if (ontologies.length > 0) open(ontologies);
  }
  const input = h("input", { type: "file", multiple: true, hidden: true });
  input.addEventListener("change", () => {
    take(input.files);
    input.value = "";
  });
  const zone = card(
    "Drop an ontology here",
    "OWL in any syntax, OBO or DIG tells. Drop its imports along with it.",
    button({}, () => input.click(), icon("upload"), "Choose files"),
    input,
  );
  zone.classList.add("drop");

  /** @param {DragEvent} event */
  function follow(event) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    zone.classList.toggle("over", event.type === "dragover");
    if (event.type === "drop") take(event.dataTransfer.files);
  }
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    document.addEventListener(type, follow, { signal });
  }
  return zone;
}
