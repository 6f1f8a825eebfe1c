/** @file The console as a window on the server: files, editors' KBs, running work, raw messages and access. */

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { choose, endlessProblem, ontology, openSample, post, press, scenarios, treeItem } from "./support.js";

const scenario = scenarios();

const COW = '<impliesc><catom name="Cow"/><catom name="Animal"/></impliesc>';

scenario("a file may be dropped, and its imports with it", async ({ page, url }) => {
  const main = ontology(["Import(<urn:base>)", "SubClassOf(:Cow :Mammal)"]);
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], "main.ofn"));
    return transfer;
  }, main);
  await page.getByText("Drop an ontology here").dispatchEvent("drop", { dataTransfer });
  await page.getByRole("link", { name: "Warnings 1" }).click();
  await page.getByText("main.ofn:3: import left out: no file given has the IRI <urn:base>").waitFor();

  await page.goto(url);
  const base = ontology(["SubClassOf(:Mammal :Animal)"], "urn:base");
  await choose(page, { "base.ofn": base, "catalog-v001.xml": "<catalog/>", "main.ofn": main });
  await page.getByRole("heading", { name: "main.ofn" }).waitFor();
  await page.getByRole("treeitem", { name: "Cow", level: 4 }).waitFor();
  await page.getByRole("link", { name: "Warnings", exact: true }).click();
  await page.getByText("No warnings").waitFor();
});

scenario(
  "a file that cannot be loaded is named with the cause, and leaves no KB",
  async ({ page }) => {
    await page.getByText("No knowledge bases yet").waitFor();
    await choose(page, { "broken.ofn": ontology(["SubClassOf(:A)"]) });
    await page.getByRole("alert").getByText("broken.ofn:3:").waitFor();
    await choose(page, { "large.ofn": " ".repeat(5000) });
    await page.getByRole("alert").getByText("--max-size").waitFor();
    await page.reload();
    await page.getByText("No knowledge bases yet").waitFor();
  },
  { flags: ["--max-size", "4K"] },
);

scenario("a KB can be exported as an OWL file", async ({ page }) => {
  await choose(page, { "my farm.ofn": ontology(["SubClassOf(:Cow :Mammal)"]) });
  const saved = page.waitForEvent("download");
  await press(page, "Export");
  const download = await saved;
  assert.equal(download.suggestedFilename(), "my-farm.ofn");
  assert.match(await readFile(await download.path(), "utf8"), /^Ontology\(\nSubClassOf\(:Cow :Mammal\)\n\)$/m);
});

scenario("an editor's KB appears with its warnings, follows its edits, and can be released", async ({ page, url }) => {
  await page.locator(".copyable").getByText(`${url}/`).waitFor();
  await post(`${url}/kb/ann`, `<tells>${COW}<shout/></tells>`);
  const row = page.locator(".kbs > li");
  await row.getByText("Not classified").waitFor();
  assert.match(await row.innerText(), /1 axiom\s+2 classes[^]*1 warning[^]*<shout/);

  await page.goto(`${url}/kb/ann`);
  await treeItem(page, "Cow").waitFor();
  await post(`${url}/kb/ann`, '<tells><impliesc><catom name="Calf"/><catom name="Cow"/></impliesc></tells>');
  await press(page, "Classify again");
  await treeItem(page, "Calf").waitFor();

  await press(page, "Release…");
  await press(page.getByRole("dialog"), "Release");
  await page.getByText("No knowledge bases yet").waitFor();
  await page.goBack();
  await page.getByText("No such knowledge base").waitFor();
});

