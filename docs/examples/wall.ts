/** A solitary wave meets a vertical wall. The flume is described once, and every solver that suits it can run it. */
import { builtInSolver, byCondition, cut, defineExperimentCase, modelTraces, peak, use } from "wavegauge";

/** Su and Mirie's third-order run-up at a wall, over the depth. */
const thirdOrder = (height: number): number => 2 * height + height ** 2 / 2 + 3 * height ** 3 / 4;

export default defineExperimentCase<{ height: number }>({
  id: "wall",
  title: "Solitary wave on a wall",
  summary: "The highest level at a vertical wall, against third-order theory.",
  theme: "Other",
  parameters: { height: { default: 0.1, unit: "m", description: "Height of the wave", min: 0.05, max: 0.3 } },
  conditions: { low: { title: "H/d = 0.1" } },
  experiment: ({ height }) => ({
    domain: { x: [0, 70] },
    depth: 1,
    bed: () => -1,
    sides: { left: "wall", right: "wall" },
    initial: { kind: "solitary", form: "euler", height, crest: 35, direction: 1 },
    duration: 16,
    probes: {
      gauges: {
        kind: "series",
        description: "Elevation at the wall",
        interval: 0.05,
        maxStep: 0.2,
        gauges: [{ name: "wall", x: 70 }],
      },
    },
  }),
  models: { "green-naghdi": use(builtInSolver("green-naghdi"), { role: "main" }) },
  quantities: { runup: { description: "Highest level at the wall", unit: "m" } },
  measure: (m) => m.put("runup", () => peak(cut(m.series("gauges", "wall"))).y),
  figures: (view) =>
    byCondition(view).map(([condition, runs]) => ({
      kind: "lines",
      id: `wall-${condition}`,
      title: "Elevation at the wall",
      caption: "The crest is a little more than twice as high as the wave that arrives.",
      x: { title: "Time (s)" },
      y: { title: "Elevation (m)" },
      traces: modelTraces(runs, "gauges", "wall"),
    })),
  references: {
    groups: [{
      conditions: ["low"],
      references: { runup: thirdOrder(0.1) },
      unit: "m",
      relativeTolerance: 0.01,
      reason: "This example's convention: about a third of what nonlinearity adds to twice the height.",
      evidence: "exact",
      caveat: "theory",
      source: "closed-form",
    }],
  },
});
