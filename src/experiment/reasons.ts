/** The reasons that several sets of equations share for not running an experiment. */
import type { Experiment } from "./experiment.ts";

/** For equations that are nonlinear. */
export function needsLinearTheory({ theory }: Experiment): string | undefined {
  if (theory === "linear-shallow-water") {
    return "Its equations are nonlinear, and this problem is posed in linear theory.";
  }
}

/** For equations that need water everywhere. */
export function needsShoreline({ features }: Experiment): string | undefined {
  if (features.includes("shoreline")) return "Its equations need water everywhere, so it has no moving shoreline.";
}

/** For equations with no closure for breaking. */
export function needsBreaking({ features }: Experiment): string | undefined {
  if (features.includes("breaking")) {
    return "Its surface cannot overturn, and nothing in its equations dissipates a breaking wave.";
  }
}
