/** @file Takes the README's picture of the console. */

import { fileURLToPath } from "node:url";
import { browser, openSample, press, reasons, serve, treeItem } from "./support.js";

const { url, stop } = await serve();
try {
  const page = await browser.newPage({ viewport: { width: 1120, height: 940 } });
  await page.goto(url);
  await openSample(page);
  await treeItem(page, "Herbivore").click();
  await press(page, "Why? Cow");
  await reasons(page);
  await page.getByText("2 unsatisfiable").waitFor();
  await page.mouse.move(0, 0);
  await page.screenshot({ path: fileURLToPath(new URL("../../docs/console.png", import.meta.url)) });
} finally {
  await Promise.all([browser.close(), stop()]);
}
