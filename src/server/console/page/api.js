/** @file The calls that the page makes, and the shapes of their answers. All addresses are relative to the page. */

import { queryFor } from "./address.js";

/** @typedef {{ iri: string, label: string }} Entity */
/** @typedef {import("./kinds.js").Kind} Kind */
/** @typedef {Entity & { told: boolean }} Marked An entity in a fact, and whether an axiom states that fact. */
/** @typedef {{ text: string, datatype: string, language: string | null, label: string }} Value */
/** @typedef {{ property: Entity, told: boolean } & ({ object: Entity } | { value: Value })} Assertion */
/** @typedef {{ id: number, description: string, seconds: number, stage: string, done: number, total: number }} Work */
/**
 * @typedef {object} Summary
 * @property {string} id `uri:URI`, or `name:NAME` for the default KB of a path.
 * @property {string} title
 * @property {number} revision Changes with every edit.
 * @property {number} axioms
 * @property {number} classes
 * @property {number} properties
 * @property {number} individuals
 * @property {string} logic
 * @property {"empty" | "stored" | "unchecked" | "consistent" | "classified" | "inconsistent"} state
 * @property {number} unsatisfiable
 * @property {number} warnings
 * @property {string | null} latestWarning
 * @property {Work[]} work
 */
/**
 * @typedef {object} Status
 * @property {string} version
 * @property {number} maxSize
 * @property {boolean} listsAll
 * @property {number} unlisted
 * @property {Summary[]} kbs
 * @property {{ id: string, message: string }[]} missing
 */
/**
 * The entities of one kind are numbered in the order of their labels. Group 0 is the top one and group 1 the bottom one.
 * @typedef {object} Hierarchy
 * @property {number} revision
 * @property {string[]} iris
 * @property {string[]} labels
 * @property {number[]} groups For each entity, its group of equivalents.
 * @property {number[][]} parents For each group, those directly above it.
 * @property {number[][]} told For each entity, the parents and equivalents that an axiom states outright.
 */
/** @typedef {{ iri: string } | { expression: string }} Term */
/** @typedef {"SubClassOf" | "SubPropertyOf" | "EquivalentTo" | "Type" | "SameAs"} Relation */
/**
 * `kind` is that of the properties in it, if it has any.
 * @typedef {{ subject: Term, relation: Relation, object: Term, kind?: Kind }
 *   | ({ subject: Term, relation: "Fact", kind: Kind } & Assertion)
 *   | { axiom: string }} Fact
 */
/** @typedef {{ text: string, place: string | null }} Axiom */
/** @typedef {{ written: string, iri: string, kind: string }} Name How axioms spell an entity. */
/**
 * @typedef {object} Explanation
 * @property {string} conclusion
 * @property {Axiom[][]} justifications
 * @property {boolean} complete Whether it is known that there are no others.
 * @property {string | null} stopped Why the search ended early.
 * @property {Name[]} names
 */
/** @typedef {{ class: Entity, justification: Axiom[], dependants: Entity[] }} Cause */
/**
 * @typedef {{ kind: "axiom", text: string, names: Name[], holds: boolean }
 *   | { kind: "unsatisfiable", text: string, names: Name[] }
 *   | { kind: "class", text: string, names: Name[], equivalents: Entity[], above: Entity[], below: Entity[],
 *       instances: Entity[] }} QueryAnswer
 */
/**
 * What each call takes, and what it gives.
 * @typedef {object} Calls
 * @property {[{ kbs: string[], all: boolean }, Status]} status
 * @property {[{ kb: string }, { warnings: string[] }]} warnings
 * @property {[{ kb: string, work: number }, object]} cancel
 * @property {[{ kb: string }, object]} release
 * @property {[{ kb: string, kind: Kind }, Hierarchy]} hierarchy
 * @property {[{ kb: string, class: string }, { instances: Marked[] }]} instances
 * @property {[{ kb: string, iri: string }, { types: Marked[], same: Marked[] }]} types
 * @property {[{ kb: string, iri: string }, { facts: Assertion[] }]} facts
 * @property {[{ kb: string, kind: Kind, iri: string }, { axioms: Axiom[], unlisted: number, names: Name[] }]} told
 * @property {[{ kb: string, text: string, direct: boolean }, QueryAnswer]} query
 * @property {[{ kb: string, start: string }, { names: Name[] }]} complete
 * @property {[{ kb: string, fact: Fact, limit: number }, Explanation]} why
 * @property {[{ kb: string }, { causes: Cause[], names: Name[] }]} causes
 */

