/** @file One browser for a file of tests, and for each test a server of its own and a page that must raise no error. */

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {import("playwright-core").Locator} Locator */
/** @typedef {{ page: Page, url: string, stop: () => Promise<unknown> }} Session */

const DIGD = process.env.DIGD ?? fileURLToPath(new URL("../../target/debug/digd", import.meta.url));

/** How long a test waits for what must happen. It is no speed goal. */
const PATIENCE_MS = 60_000;

export const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });

/**
 * Starts `digd serve` on a free port of loopback.
 * @param {string[]} [flags]
 * @param {string} [token]
 */
export async function serve(flags = [], token = undefined) {
  const env = { ...process.env, DIGD_TOKEN: token, RUST_LOG: "error" };
  const child = spawn(DIGD, ["serve", "--listen", "127.0.0.1:0", ...flags], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(child, "exit");
  const [line] = await Promise.race([once(createInterface(child.stdout), "line"), ended]);
  const url = /http:\/\/[\d.:]+/.exec(line)?.[0];
  assert(url, "the server has not started");
  return { url: token ? `${url}/${token}` : url, stop: () => (child.kill("SIGKILL"), ended) };
}

/**
 * Defines the tests of one file. Each starts at the first view, and fails if the page throws, breaks its content
 * security policy, opens an alert or asks another server for anything.
 */
export function scenarios() {
  after(() => browser.close());
  /**
   * @param {string} name
   * @param {(session: Session) => Promise<void>} steps
   * @param {{ flags?: string[], token?: string, context?: import("playwright-core").BrowserContextOptions }} [options]
   */
  return (name, steps, { flags, token, context } = {}) =>
    test(name, async (t) => {
      const { url, stop } = await serve(flags, token);
      t.after(stop);
      const page = await browser.newPage(context);
      t.after(() => page.close());
      page.setDefaultTimeout(PATIENCE_MS);
      /** @type {string[]} */
      const faults = [];
      page.on("pageerror", (error) => faults.push(String(error)));
      page.on("dialog", (dialog) => (faults.push(`a dialog: ${dialog.message()}`), dialog.dismiss()));
      page.on("request", (request) => request.url().startsWith(url) || faults.push(`a request: ${request.url()}`));
      page.on("console", (entry) => {
        if (entry.type() === "error" && !entry.text().includes("net::ERR_CONNECTION")) faults.push(entry.text());
      });
      await page.goto(url);
      await steps({ page, url, stop });
      assert.deepEqual(faults, []);
    });
}

/**
 * Loads files through the button of the first view.
 * @param {Page} page
 * @param {Record<string, string>} files Each text by its name.
 */
export async function choose(page, files) {
  const chooser = page.waitForEvent("filechooser");
  await press(page, "Choose files");
  const chosen = Object.entries(files).map(([name, text]) => ({ name, mimeType: "", buffer: Buffer.from(text) }));
  await (await chooser).setFiles(chosen);
}

/**
 * An ontology in functional syntax.
 * @param {string[]} axioms One to a line, from line 3.
 * @param {string} [iri]
 */
export function ontology(axioms, iri = "urn:test") {
  return `Prefix(:=<urn:test#>)\nOntology(<${iri}>\n${axioms.join("\n")}\n)\n`;
}

/** @param {Page} page */
export async function openSample(page) {
  await press(page, "Open the sample");
  await page.getByRole("treeitem").first().waitFor();
}

/**
 * @param {Page | Locator} within
 * @param {string} name
 */
export function press(within, name) {
  return within.getByRole("button", { name, exact: true }).click();
}

/**
 * @param {Page} page
 * @param {string} name
 */
export function treeItem(page, name) {
  return page.getByRole("treeitem", { name, exact: true });
}

/**
 * The visible section under a heading.
 * @param {Page} page
 * @param {string} title
 */
export function section(page, title) {
  return page.locator("section.group:visible", { has: page.locator("> h3", { hasText: title }) }).last();
}

/**
 * The text of each fact in a section, such as `Animal told` or `Herbivore Why?`.
 * @param {Page} page
 * @param {string} title
 */
export async function facts(page, title) {
  await section(page, title).waitFor();
  return (await section(page, title).locator(".fact").allInnerTexts()).map((text) => text.replace(/\s+/g, " "));
}

/**
 * The axioms of the explanations that are open, sorted.
 * @param {Page} page
 */
export async function reasons(page) {
  const axioms = page.locator(".explanation:visible .axioms .manchester");
  await axioms.first().waitFor();
  return (await axioms.allInnerTexts()).sort();
}

/**
 * Sends a message as an editor would.
 * @param {string} url
 * @param {string} body
 */
export async function post(url, body) {
  return (await fetch(url, { method: "POST", body, signal: AbortSignal.timeout(PATIENCE_MS) })).text();
}

/**
 * A problem that no solver ends: 3-SAT on 3,000 variables, past the threshold.
 * @returns {[string, boolean][][]} Clauses of variables, each with its sign.
 */
export function endlessProblem() {
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647);
  return Array.from({ length: 13_500 }, () => [0, 1, 2].map(() => [`P${random() % 3000}`, random() % 2 === 0]));
}
