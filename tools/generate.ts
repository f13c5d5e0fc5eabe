/**
 * Writes the files that follow from others: the JSON Schema of the results, `docs/accuracy.md`, the leaderboard, and the
 * README's figures.
 *
 *     deno task generate [--check]
 *
 * `--check` writes nothing, and exits 1 if a file is out of date.
 */
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { z } from "zod";
import { readResults } from "../src/harness/results/file.ts";
import { LEADERBOARD_FILE, readLeaderboard } from "../src/harness/results/leaderboard.ts";
import { resultsSchema } from "../src/harness/results/schema.ts";
import { packagePath } from "../src/package.ts";
import { accuracyPage } from "./accuracy_page.ts";
import { leaderboardPage, withOurModels } from "./leaderboard_page.ts";
import { withFigures } from "./readme_figures.ts";

const baseline = readResults(packagePath("reports", "baseline.json"));
const board = withOurModels(readLeaderboard(), baseline);
const files = {
  [LEADERBOARD_FILE]: `${JSON.stringify(board, null, 2)}\n`,
  "docs/leaderboard.md": leaderboardPage(board),
  "schema/results.schema.json": `${JSON.stringify(z.toJSONSchema(resultsSchema), null, 2)}\n`,
  "docs/accuracy.md": await accuracyPage(baseline),
  "README.md": withFigures(readFileSync(packagePath("README.md"), "utf8"), baseline),
};

for (const [name, text] of Object.entries(files)) {
  const path = packagePath(name);
  if (existsSync(path) && readFileSync(path, "utf8") === text) continue;
  if (Deno.args.includes("--check")) {
    console.error(`${name} is out of date: run "deno task generate".`);
    Deno.exitCode = 1;
  } else writeFileSync(path, text);
}
