/** Wave height and mean level up the beach. */
import { byCondition, type Figure, modelTraces, type Trace, type View } from "../../src/harness/case/figure.ts";
import { type Column, COLUMNS, record, recordPath } from "./measure.ts";
import { LAST, type Problem } from "./setup.ts";

export function figures(view: View<Problem>): Figure[] {
  return byCondition(view).map(([condition, runs]): Figure => {
    const reference = (id: string): number => runs[0].checks.find(({ quantity }) => quantity === id)?.reference ?? NaN;
    const measured = (column: Column, panel: string): Trace[] => {
      const recorded = view.records.has(recordPath(condition));
      if (!recorded && column === "level") return [];
      const { x, y } = recorded ? record(view.records, condition, column) : {
        x: [0.5, reference("breaking/x"), LAST[condition]],
        y: ["height/toe", "breaking/height", "height/last"].map(reference),
      };
      return [{ label: "Measured", kind: "measured", panel, x, y: Array.from(y, (value) => 1000 * value) }];
    };
    return {
      kind: "lines",
      id: condition,
      title: `A ${condition} breaker`,
      caption: "The wave grows until it breaks. The mean level falls as it grows, and rises through the surf zone.",
      x: { title: "Distance from the toe (m)" },
      y: { title: "Height or level (mm)" },
      independentPanels: true,
      traces: COLUMNS.flatMap((column) => {
        const panel = column === "height" ? "Wave height" : "Mean level";
        return [...modelTraces(runs, "profile", column, { panel, scale: 1000 }), ...measured(column, panel)];
      }),
    };
  });
}