scenario("a long classification can be cancelled", async ({ page, url }) => {
  const literal = (/** @type {[string, boolean]} */ [name, sign]) =>
    sign ? `:${name}` : `ObjectComplementOf(:${name})`;
  const axioms = endlessProblem().map((clause) => `SubClassOf(:Hard ObjectUnionOf(${clause.map(literal).join(" ")}))`);
  await choose(page, { "hard.ofn": ontology(axioms) });
  await page.getByRole("progressbar", { name: "Console: hierarchy" }).waitFor();
  await press(page, "Cancel");
  await page.getByRole("alert").getByText("The work was cancelled").waitFor();
  await page.getByRole("progressbar").waitFor({ state: "detached" });

  // Leaving the page stops its work as well.
  await press(page, "Try again");
  await page.getByRole("progressbar").waitFor();
  await page.getByRole("link", { name: "Knowledge bases" }).click();
  await page.getByRole("link", { name: "hard.ofn" }).waitFor();
  await page.goto(`${url}/healthz`);
  for (let tries = 0; !(await (await fetch(`${url}/metrics`)).text()).includes("running_requests 0"); tries++) {
    assert(tries < 600, "the work goes on");
    await page.waitForTimeout(100);
  }
});

scenario("an editor's ask can be cancelled from the list, and the editor gets an error", async ({ page, url }) => {
  const literal = (/** @type {[string, boolean]} */ [name, sign]) =>
    sign ? `<catom name="${name}"/>` : `<not><catom name="${name}"/></not>`;
  const clauses = endlessProblem().map((clause) => `<or>${clause.map(literal).join("")}</or>`);
  const reply = post(url, `<asks><satisfiable id="q"><and>${clauses.join("")}</and></satisfiable></asks>`);
  await page.getByRole("progressbar", { name: "DIG ask: satisfiable" }).waitFor();
  await press(page, "Cancel");
  assert.match(await reply, /<error id="q"[^>]*cancelled/);
});

scenario("every example message gets a reply without an error", async ({ page }) => {
  async function sendEach() {
    /** @type {Record<string, string>} */
    const replies = {};
    const examples = page.getByLabel("Example");
    await examples.waitFor();
    for (const label of await examples.locator("option").allInnerTexts()) {
      await examples.selectOption({ label });
      await press(page, "Send");
      replies[label] = await page.locator("pre.xml").innerText();
      assert.doesNotMatch(replies[label], /error/i, label);
    }
    return replies;
  }
  await openSample(page);
  await page.getByRole("link", { name: "Message", exact: true }).click();
  assert.match((await sendEach())["OWLlink: ask"], /zoo#Herbivore/);

  await page.getByRole("link", { name: "Send a message" }).click();
  await page.getByRole("heading", { name: "Send a message" }).waitFor();
  assert.match((await sendEach())["DIG: explain"], /\n {4}<justification>\n {6}<axiom>SubClassOf/);
  await page.getByRole("textbox", { name: "Message" }).fill("<asks>");
  await page.keyboard.press("Control+Enter");
  await page.locator("pre.xml", { hasText: 'code="102"' }).waitFor();
});

scenario(
  "under a token the console works at the token's path, and shows a KB only to someone who names it",
  async ({ page, url }) => {
    await post(`${url}/kb/ann`, `<tells>${COW}</tells>`);
    const uri = /uri="([^"]+)"/.exec(await post(url, "<newKB/>"))?.[1] ?? "";
    await page.reload();
    await page.locator(".copyable").getByText(`${url}/`).waitFor();
    await page.getByText("Others may use this server").waitFor();
    assert.equal(await page.locator(".kbs > li").count(), 0);

    /** @param {string} text */
    async function open(text) {
      await page.getByRole("link", { name: "Knowledge bases" }).click();
      await page.getByLabel("URI or name").fill(text);
      await press(page, "Open");
    }
    await open("bob");
    await page.getByText("no knowledge base with the URI or name “bob”").waitFor();
    await open("ann");
    await treeItem(page, "Cow").waitFor();
    await open(uri);
    await page.getByText("This knowledge base is empty").waitFor();
    await page.getByRole("link", { name: "Knowledge bases" }).click();
    await page.locator(".kbs > li").nth(1).waitFor();
    await openSample(page);
  },
  { token: "open/sesame" },
);

scenario("a server that has stopped is reported", async ({ page, stop }) => {
  await page.getByText("No knowledge bases yet").waitFor();
  await stop();
  await page.getByRole("alert").getByText("The server does not answer").waitFor();
});
