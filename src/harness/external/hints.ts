/** The likely cause of a failure that comes from how the files were written, and not from the model. */
import type { TableSpec } from "../../experiment/tables.ts";
import type { Series } from "../../measure/series.ts";
import { UNITS } from "../../records/unit_names.ts";
import type { Output } from "../case/measurement.ts";
import type { Run } from "../result_types.ts";
import { clockConventions, type Convention, shapeConventions } from "./conventions.ts";
import type { Bed } from "./dry_land.ts";
import { assumption } from "./units.ts";

type Judged = Pick<Run, "quantities" | "checks" | "unmeasured">;
type Columns = Output[string];

/** What is needed to try the output under other conventions. A trial gives a hint, and never a verdict. */
export interface Trials {
  judge(output: Output): Judged;
  bed(): Bed | undefined;
  /** What reading assumed. */
  notes: ReadonlySet<string>;
}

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

function datumHint(gauges: readonly Series[]): string | undefined {
  const samples = gauges.map(({ y }) => sample(y));
  const level = median(samples.map((sorted) => sorted[sorted.length >> 1]));
  const range = median(samples.map((sorted) => sorted.at(-1)! - sorted[0]));
  if (!(Math.abs(level) > range / 2)) return undefined;
  const atRest = median(gauges.map(({ y }) => y[0]));
  const guess = Number((Math.abs(atRest - level) < range / 50 ? atRest : level).toPrecision(3));
  return `the gauges swing about ${guess}, not about 0. If that is still water, declare it with --datum.`;
}

/** FUNWAVE-TVD loses the sample that is due whenever it empties its buffer, which holds a round number of rows. */
function bufferHint({ x }: Series, maxStep: number = Infinity): string | undefined {
  const gaps: number[] = [];
  for (let i = 1; i < x.length; i++) if (x[i] - x[i - 1] > maxStep * (1 + 1e-6)) gaps.push(i);
  const [rows] = gaps;
  const step = (x[x.length - 1] - x[0]) / (x.length - 1);
  const single = gaps.every((row, i) => row === (i + 1) * rows && x[row] - x[row - 1] < 2.6 * step);
  if (!single || rows % (gaps.length > 1 ? 10 : 500) !== 0) return undefined;
  return `one sample is lacking after every ${rows} rows, as when FUNWAVE-TVD empties its buffer. ` +
    "Set StationOutputBuffer above the number of samples, or halve PLOT_INTV_STATION.";
}

/** For a model that would fail in any unit: the unit that brings its lengths nearest to the references. */
function ratioHint({ checks, quantities }: Judged): string | undefined {
  const lengths = checks.filter(({ reference, unit }) => reference !== 0 && unit === "m");
  const ratio = median(lengths.map(({ quantity, reference }) => quantities[quantity] / reference));
  if (!(ratio > 20 && ratio < 3000)) return undefined;
  const unit = ratio < 55 ? "in" : ratio < 300 ? "cm" : "mm";
  return `the values are about ${
    Math.round(ratio)
  } times the references. If their unit is ${unit}, say --units ${unit}.`;
}

/** No more rows than a trial needs: a few thousand, if the largest step allows. */
function thinned(table: Columns, maxStep: number = 0): Columns {
  return Object.fromEntries(
    Object.entries(table).map(([name, { x, y, dead }]) => {
      const allowed = Math.floor(0.1 * maxStep * x.length / (x[x.length - 1] - x[0])) || 0;
      const stride = Math.max(Math.ceil(x.length / 20_000), Math.min(Math.floor(x.length / 3000), allowed));
      const some = (values: ArrayLike<number>): Float64Array =>
        Float64Array.from({ length: Math.ceil(values.length / stride) }, (_, i) => values[i * stride]);
      return [name, { x: some(x), y: some(y), dead }];
    }),
  );
}

/** The conventions under which one table loses at least half of its failures, if a quarter of its checks fail. */
function conventionHints(name: string, whole: Columns, spec: TableSpec, trials: Trials): string[] {
  let table = thinned(whole, spec.maxStep);
  const judge = (columns: Columns): Judged => trials.judge({ [name]: columns });
  const first = judge(table);
  const made = [...first.checks.keys()].filter((i) => first.checks[i].status !== "skip");
  // A check that cannot even be measured counts twice.
  const faults = ({ checks, unmeasured }: Judged): number =>
    made.reduce((sum, i) => sum + (checks[i].status === "pass" ? 0 : unmeasured?.[checks[i].quantity] ? 2 : 1), 0);
  let least = faults(first);
  const found: string[] = [];
  const tryAll = (conventions: () => Convention[]): void => {
    if (least < Math.max(2, made.length / 4)) return;
    const results = conventions().flatMap(({ says, undone }) => {
      try {
        const columns = undone();
        return { says, columns, faults: faults(judge(columns)) };
      } catch {
        return []; // Output that the case cannot even measure is in no convention of its own.
      }
    });
    const [best] = results.sort((a, b) => a.faults - b.faults);
    if (!(best?.faults <= least / 2)) return;
    found.push(best.says);
    [table, least] = [best.columns, best.faults];
  };
  tryAll(() => clockConventions(name, table, spec, trials.notes));
  tryAll(() => shapeConventions(name, table, spec, trials.notes, trials.bed));
  return found;
}

/** The likely causes of a failure that looks like a wrong datum, unit or axis. */
export function hints(run: Judged, output: Output, specs: Record<string, TableSpec>, trials?: Trials): string[] {
  if (!run.checks.some(({ status }) => status === "fail")) return [];
  const tables = Object.entries(output)
    .filter(([name, columns]) => specs[name].kind !== "diagnostic" && Object.keys(columns).length > 1);
  const series = tables.filter(([name]) => specs[name].kind === "series");
  const datum = datumHint(series.flatMap(([, columns]) => Object.values(columns).slice(1)));
  const found = [
    datum,
    ...series.map(([name, columns]) => bufferHint(Object.values(columns)[0], specs[name].maxStep)),
    ...tables.flatMap(([name, columns]) => trials ? conventionHints(name, columns, specs[name], trials) : []),
  ].filter(Boolean);
  const unstated = trials?.notes.has(assumption(UNITS[0])) ?? true;
  return (found.length > 0 || !unstated ? found : [ratioHint(run)].filter(Boolean)).map((hint) => `Hint: ${hint}`);
}
