/** @file Where the user is. It all stands after the `#`, so a KB's URI never reaches a log. */

/** @typedef {{ kb: string, tab?: string, iri?: string }} Place A KB, one of its tabs, and the selected entity. */

/** @param {Place} place */
export function link({ kb, tab, iri }) {
  return `#/kb?${new URLSearchParams({ id: kb, ...(tab && { tab }), ...(iri && { class: iri }) })}`;
}

/** @returns {Place | "home" | "message"} */
export function current() {
  const [path, query] = location.hash.split(/\?(.*)/);
  const parts = new URLSearchParams(query);
  const kb = parts.get("id");
  if (path === "#/kb" && kb) return { kb, tab: parts.get("tab") ?? undefined, iri: parts.get("class") ?? undefined };
  return path === "#/message" ? "message" : "home";
}

/**
 * How clients reach a KB: by the URI in their messages, or by the path that they send them to.
 * @param {string} kb
 */
export function addressOf(kb) {
  const rest = kb.slice(kb.indexOf(":") + 1);
  return kb.startsWith("uri:") ? { uri: rest, path: "" } : { uri: "", path: rest && `kb/${rest}` };
}

/**
 * The query of a URL that names a KB, for an export or for a proxy that has to find its process.
 * @param {string} kb
 */
export function queryFor(kb) {
  const colon = kb.indexOf(":");
  return new URLSearchParams({ [kb.slice(0, colon)]: kb.slice(colon + 1) });
}
