/** Where results and the baseline go if the call does not say. */
import { existsSync } from "node:fs";
import { dirname, join, relative } from "node:path";

/** The nearest `reports` folder with a baseline, from here up to the top of the repository; or else one here. */
function reportsFolder(): string {
  for (let folder = Deno.cwd();; folder = dirname(folder)) {
    if (existsSync(join(folder, "reports", "baseline.json"))) return relative(".", join(folder, "reports"));
    if (existsSync(join(folder, ".git")) || dirname(folder) === folder) return "reports";
  }
}

export function defaultBaseline(): string {
  return join(reportsFolder(), "baseline.json");
}

/** Results that are here already stay here. */
export function defaultOut(): string {
  const here = join("reports", "latest");
  return existsSync(here) ? here : join(reportsFolder(), "latest");
}
