/** @file Properties, individuals, and labels in the browser's language. The answers are worked out from the axioms. */

import assert from "node:assert/strict";
import { choose, facts, ontology, press, reasons, scenarios, treeItem } from "./support.js";

const scenario = scenarios();

const FAMILY = ontology([
  "SubObjectPropertyOf(:hasMother :hasParent)",
  "InverseObjectProperties(:hasMother :motherOf)",
  "InverseObjectProperties(:hasParent :parentOf)",
  "ObjectPropertyRange(:hasMother :Woman)",
  "FunctionalObjectProperty(:hasMother)",
  "ObjectPropertyDomain(:haunts owl:Nothing)",
  "SubDataPropertyOf(:nickname :name)",
  "SubDataPropertyOf(:name :nickname)",
  "ObjectPropertyAssertion(:hasMother :ann :beth)",
  "ObjectPropertyAssertion(:hasMother :ann :liz)",
  "ClassAssertion(:Baker :beth)",
  'DataPropertyAssertion(:nickname :beth "Betty"@en)',
]);

/**
 * @param {import("playwright-core").Page} page
 * @param {string} name
 */
function openTab(page, name) {
  return page.getByRole("navigation", { name: "Views" }).getByRole("link", { name, exact: true }).click();
}

scenario("properties have their hierarchies, with a reason for each inferred link", async ({ page }) => {
  await choose(page, { "family.ofn": FAMILY });
  await openTab(page, "Object properties");
  assert.equal(await treeItem(page, "motherOf").getAttribute("aria-description"), "inferred");
  assert.equal(await treeItem(page, "hasMother").getAttribute("aria-description"), null);
  assert.deepEqual(await facts(page, "Inferred links"), ["motherOf SubPropertyOf parentOf Why?"]);
  await press(page, "Why? haunts");
  assert.deepEqual(await reasons(page), ["haunts Domain owl:Nothing"]);

  await treeItem(page, "motherOf").click();
  assert.deepEqual(await facts(page, "Parents"), ["parentOf Why?"]);
  await press(page, "Why? parentOf");
  assert.deepEqual(await reasons(page), [
    "hasMother InverseOf motherOf",
    "hasMother SubPropertyOf hasParent",
    "hasParent InverseOf parentOf",
  ]);
  await page.reload();
  await page.getByRole("treeitem", { name: "motherOf", selected: true }).waitFor();

  await openTab(page, "Data properties");
  await press(page, "Why? nickname EquivalentTo name");
  assert.deepEqual(await reasons(page), ["name SubPropertyOf nickname", "nickname SubPropertyOf name"]);
});

scenario("an individual shows its types, other names and properties, and why", async ({ page }) => {
  await choose(page, { "family.ofn": FAMILY });
  await openTab(page, "Individuals");
  await treeItem(page, "beth").click();
  assert.deepEqual(await facts(page, "Types"), ["Baker told", "Woman Why?"]);
  assert.deepEqual(await facts(page, "Same individuals"), ["liz Why?"]);
  assert.deepEqual(await facts(page, "Properties"), [
    "motherOf ann Why?",
    "parentOf ann Why?",
    'name "Betty"@en Why?',
    'nickname "Betty"@en told',
  ]);
  const because = {
    liz: ["Functional: hasMother", "ann hasMother beth", "ann hasMother liz"],
    "motherOf ann": ["ann hasMother beth", "hasMother InverseOf motherOf"],
    'name "Betty"@en': ['beth nickname "Betty"@en', "nickname SubPropertyOf name"],
  };
  for (const [fact, axioms] of Object.entries(because)) {
    await press(page, `Why? ${fact}`);
    assert.deepEqual(await reasons(page), axioms);
    await press(page, `Why? ${fact}`);
  }

  await page.getByRole("link", { name: "Woman" }).click();
  await page.getByRole("treeitem", { name: "Woman", selected: true }).waitFor();
  await page.getByRole("link", { name: "liz" }).click();
  await page.getByRole("treeitem", { name: "liz", selected: true }).waitFor();
});

scenario("a kind that the knowledge base lacks says so", async ({ page }) => {
  await choose(page, { "bare.ofn": ontology(["SubClassOf(:A :B)"]) });
  for (const kind of ["Object properties", "Data properties", "Individuals"]) {
    await openTab(page, kind);
    await page.getByText(`No ${kind.toLowerCase()}`).waitFor();
  }
});

scenario(
  "labels come in the browser's language, and a JSON-LD context from the files beside",
  async ({ page }) => {
    const labels = { "@id": "http://www.w3.org/2000/01/rdf-schema#label", "@container": "@language" };
    const graph = [
      { "@id": "urn:t:Food", "@type": "Class", labels: { en: "food", de: "Essen" } },
      { "@id": "urn:t:Cheese", "@type": "Class", labels: { pt: "Queijo" } },
    ];
    await choose(page, {
      "food.jsonld": JSON.stringify({ "@context": "http://e.org/terms", "@graph": graph }),
      "terms.jsonld": JSON.stringify({ "@context": { labels, Class: "http://www.w3.org/2002/07/owl#Class" } }),
    });
    await treeItem(page, "Essen").waitFor();
    assert.deepEqual(await page.locator(".tree .label").allInnerTexts(), ["owl:Thing", "Cheese", "Essen"]);
  },
  { context: { locale: "de-AT" } },
);
