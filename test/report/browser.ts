/** Opens a report's pages in Chromium, and notes all that a reader should never meet. */
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { CHROMIUM, launchChromium } from "../../tools/chromium.ts";
import { assert } from "../assert.ts";

if (!CHROMIUM) console.warn("Chromium was not found, so the tests that open the report are skipped.");

export const WITH_CHROMIUM = { ignore: !CHROMIUM, sanitizeOps: false, sanitizeResources: false };

export async function openBrowser(options = {}) {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 390, height: 844 }, ...options });
  const complaints = [];
  page.on("pageerror", (error) => complaints.push(error.message));
  page.on("console", (message) => {
    if (["error", "warning"].includes(message.type())) complaints.push(message.text());
  });
  page.on("requestfailed", (request) => complaints.push(`failed: ${request.url()}`));
  await page.route(/^(?!file:|data:|blob:)/, (route) => route.abort());

  /** Requires every chart drawn, before and after the script has run, no dead link and no sideways scroll. */
  async function inspect(file) {
    await page.goto(pathToFileURL(file).href);
    for (const figure of await page.locator("figure").all()) {
      await figure.evaluate((element) => element.scrollIntoView());
      await figure.locator(".live svg").waitFor({ timeout: 60_000 });
      for (const chart of [".still", ".live"]) {
        const marks = await figure.locator(`${chart} .role-mark > :is(path[d], image)`).count();
        assert.ok(marks > 0, `${file}: ${await figure.getAttribute("data-name")} is empty`);
      }
    }
    const links = await page.$$eval("a[href]", (all) => all.map((a) => a.href));
    for (
      const [path, own] of Map.groupBy(links.filter((href) => href.startsWith("file:")), (href) => fileURLToPath(href))
    ) {
      assert.ok(existsSync(path), `dead link ${own[0]}`);
      const anchors = own.map((href) => decodeURIComponent(new URL(href).hash.slice(1))).filter(Boolean);
      const text = anchors.length > 0 ? readFileSync(path, "utf8") : "";
      for (const anchor of anchors) assert.ok(text.includes(` id="${anchor}"`), `dead link ${path}#${anchor}`);
    }
    assert.equal(
      await page.evaluate("document.documentElement.scrollWidth"),
      page.viewportSize().width,
      `${file} scrolls sideways`,
    );
    assert.deepEqual(complaints, [], file);
  }
  return { page, inspect, [Symbol.asyncDispose]: () => browser.close() };
}
