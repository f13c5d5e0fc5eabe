/** Photographs a case's figures, six to a sheet, with headless Chromium. */
import { mkdirSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { h } from "preact";
import { render } from "preact-render-to-string";
import type { Case } from "../src/harness/case/define.ts";
import type { View } from "../src/harness/case/figure.ts";
import { hasData, renderSvg, specOf } from "../src/report/charts/render.ts";
import { launchChromium } from "./chromium.ts";

/** @returns The paths of the PNG files. */
export async function writeContactSheets(definition: Case, view: View, folder: string): Promise<string[]> {
  const options = { interactive: false, labels: [...new Set(view.runs.map(({ label }) => label))] };
  const cells: string[] = [];
  for (const figure of (definition.figures?.(view) ?? []).filter(hasData)) {
    const __html = await renderSvg(specOf(figure, options), figure.id);
    const chart = h("div", { dangerouslySetInnerHTML: { __html } });
    cells.push(render(h("div", { style: "width:500px" }, h("b", null, figure.title), chart, figure.caption)));
  }
  mkdirSync(folder, { recursive: true });
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 1580, height: 400 } });
  const paths: string[] = [];
  for (let first = 0; first < cells.length; first += 6) {
    const stem = resolve(folder, `${definition.id}-${first / 6 + 1}`);
    const body = `<body style="display:flex;flex-wrap:wrap;gap:20px;font:13px sans-serif">`;
    writeFileSync(
      `${stem}.html`,
      `<!doctype html><meta charset="utf-8">${body}${cells.slice(first, first + 6).join("")}`,
    );
    await page.goto(pathToFileURL(`${stem}.html`).href);
    await page.screenshot({ path: `${stem}.png`, fullPage: true });
    paths.push(`${stem}.png`);
  }
  await browser.close();
  return paths;
}
