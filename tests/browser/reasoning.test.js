/** @file What a modeller does with one KB. The expected answers are worked out from the axioms. */

import assert from "node:assert/strict";
import { choose, facts, ontology, openSample, press, reasons, scenarios, section, treeItem } from "./support.js";

const scenario = scenarios();

const GARDEN = ontology([
  "SubClassOf(:Flytrap :Plant)",
  "SubClassOf(:Flytrap ObjectSomeValuesFrom(:eats :Fly))",
  "SubClassOf(:Fly :Animal)",
  "ObjectPropertyDomain(:eats :Animal)",
  "DisjointClasses(:Plant :Animal)",
  "SubClassOf(:Seedling :Flytrap)",
]);

scenario("a loaded file shows its unsatisfiable class in red, and why", async ({ page }) => {
  await choose(page, { "garden.ofn": GARDEN });
  // A row that is replaced while it is read has no style.
  let colour = "";
  while (colour === "") colour = await treeItem(page, "Flytrap").evaluate((row) => getComputedStyle(row).color);
  const [red, green, blue] = colour.match(/\d+/g)?.map(Number) ?? [];
  assert(red > 2 * Math.max(green, blue), colour);
  await page.getByText("2 unsatisfiable").waitFor();

  await treeItem(page, "Flytrap").click();
  await press(page, "Why? Flytrap");
  assert.deepEqual(await reasons(page), [
    "Flytrap SubClassOf Plant",
    "Flytrap SubClassOf eats some Fly",
    "Plant DisjointWith Animal",
    "eats Domain Animal",
  ]);
  const places = await page.locator(".explanation .place").allInnerTexts();
  assert.deepEqual(places.sort(), ["garden.ofn:3", "garden.ofn:4", "garden.ofn:6", "garden.ofn:7"]);
  await press(page, "Look for other reasons");
  await page.getByText("There is no other reason.").waitFor();

  await page.goBack();
  await press(page, "Find the root causes");
  await page.getByText("Flytrap is unsatisfiable because").waitFor();
  await page.getByText("It makes these unsatisfiable too: Seedling").waitFor();
});

scenario("the sample tells inferred parents, children and instances from told ones", async ({ page }) => {
  await openSample(page);
  assert.equal(await treeItem(page, "Cow").getAttribute("aria-description"), "inferred");
  assert.equal(await treeItem(page, "Sheep").getAttribute("aria-description"), null);

  await treeItem(page, "Herbivore").click();
  assert.deepEqual(await facts(page, "Parents"), ["Animal told"]);
  assert.deepEqual(await facts(page, "Children"), ["Cow Why?", "Giraffe Why?", "Sheep told"]);
  assert.deepEqual(await facts(page, "Instances"), ["Daisy Why?", "Gerald Why?"]);
  assert.deepEqual(await page.locator(".diagram .node").allInnerTexts(), [
    "Animal",
    "Herbivore",
    "Cow",
    "Giraffe",
    "Sheep",
  ]);
  assert.equal(await page.locator(".diagram path.inferred").count(), 2);

  await press(page, "Why? Daisy");
  assert((await reasons(page)).includes("Daisy Type Cow"));
  await page.locator(".explanation").getByRole("link", { name: "Grass" }).first().click();
  await page.getByRole("treeitem", { name: "Grass", selected: true }).waitFor();
  await page.reload();
  await page.getByRole("treeitem", { name: "Grass", selected: true }).waitFor();
  assert.deepEqual(await facts(page, "Parents"), ["Plant told"]);
});

scenario("an inferred equivalence has every one of its reasons", async ({ page }) => {
  const axioms = ["SubClassOf(:A :B)", "SubClassOf(:B :A)", "SubClassOf(:B ObjectUnionOf(:A owl:Nothing))"];
  await choose(page, { "twins.ofn": ontology(axioms) });
  await treeItem(page, "A ≡ B").getByText("B").click();
  assert.deepEqual(await facts(page, "Equivalent classes"), ["A Why?"]);
  await press(page, "Why? A");
  await press(page, "Look for other reasons");
  await page.getByText("It also follows from").waitFor();
  assert.equal(await page.locator(".explanation .axioms").count(), 2);
});

