/** The scripts and styles that a report carries, so that it needs no network. */
import { readFileSync } from "node:fs";
import { BUNDLED, packagePath } from "../package.ts";

/** The file of each library that a page needs, beside the library's entry point. */
const LIBRARIES = { "vega": "vega.min.js", "vega-lite": "vega-lite.min.js", "vega-embed": "vega-embed.min.js" };

/** Never called. Deno resolves a package to its files only if some module could import it. */
export const declarePackages = (): Promise<unknown>[] => [
  import("vega-embed"),
  import("@fontsource/stix-two-math/metadata.json", { with: { type: "json" } }),
];

function beside(library: string, path: string, encoding: "utf8" | "base64" = "utf8"): string {
  return readFileSync(new URL(path, import.meta.resolve(library)), encoding);
}

/** Without a font made for mathematics, browsers do not stretch roots and brackets, and equations read wrongly. */
function mathFont(): string {
  const font = "@fontsource/stix-two-math/metadata.json";
  const data = beside(font, "files/stix-two-math-latin-400-normal.woff2", "base64");
  return `/*! STIX Two Math\n${beside(font, "LICENSE")}*/\n` +
    `@font-face { font-family: "Report Math"; src: url(data:font/woff2;base64,${data}); }`;
}

function gather(): { script: string; style: string } {
  const libraries = Object.entries(LIBRARIES).map(([name, file]) =>
    `/*! ${name}\n${beside(name, "../LICENSE")}*/\n${beside(name, file).replace(/^\/\/# sourceMappingURL.*$/m, "")}`
  );
  const own = (name: string): string => readFileSync(packagePath("src", "report", "page", name), "utf8");
  // Temml's sheet mends MathML in each browser, with a small font of its own for primes and script capitals.
  const primes = `url(data:font/woff2;base64,${beside("temml", "Temml.woff2", "base64")})`;
  const mathematics = beside("temml", "Temml-Local.css").replace(/url\([^)]*Temml.woff2[^)]*\)/, primes);
  return {
    script: [...libraries, own("charts.js")].join(";\n"),
    style: `/*! temml\n${beside("temml", "../LICENSE")}*/\n${mathematics}\n${mathFont()}\n${own("style.css")}`,
  };
}

export function reportAssets(): { script: string; style: string } {
  return BUNDLED ? JSON.parse(readFileSync(packagePath("dist", "assets.json"), "utf8")) : gather();
}
