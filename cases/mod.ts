/** Every built-in case, in the order that lists and reports show them. */
import type { Registry } from "../src/harness/load_case.ts";

export const CASES: Registry = {
  "lorenz-orbits": () => import("./lorenz-orbits/case.ts"),
  "ks-breathers": () => import("./ks-breathers/case.ts"),
  "dingemans-shoal": () => import("./dingemans-shoal/case.ts"),
  "synolakis-runup": () => import("./synolakis-runup/case.ts"),
  "stansberg-groups": () => import("./stansberg-groups/case.ts"),
  "conical-island": () => import("./conical-island/case.ts"),
  "focused-group": () => import("./focused-group/case.ts"),
  "cqgl-breather": () => import("./cqgl-breather/case.ts"),
  "standing-waves": () => import("./standing-waves/case.ts"),
  "standing-waves-3d": () => import("./standing-waves-3d/case.ts"),
  "elastic-collisions": () => import("./elastic-collisions/case.ts"),
  "quasi-periodic-waves": () => import("./quasi-periodic-waves/case.ts"),
  "vortex-sheet": () => import("./vortex-sheet/case.ts"),
  "periodic-adjoint": () => import("./periodic-adjoint/case.ts"),
  "steady-waves": () => import("./steady-waves/case.ts"),
  "benjamin-feir": () => import("./benjamin-feir/case.ts"),
  "crescent-waves": () => import("./crescent-waves/case.ts"),
  "bragg-reflection": () => import("./bragg-reflection/case.ts"),
  "moving-bed": () => import("./moving-bed/case.ts"),
  "sloshing": () => import("./sloshing/case.ts"),
  "oscillating-shoreline": () => import("./oscillating-shoreline/case.ts"),
  "composite-beach": () => import("./composite-beach/case.ts"),
  "monai-valley": () => import("./monai-valley/case.ts"),
};