scenario("the query box answers, completes names and marks mistakes", async ({ page }) => {
  await openSample(page);
  await page.getByRole("link", { name: "Query" }).click();
  const box = page.getByRole("combobox", { name: "Manchester" });
  const ask = (/** @type {string} */ text) => box.fill(text).then(() => box.press("Enter"));

  await ask("eats some Plant");
  assert.deepEqual(await facts(page, "Parents"), ["Animal Why?"]);
  assert.deepEqual(await facts(page, "Children"), ["Cow Why?", "Giraffe Why?"]);
  assert.deepEqual(await facts(page, "Instances"), ["Daisy Why?", "Gerald Why?"]);
  await press(section(page, "Children"), "Why? Cow");
  assert.deepEqual(await reasons(page), ["Cow SubClassOf eats some Grass", "Grass SubClassOf Plant"]);
  await page.getByLabel("Include indirect").check();
  assert.deepEqual(await facts(page, "Superclasses"), ["Animal Why?", "Organism Why?", "owl:Thing Why?"]);

  await ask("Grass and Animal");
  await page.getByText("Unsatisfiable: ").waitFor();
  await ask("Lion SubClassOf Carnivore");
  await page.getByText("It follows:").waitFor();
  await ask("Lion SubClassOf Herbivore");
  await page.getByText("It does not follow").waitFor();
  await ask("Cow and Girafe");
  assert.equal(await page.getByRole("alert").locator("mark").innerText(), "Girafe");

  await box.fill("Cow and you");
  await page.getByRole("option", { name: "Young animal" }).waitFor();
  await box.press("ArrowDown");
  await box.press("Enter");
  assert.equal(await box.inputValue(), "Cow and 'Young animal' ");
});

scenario("an inconsistent KB is explained at once", async ({ page }) => {
  const axioms = ["SubClassOf(:Cat :Pet)", "SubClassOf(:Unicorn owl:Nothing)", "ClassAssertion(:Unicorn :uno)"];
  await choose(page, { "myth.ofn": ontology(axioms) });
  assert.deepEqual(await reasons(page), ["Unicorn SubClassOf owl:Nothing", "uno Type Unicorn"]);
  await page.locator(".badge", { hasText: "Inconsistent" }).waitFor();
});

scenario("markup in a name, a label or a file's name stays text", async ({ page, url }) => {
  const name = "<img src=x onerror=alert(1)>";
  const labelled = ontology([`AnnotationAssertion(rdfs:label :A "${name}")`, "SubClassOf(:A owl:Nothing)"]);
  const atom = `<catom name="${name.replace("<", "&lt;")}"/>`;
  const named = `<tells><impliesc>${atom}<bottom/></impliesc><impliesc>${atom}</impliesc></tells>`;
  for (const text of [labelled, named]) {
    await choose(page, { [name]: text });
    await treeItem(page, name).click();
    await page.getByRole("heading", { name, level: 1 }).waitFor();
    await page.getByRole("heading", { name, level: 2 }).waitFor();
    await press(page, `Why? ${name}`);
    assert.deepEqual(await reasons(page), [`'${name}' SubClassOf owl:Nothing`]);
    assert.equal(await page.locator("main img").count(), 0);
    await page.goto(url);
    await page.getByRole("link", { name, exact: true }).first().waitFor();
    assert.equal(await page.locator("main img").count(), 0);
  }
});

scenario("a tree of 60,000 classes draws only what is in view", async ({ page }) => {
  const axioms = Array.from({ length: 60_000 }, (_, n) => `SubClassOf(:C${String(n).padStart(5, "0")} :Root)`);
  await choose(page, { "wide.ofn": ontology(axioms) });
  await treeItem(page, "Root").click();
  await page.getByRole("button", { name: "Show 200 more of 59,988" }).waitFor();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("End");
  await page.getByRole("heading", { name: "C59999" }).waitFor();
  assert((await page.getByRole("treeitem").count()) < 100);

  await page.getByRole("searchbox").fill("c3141");
  await page.getByText("10 matches").waitFor();
  await page.getByRole("searchbox").press("Enter");
  await page.getByRole("treeitem", { name: "C31410", selected: true, level: 3 }).waitFor();
});
