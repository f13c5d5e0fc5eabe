import { type Figure, modelTraces, type Trace, type View } from "../../src/harness/case/figure.ts";
import { lorenzFlow } from "./flow.ts";
import type { Problem } from "./model.ts";

/** A stretch of a chaotic trajectory, as a backdrop. */
function attractor(r: number): Trace {
  const flow = lorenzFlow(r), points = [flow([1, 1, r / 2], 25).end];
  while (points.length < 1800) points.push(flow(points.at(-1)!, 0.0125).end);
  return { label: "A chaotic trajectory", kind: "backdrop", x: points.map((p) => p[0]), y: points.map((p) => p[2]) };
}

export function figures({ runs }: View<Problem>): Figure[] {
  const single = runs.filter((run) => run.table("orbit")?.x && run.table("orbit")?.z);
  const several = new Set(runs.map((run) => run.label)).size > 1;
  const name = (run: typeof runs[number]): string =>
    `${run.parameters.word}, r = ${run.parameters.r}${several ? `, ${run.label}` : ""}`;
  const chaotic = single.find((run) => run.parameters.r > 25);
  return [{
    kind: "lines",
    id: "orbits",
    title: "Periodic orbits on the attractor",
    caption: "Each turn round the left wing is an L, and each round the right an R. All of these orbits are unstable " +
      "at the default parameters, so time stepping alone cannot find them.",
    x: { title: "x (dimensionless)" },
    y: { title: "z (dimensionless)" },
    aspect: 0.75,
    traces: [
      ...chaotic ? [attractor(chaotic.parameters.r)] : [],
      ...single.map((run) => ({ label: name(run), x: run.table("orbit")!.x, y: run.table("orbit")!.z })),
    ],
  }, {
    kind: "lines",
    id: "newton",
    title: "Convergence of Newton's method",
    caption: "One point for each Newton step. The residual may jump where the grid is doubled.",
    x: { title: "Conjugate-gradient iterations" },
    y: { title: "Relative residual", log: true },
    traces: runs.flatMap((run) =>
      modelTraces([run], "newton", "residual").map((trace) => ({ ...trace, label: name(run), marks: "both" as const }))
    ),
  }, {
    kind: "lines",
    id: "census",
    title: "The period of every prime orbit",
    caption: "Mirror images share a period. Words that stay long on one side take the least time per letter.",
    x: { title: "Letters in the word" },
    y: { title: "Period per letter (dimensionless)" },
    traces: runs.flatMap((run): Trace[] => {
      const { letters, period } = run.table("orbits") ?? {};
      if (!letters || !period) return [];
      return [{ label: run.label, marks: "points", x: letters, y: Array.from(period, (T, i) => T / letters[i]) }];
    }),
  }];
}
