/** @file Sends a raw DIG or OWLlink message, and shows the reply. */

import { addressOf, queryFor } from "./address.js";
import { exchange } from "./api.js";
import { form, h, VERBATIM } from "./dom.js";
import { templates } from "./templates.js";
import { empty, Slot } from "./widgets.js";
import { size } from "./words.js";

/** How many characters of a reply are drawn. */
const SHOWN = 100_000;

/** @param {AbortSignal} signal */
export function messagePage(signal) {
  const lead = h("p", { class: "lead" }, "Speak DIG or OWLlink to this server, exactly as an editor would.");
  return h("div", { class: "column wide" }, h("h1", {}, "Send a message"), lead, conversation("name:", signal));
}

/**
 * @param {string} kb
 * @param {AbortSignal} signal
 */
export function messagePane(kb, signal) {
  return h("div", { class: "column wide" }, conversation(kb, signal));
}

/**
 * @param {string} kb The KB that the examples speak to.
 * @param {AbortSignal} signal
 */
function conversation(kb, signal) {
  const { uri, path } = addressOf(kb);
  const examples = templates(uri);
  const editor = h("textarea", { id: "message", class: "code", required: true, wrap: "off", ...VERBATIM });
  const choice = h("select", { "aria-label": "Example" }, ...[...examples.keys()].map((name) => h("option", {}, name)));
  const useExample = () => (editor.value = examples.get(choice.value) ?? "");
  choice.addEventListener("change", useExample);
  useExample();

  const about = h("span", { class: "muted", role: "status" });
  const reply = new Slot(signal);
  reply.show(empty("info", "No reply yet", "Send the message to read the server’s reply here."));
  /** @param {AbortSignal} signal */
  async function send(signal) {
    about.textContent = "";
    const [started, body] = [performance.now(), editor.value];
    const { response, text } = await exchange(
      uri ? `?${queryFor(kb)}` : path,
      new Blob([body], { type: "text/xml" }),
      signal,
    );
    const took = Math.round(performance.now() - started);
    about.textContent = `HTTP ${response.status} · ${size(new Blob([text]).size)} · ${took} ms`;
    const cut = text.length > SHOWN && h("em", {}, "\n… The rest is too long to show.");
    return h("pre", { class: "xml", tabindex: 0 }, coloured(indented(text.slice(0, SHOWN))), cut);
  }
  const request = form(
    {},
    () => reply.run("Waiting for the reply…", send, { stoppable: true }),
    h("div", { class: "heading" }, h("label", { for: "message" }, "Message"), choice),
    editor,
    h(
      "div",
      { class: "row" },
      h("button", { class: "primary" }, "Send"),
      h("span", { class: "muted" }, "or Ctrl+Enter"),
    ),
  );
  editor.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) request.requestSubmit();
  });
  const head = h("div", { class: "heading" }, h("strong", {}, "Reply"), about);
  return h("div", { class: "conversation" }, request, h("section", { "aria-label": "Reply" }, head, reply.element));
}

/**
 * Gives each element a line of its own. An element that holds text stays as it is, since its spaces count.
 * @param {string} xml
 */
function indented(xml) {
  let depth = 0;
  return xml.replace(/(<[^/?!][^<>]*(?<!\/)>[^<]*<\/[^<>]*>|<[^<>]*>)\s*/g, (_, piece) => {
    if (piece.startsWith("</")) depth = Math.max(0, depth - 1);
    const line = `${"  ".repeat(depth)}${piece}\n`;
    if (/^<[^/?!][^<]*(?<!\/)>$/.test(piece)) depth++;
    return line;
  });
}

/**
 * Marks the names of elements and the values of attributes.
 * @param {string} xml
 */
function coloured(xml) {
  return xml.split(/(<[/?]?[\w:.-]+|(?<==)"[^"]*"|[/?]?>)/).map((piece, position) => {
    if (position % 2 === 0) return piece;
    const isFault = /^<\/?(error|warning|\w*Error)$/.test(piece);
    return h("span", { class: piece.startsWith('"') ? "literal" : isFault ? "unsatisfiable" : "keyword" }, piece);
  });
}
