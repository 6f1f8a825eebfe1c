/** @file Takes the README's picture of the console. */

import { fileURLToPath } from "node:url";
import { browser, openSample, press, reasons, serve, treeItem } from "./support.js";

const { url, stop } = await serve();
try {
  const page = await browser.newPage({ viewport: { width: 1120, height: 760 } });
  await page.goto(url);
  await openSample(page);
  await treeItem(page, "Cow").click();
  await press(page, "Why? Herbivore");
  await reasons(page);
  await page.getByText("2 unsatisfiable").waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: fileURLToPath(new URL("../../docs/console.png", import.meta.url)) });
} finally {
  await Promise.all([browser.close(), stop()]);
}
