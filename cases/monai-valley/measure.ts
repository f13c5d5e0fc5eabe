/** The gully's run-up, gauge peaks and series errors, from any model's tables. */
import { Unavailable } from "../../src/errors.ts";
import type { QuantitySpec } from "../../src/harness/case/define.ts";
import { GAUGE_SCORES, scoreGauges } from "../../src/harness/case/gauge_scores.ts";
import type { Measurement } from "../../src/harness/case/measurement.ts";
import { arrival } from "../../src/measure/arrival.ts";
import { cut } from "../../src/measure/series.ts";
import { maximum } from "../../src/measure/statistics.ts";
import { GAUGES, GULLY, type Problem, recordedGauge, WINDOW } from "./laboratory.ts";

export const quantities: Record<string, QuantitySpec> = {
  "runup": { description: "Highest wetted level in the gully", unit: "m", noise: 1e-7 },
  "runup-at-0.3mm": { description: "The same if 0.3 mm of water counts as wet", unit: "m", noise: 1e-7 },
  "peak/*": { description: "Highest surface level at the gauge", unit: "m", noise: 1e-7 },
  ...GAUGE_SCORES,
};

/** The highest of a table's rows that lie in the gully. */
function inGully(m: Measurement<Problem>, table: string, column: string): number {
  const y = m.column(table, "y");
  const inside = m.column(table, column).filter((_, i) => Math.abs(y[i] - GULLY.y) <= GULLY.halfWidth);
  if (inside.length === 0) {
    throw new Unavailable("output", `table ${table} has no row in the gully, at y = ${GULLY.y} m`);
  }
  return maximum(inside);
}

export function measure(m: Measurement<Problem>): void {
  m.put("runup", () => inGully(m, "runup", "runup"));
  if (m.has("other-wet-depth")) m.put("runup-at-0.3mm", () => inGully(m, "other-wet-depth", "thin"));

  // Gauge 9 has the clearest front.
  const anchor = GAUGES.findLast(({ name }) => m.has("gauges", name)) ?? GAUGES[0];
  const roughShift = (): number => anchor.front - arrival(m.series("gauges", anchor.name), 0.7);
  for (const { name } of GAUGES) {
    m.put(
      `peak/${name}`,
      () => maximum(cut(m.series("gauges", name), WINDOW[0] - roughShift(), WINDOW[1] - roughShift()).y),
    );
  }
  scoreGauges(m, {
    gauges: GAUGES.map(({ name }) => name),
    record: (gauge) => recordedGauge(m.records, gauge),
    search: () => ({ around: roughShift(), within: 1 }),
    maxError: true,
  });
}