export const THING = "http://www.w3.org/2002/07/owl#Thing";
export const NOTHING = "http://www.w3.org/2002/07/owl#Nothing";

/** The address that editors send their messages to, with the token if the page was opened with one. */
export const SERVER = new URL(".", location.href).href;

/** A call that gave no answer. */
export class Failure extends Error {
  /**
   * @param {string} kind One word from the server, or `unreachable`.
   * @param {string} message
   * @param {number} [column] Where a query cannot be read, counted in characters from 1.
   */
  constructor(kind, message, column) {
    super(message);
    this.kind = kind;
    this.column = column;
  }
}

/**
 * @template {keyof Calls} Call
 * @param {Call} name
 * @param {Calls[Call][0]} request
 * @param {AbortSignal} [signal] Aborting closes the connection, which stops the work on the server.
 * @returns {Promise<Calls[Call][1]>}
 */
export async function call(name, request, signal) {
  const body = JSON.stringify({ ...request, languages: navigator.languages });
  return answerIn(await exchange(`console/api/${name}`, body, signal));
}

/**
 * How these KBs are. A proxy takes a call to the process of the first KB that it names, so the others get calls of their own.
 * @param {Calls["status"][0]} request
 * @param {AbortSignal} signal
 */
export async function statusOf(request, signal) {
  const status = await call("status", request, signal);
  // A full list leaves out the default KB on purpose when it is empty.
  const others = request.all && status.listsAll ? request.kbs.filter((kb) => kb !== "name:") : request.kbs.slice(1);
  const elsewhere = others.filter((id) => !status.kbs.some((kb) => kb.id === id));
  const replies = await Promise.all(elsewhere.map((kb) => call("status", { kbs: [kb], all: false }, signal)));
  status.kbs.push(...replies.flatMap((reply) => reply.kbs));
  status.missing = status.missing.filter(({ id }) => !status.kbs.some((kb) => kb.id === id));
  return status;
}

/**
 * A KB as an OWL file.
 * @param {string} kb
 * @param {AbortSignal} signal
 */
export async function exported(kb, signal) {
  const { response, text } = await exchange(`export?${queryFor(kb)}`, null, signal);
  if (!response.ok) throw refusal(response, text);
  return new Blob([text], { type: "text/owl-functional" });
}

/**
 * Reads files into one new KB.
 * @param {File[]} files
 * @param {AbortSignal} signal
 * @returns {Promise<{ kb: string }>}
 */
export async function load(files, signal) {
  const parts = files.map((file) => `${file.size}=${encodeURIComponent(file.name)}`);
  return answerIn(await exchange(`console/api/load?${parts.join("&")}`, new Blob(files), signal));
}

/**
 * Posts a body, or else gets the path.
 * @param {string} path
 * @param {BodyInit | null} body
 * @param {AbortSignal} [signal]
 */
export async function exchange(path, body, signal) {
  try {
    const response = await fetch(new URL(path, SERVER), { method: body === null ? "GET" : "POST", body, signal });
    return { response, text: await response.text() };
  } catch (error) {
    throw signal?.aborted ? error : new Failure("unreachable", "the server does not answer");
  }
}

/**
 * @template Answer
 * @param {{ response: Response, text: string }} reply
 * @returns {Answer}
 */
function answerIn({ response, text }) {
  if (!response.headers.get("content-type")?.startsWith("application/json")) {
    throw refusal(response, text);
  }
  const answer = JSON.parse(text);
  if (answer.error) throw new Failure(answer.error.kind, answer.error.message, answer.error.column ?? undefined);
  return answer;
}

/**
 * @param {Response} response
 * @param {string} text
 */
function refusal(response, text) {
  return new Failure("refused", refusalIn(text) ?? `the reply has the HTTP status ${response.status}`);
}

/**
 * The message of the DIG error with which the server turns any request away.
 * @param {string} xml
 */
function refusalIn(xml) {
  /** @type {Record<string, string>} */
  const entities = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
  return /<error [^>]*message="([^"]*)"/.exec(xml)?.[1]?.replace(/&(\w+);/g, (all, name) => entities[name] ?? all);
}
