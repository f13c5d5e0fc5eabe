/** What a release offered keeps working. `released.json` is only ever added to, unless a wrong result is corrected. */
import { assert } from "../assert.ts";
import { caseIds, commandFlags, exportedFiles, libraryNames } from "./offered.ts";
import released from "./released.json" with { type: "json" };

/** Each entry is a list of words, all of which must still be there. */
function assertKept(before, now) {
  const lost = Object.entries(before).flatMap(([key, words]) =>
    key in now
      ? words.split(" ").filter((word) => word && !now[key].split(" ").includes(word)).map((word) => `${key}: ${word}`)
      : [key]
  );
  assert.deepEqual(lost, []);
}

Deno.test("the library keeps every released name", () => {
  assertKept({ library: released.library.join(" ") }, { library: libraryNames().join(" ") });
});

Deno.test("the command line keeps every released command and flag", () => {
  assertKept(released.commands, commandFlags());
});

Deno.test("the cases keep every released condition, model, parameter, table and column", async () => {
  assertKept(released.ids, await caseIds());
});

Deno.test("export keeps every released file, field and value", async () => {
  assertKept(released.exported, await exportedFiles());
});

Deno.test("the baseline keeps every released quantity", async () => {
  const { default: baseline } = await import("../../reports/baseline.json", { with: { type: "json" } });
  const main = Object.groupBy(baseline.runs, (run) => `${run.case}/${run.condition}`);
  const ids = (runs) => runs.flatMap(({ quantities }) => Object.keys(quantities)).join(" ");
  assertKept(released.quantities, Object.fromEntries(Object.entries(main).map(([key, runs]) => [key, ids(runs)])));
});
