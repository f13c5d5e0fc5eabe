/** Unstable periodic orbits of the Lorenz equations with σ = 10 and b = 8/3 (Yang 2015, section 3). */
import type { TableSpec } from "../../src/experiment/tables.ts";
import { defineCase } from "../../src/harness/case/define.ts";
import { figures } from "./figures.ts";
import { measureCensus, measureOrbit } from "./measure.ts";
import { HOPF, newtonCg, type Problem } from "./model.ts";
import { root } from "./words.ts";

const ORBIT_TABLES: Record<string, TableSpec> = {
  orbit: {
    description: "One period of the orbit; the last row repeats the first point",
    kind: "data",
    columns: { t: "", x: "", y: "", z: "" },
    key: ["t"],
  },
  newton: {
    description: "The relative residual at each Newton step",
    kind: "diagnostic",
    columns: { iterations: "", residual: "" },
  },
};

const CENSUS_TABLES: Record<string, TableSpec> = {
  orbits: {
    description: "For each orbit found, the length of its word, its period and one point on it",
    kind: "data",
    columns: { orbit: "", letters: "", period: "", x: "", y: "", z: "" },
    key: ["orbit"],
  },
};

export default defineCase<Problem>({
  id: "lorenz-orbits",
  title: "Periodic orbits of the Lorenz equations",
  summary: "Periods of unstable orbits to ten digits, their Floquet multipliers, and a census of all short ones.",
  theme: "Core benchmarks",
  parameters: {
    r: { default: 28, description: "Rayleigh number over its critical value", min: 14.5, max: 350 },
    word: {
      default: "LR",
      description: "The orbit: L or R for each upward crossing of z = r − 1, by the sign of x. The census ignores it",
      pattern: "[LR]{1,20}",
    },
    longest: { default: 8, description: "The longest word of the census", min: 2, max: 10, integer: true },
  },
  validate({ r, word }: Problem, condition: string): string | undefined {
    if (condition === "census") return undefined;
    if (root(word) !== word) return `${word} is the orbit ${root(word)} run ${word.length / root(word).length} times`;
    if (word.length === 1 && r >= HOPF) {
      return `the orbit ${word} shrinks to an equilibrium at r = 24.7368 and is gone above`;
    }
  },
  conditions: {
    hopf: { title: "The small cycle below the Hopf point", parameters: { r: 24, word: "R" }, profile: "quick" },
    LR: { title: "Orbit LR", profile: "quick" },
    LLR: { title: "Orbit LLR", parameters: { word: "LLR" }, profile: "quick" },
    LLLR: { title: "Orbit LLLR", parameters: { word: "LLLR" }, profile: "quick" },
    LLRR: { title: "Orbit LLRR", parameters: { word: "LLRR" }, profile: "quick" },
    census: { title: "Every prime orbit of up to eight letters" },
  },
  models: { "newton-cg": newtonCg },
  tables: (_, condition) => condition === "census" ? CENSUS_TABLES : ORBIT_TABLES,
  quantities: {
    "period": { description: "The span of the orbit's time column" },
    "extent": { description: "The range of z over the rows, which is 0 for an equilibrium", noise: 1e-3 },
    "multiplier": { description: "Modulus of the leading Floquet multiplier, apart from the one along the orbit" },
    "multiplier/unit": { description: "The Floquet multiplier nearest 1" },
    "multiplier/product": { description: "The product of the other two multipliers over exp(−41T/3)" },
    "closure": {
      description: "How far a time stepper ends from its start after one period, over the leading multiplier",
      noise: 1e-9,
    },
    "defect": { description: "The largest miss of a time stepper from one row to the next", noise: 1e-9 },
    "word/matches": { description: "1 if the time stepper spells the word that was asked for, else 0" },
    "count/spurious": { description: "Rows that do not close, repeat a shorter orbit or repeat another row" },
    "count/*": { description: "Different prime orbits with this many letters that a time stepper closes" },
  },
  measure: (m) => m.condition === "census" ? measureCensus(m) : measureOrbit(m),
  setup: ({ r, word, longest }, condition) => ({
    instructions:
      `Solve x′ = 10(y − x), y′ = ${r}x − y − xz, z′ = xy − 8z/3. An orbit's word has an L (x < 0) or an R ` +
      `for each upward crossing of z = ${r - 1}. ` +
      (condition === "census"
        ? `Find every prime orbit of up to ${longest} letters, and give one row for each, with all digits.`
        : `Find the orbit ${word}, and give exactly one period of it in at least 64 rows, with all digits.`),
  }),
  figures,
});
