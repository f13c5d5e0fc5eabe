/**
 * The least that the gauge cases must catch, whatever the stored table says. It reads the results in
 * WAVEGAUGE_TEST_RESULTS, or else runs two conditions, and tries those of the conditions that they hold.
 */
import { CASES } from "../cases/mod.ts";
import { Examiner } from "../src/harness/detection/examiner.ts";
import { subjectsOf } from "../src/harness/detection/subjects.ts";
import { donorsOf, faultTrials } from "../src/harness/detection/trials.ts";
import { readResults } from "../src/harness/results/file.ts";
import { Records } from "../src/records/store.ts";
import { assert } from "./assert.ts";
import { RECORDS, scratch } from "./support.ts";

const CONDITIONS = {
  "conical-island": ["A", "B", "C"],
  "monai-valley": ["laboratory"],
  "composite-beach": ["A", "B", "linear-A", "linear-B"],
  "dingemans-shoal": ["A", "C"],
  "focused-group": ["202002"],
  "solitary-shoaling": ["1-in-35"],
  "stansberg-groups": ["00060"],
};

const ALWAYS = "zero times-0.7 times-1.3 other-condition slow-10 slow-20 spike triangle swapped first-crest zigzag"
  .split(" ");
/** Clocks that are only slightly slow, and the most conditions that may miss each. */
const SLIGHT = { "slow-3": 6, "slow-5": 3 };

/** What slips through all the same, as the cases' pages say. Nothing may join this list unnoticed. */
const EXCEPTIONS = [
  // No check reads the wall in the laboratory conditions.
  "composite-beach/A triangle gauges: wall",
  "composite-beach/B triangle gauges: wall",
  // Two gauges 1.2 m apart, where the records' time axis is distorted.
  "dingemans-shoal/C swapped gauges: x14.5 with x15.7",
  // Gauges of the incoming wave, handed in with no other.
  "focused-group/202002 triangle gauges: x10",
  "focused-group/202002 triangle gauges: x20",
  "focused-group/202002 triangle gauges: x40",
  "solitary-shoaling/1-in-35 triangle gauges: g0",
];

Deno.test("gross faults of the gauges fail with the records", { ignore: !RECORDS }, async () => {
  using home = scratch();
  const given = Deno.env.get("WAVEGAUGE_TEST_RESULTS");
  const folder = given ?? home.path("quick");
  if (!given) {
    await home.run(0, ["validate", "dingemans-shoal/A", "composite-beach/A", "--out", folder, "--records", RECORDS]);
  }
  const { runs } = readResults(folder);
  const missed = [];
  let tried = 0;
  for (const [id, conditions] of Object.entries(CONDITIONS)) {
    const { default: definition } = await CASES[id]();
    const subjects = subjectsOf(definition, runs, folder);
    for (const subject of subjects.filter(({ condition }) => conditions.includes(condition))) {
      const examiner = new Examiner(subject, new Records(RECORDS));
      const donors = subjects.filter(({ condition }) => donorsOf(definition, subject.condition).includes(condition));
      const gauges = Object.keys(subject.tables.gauges).filter((name) => name !== "wall");
      const trials = faultTrials(
        subject,
        [],
        Object.fromEntries(donors.map(({ condition, tables }) => [condition, tables])),
      );
      for (const { fault, place, forms } of trials) {
        const listed = ALWAYS.includes(fault) || fault in SLIGHT ||
          fault === "column-late" && place === `gauges: ${gauges.at(-1)}`;
        if (!listed || !/^(gauges|from)/.test(place) || forms.every((form) => examiner.harm(form).severity > 1)) {
          continue;
        }
        missed.push({ fault, name: `${id}/${subject.condition} ${fault} ${place}` });
      }
      tried++;
    }
  }
  assert.ok(tried >= 2);
  for (const [clock, most] of Object.entries(SLIGHT)) {
    const passing = missed.filter(({ fault }) => fault === clock).map(({ name }) => name);
    assert.ok(passing.length <= most, passing.join("\n"));
  }
  const gross = missed.filter(({ fault }) => !(fault in SLIGHT)).map(({ name }) => name);
  assert.deepEqual(gross.filter((name) => !EXCEPTIONS.includes(name)), []);
});
