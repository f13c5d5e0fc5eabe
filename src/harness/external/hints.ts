/** The likely cause of a failure that comes from how the files were written, and not from the model. */
import type { TableSpec } from "../../experiment/tables.ts";
import type { Output } from "../case/measurement.ts";
import type { Run } from "../result_types.ts";

/** The finite values in order: some ten thousand of them at most, which is plenty for a hint. */
function sample(values: ArrayLike<number>): number[] {
  const stride = Math.ceil(values.length / 10_000);
  const some = Array.from({ length: Math.ceil(values.length / stride) }, (_, i) => values[i * stride]);
  return some.filter(Number.isFinite).sort((a, b) => a - b);
}

function median(values: ArrayLike<number>): number {
  const sorted = sample(values);
  return sorted[sorted.length >> 1];
}

/** The likely cause of a failure that looks like a wrong datum or unit. */
export function hints(
  run: Pick<Run, "quantities" | "checks">,
  output: Output,
  specs: Record<string, TableSpec>,
): string[] {
  if (!run.checks.some(({ status }) => status === "fail")) return [];
  const gauges = Object.entries(output).filter(([name]) => specs[name].kind === "series")
    .flatMap(([, columns]) => Object.values(columns).slice(1));
  const samples = gauges.map(({ y }) => sample(y));
  const level = median(samples.map((sorted) => sorted[sorted.length >> 1]));
  const range = median(samples.map((sorted) => sorted.at(-1)! - sorted[0]));
  if (Math.abs(level) > range / 2) {
    const atRest = median(gauges.map(({ y }) => y[0]));
    const guess = Number((Math.abs(atRest - level) < range / 50 ? atRest : level).toPrecision(3));
    return [`Hint: the gauges swing about ${guess}, not about 0. If that is still water, declare it with --datum.`];
  }
  const ratio = median(
    run.checks.filter(({ reference, unit }) => reference !== 0 && unit !== "s")
      .map(({ quantity, reference }) => run.quantities[quantity] / reference),
  );
  const unit = ratio > 30 && ratio < 300 ? "cm" : ratio >= 300 && ratio < 3000 ? "mm" : undefined;
  return unit
    ? [
      `Hint: the values are about ${
        Math.round(ratio)
      } times the references. If their unit is ${unit}, say --units ${unit}.`,
    ]
    : [];
}
