/** @file Everybody can use it: by keyboard, in a narrow window, in light and dark, and with a screen reader. */

import assert from "node:assert/strict";
import axe from "axe-core";
import { openSample, press, reasons, scenarios, treeItem } from "./support.js";

const scenario = scenarios();

scenario("the way from the first view to an explanation needs only the keyboard", async ({ page }) => {
  const { keyboard } = page;
  /** @param {import("playwright-core").Locator} target */
  async function tabTo(target) {
    await target.waitFor();
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      assert(presses < 20, `Tab does not reach ${target}`);
      await keyboard.press("Tab");
    }
  }
  const selected = (/** @type {string} */ name) => page.getByRole("treeitem", { name, selected: true }).waitFor();
  await tabTo(page.getByRole("button", { name: "Open the sample" }));
  await keyboard.press("Enter");
  await tabTo(page.getByRole("tree"));
  await keyboard.press("ArrowDown");
  await keyboard.press("ArrowDown");
  await selected("Mad calf");
  await keyboard.press("ArrowLeft");
  await keyboard.press("ArrowLeft");
  await treeItem(page, "Mad calf").waitFor({ state: "detached" });

  await keyboard.type("/mad cow");
  await keyboard.press("Enter");
  await selected("Mad cow");
  await keyboard.press("Enter");
  await tabTo(page.getByRole("button", { name: "Why? Mad cow" }));
  await keyboard.press("Enter");
  assert((await reasons(page)).includes("'Mad cow' SubClassOf Cow"));
});

scenario("the theme follows the system until it is switched, and the choice is kept", async ({ page }) => {
  const isDark = () => page.evaluate(() => parseInt(getComputedStyle(document.body).backgroundColor.slice(4)) < 128);
  assert(!(await isDark()));
  await page.emulateMedia({ colorScheme: "dark" });
  assert(await isDark());
  await press(page, "Switch between light and dark");
  await page.reload();
  assert(!(await isDark()));
});

for (const [colorScheme, width] of /** @type {const} */ ([
  ["light", 1280],
  ["dark", 340],
])) {
  scenario(
    `every view fits ${width} pixels and passes axe's checks in ${colorScheme}`,
    async ({ page }) => {
      await page.evaluate(axe.source);
      /** @param {string} view */
      async function check(view) {
        assert((await page.evaluate(() => document.documentElement.scrollWidth)) <= width, `${view} is too wide`);
        /** @type {axe.AxeResults} */
        const { violations } = await page.evaluate("axe.run({ preload: false })");
        const found = violations.map(({ id, nodes }) => `${id}: ${nodes.map((node) => node.html).join(" ")}`);
        assert.deepEqual(found, [], view);
      }
      await openSample(page);
      await check("the overview");
      await treeItem(page, "Carnivore").click();
      await press(page, "Why? Lion");
      await reasons(page);
      await check("a class");
      for (const [tab, entity] of [
        ["Object properties", "eats"],
        ["Individuals", "Daisy"],
      ]) {
        await page.getByRole("link", { name: tab, exact: true }).click();
        await treeItem(page, entity).click();
        await page.getByRole("heading", { name: "Told axioms" }).waitFor();
        await check(tab);
      }
      await page.getByRole("link", { name: "Query" }).click();
      await page.getByRole("combobox", { name: "Manchester" }).waitFor();
      await check("the query box");
      await page.getByRole("link", { name: "Message", exact: true }).click();
      await press(page, "Send");
      await page.locator("pre.xml").waitFor();
      await check("a message");
      await page.getByRole("link", { name: "Knowledge bases" }).click();
      await page.getByRole("link", { name: "zoo.omn" }).waitFor();
      await check("the first view");
    },
    { context: { colorScheme, viewport: { width, height: 800 } } },
  );
}
