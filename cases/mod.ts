/** Every built-in case, in the order that lists and reports show them. */
import type { Registry } from "../src/harness/load_case.ts";

export const CASES: Registry = {
  "lorenz-orbits": () => import("./lorenz-orbits/case.ts"),
  "ks-breathers": () => import("./ks-breathers/case.ts"),
  "synolakis-runup": () => import("./synolakis-runup/case.ts"),
  "conical-island": () => import("./conical-island/case.ts"),
  "cqgl-breather": () => import("./cqgl-breather/case.ts"),
};
