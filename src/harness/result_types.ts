/** The contents of `results.json`. `docs/results-format.md` describes each field. */
import type { Values } from "../experiment/parameters.ts";
import type { Settling } from "../measure/convergence.ts";
import type { Role } from "../models/model.ts";

export const FORMAT = 1;

/** From the strongest tie to nature or mathematics down to the weakest. */
export const EVIDENCE = ["measured", "exact", "published", "cross-model", "invariant"] as const;
export type Evidence = typeof EVIDENCE[number];

/**
 * What a reader should know before citing a check, beyond its evidence:
 *
 * - `theory`: the reference is linear or asymptotic theory, and not exact for this problem.
 * - `read-from-figure`: it is this project's reading of a figure or of words.
 * - `computed-here`: it comes from a program of this project's, which nobody else has checked.
 * - `self-reported`: the value is the model's own word, and is not computed from its fields.
 */
export const CAVEATS = ["theory", "read-from-figure", "computed-here", "self-reported"] as const;
export type Caveat = typeof CAVEATS[number];

/** From the worst to the best. A run, or a whole set of results, has the first that applies. */
export const VERDICTS = ["error", "fail", "unjudged", "known-miss", "partial", "pass"] as const;
export type Verdict = typeof VERDICTS[number];

export interface Source {
  citation: string;
  url?: string;
  /** Set if the source itself was not opened: where its figures were read. */
  via?: string;
}

export interface Check {
  quantity: string;
  reference: number;
  tolerance: number;
  evidence: Evidence;
  source: string;
  status: "pass" | "fail" | "skip" | "known";
  /** Why it was skipped, has no value, or is a known miss. */
  reason?: string;
  toleranceReason?: string;
  unit?: string;
  uncertainty?: number;
  bound?: "lower";
  caveat?: Caveat;
  /** Whether it only shows that the run is sound, as a conservation law does. Default: if it is an `invariant`. */
  sanity?: boolean;
  /** Of a known miss: the error past which it fails, in the quantity's unit. */
  missBound?: number;
  /** The quantities whose checks this one has taken over. */
  replaces?: string[];
}

/** Why a quantity has no value: for want of `records`, for want of `output`, or because the output is `faulty`. */
export interface Unmeasured {
  cause: "records" | "output" | "faulty";
  reason: string;
}

export interface Run {
  case: string;
  condition: string;
  model: string;
  role: Role;
  /** `pass` here means only that a check passed and none failed. Read `verdict`. */
  status: "pass" | "fail" | "error" | "skip";
  /** Derived from the checks whenever results are written or read. */
  verdict?: Verdict;
  seconds: number;
  parameters: Values;
  quantities: Record<string, number>;
  checks: Check[];
  tables: Record<string, string>;
  /** The cause of an `error`, or why the run was not made. */
  reason?: string;
  /** The parameters that differ from the condition's own. A run that has any is exploratory. */
  overrides?: Values;
  unmeasured?: Record<string, Unmeasured>;
  /** Absolute noise floors, where the case declares them. */
  noise?: Record<string, number>;
  /** The tables came from an outside program. */
  outside?: boolean;
  /** What was assumed while reading an outside program's files, and hints about them. */
  notes?: string[];
  /** A digest of the code, parameters and records that made the run. `--resume` keeps a run whose digest matches. */
  fingerprint?: string;
}

export interface Environment {
  wavegauge: string;
  commit: string;
  deno: string;
  os: string;
  cpu: string;
  date: string;
  /** A digest of wavegauge's code and reference data. */
  code?: string;
}

/**
 * The first four are of a quantity's value. The rest are of its check: of the reference, of the tolerance, of the error
 * that a known miss excuses, and of the whole check.
 */
export const DIRECTIONS = [
  "towards",
  "away",
  "moved",
  "vanished",
  "reference-moved",
  "widened",
  "narrowed",
  "excused",
  "removed",
  "replaced",
] as const;

/** One quantity, or one check, that differs from the baseline. */
export interface Change {
  run: string;
  quantity: string;
  old?: number;
  new?: number;
  direction: typeof DIRECTIONS[number];
  regression: boolean;
}

export interface Comparison {
  /** The commit of the baseline. */
  commit: string;
  /** Runs that have results in both. */
  compared: number;
  /** Runs that the baseline lacks. */
  added: string[];
  changes: Change[];
}

/** How one quantity behaves under refinement. */
export interface QuantityConvergence extends Settling {
  quantity: string;
  /** From the coarsest level to the finest. */
  values: number[];
}

export interface Convergence {
  case: string;
  condition: string;
  model: string;
  overrides?: Values;
  formalOrder: number | "spectral";
  levels: { factor: number; parameters: Values; seconds: number; failed: string[] }[];
  quantities: QuantityConvergence[];
  /** Checks that pass at the default resolution and fail at a finer one. */
  lostPasses: string[];
}

export interface Results {
  format: number;
  profile: string;
  environment: Environment;
  /** Derived from the runs whenever results are written or read. */
  verdict?: Verdict;
  runs: Run[];
  /** The arguments that reproduce these results. */
  command?: string[];
  sources?: Record<string, Source>;
  comparison?: Comparison;
  convergence?: Convergence[];
  /** `plan` is a digest of the code and of the whole selection, whose runs `runs` names in order. */
  shard?: { index: number; count: number; plan: string; runs: string[] };
}

/** The model, and whatever `--set` changed. */
export function labelOf(run: Pick<Run, "model" | "overrides">): string {
  const overrides = Object.entries(run.overrides ?? {}).map(([key, value]) => `${key}=${value}`).sort();
  return `${run.model}${overrides.length > 0 ? `[${overrides.join(",")}]` : ""}`;
}

/** The name of a run: unique within one results file. */
export function runId(run: Pick<Run, "case" | "condition" | "model" | "overrides">): string {
  return `${run.case}/${run.condition}/${labelOf(run)}`;
}

/** Whether `--set` or `--sweep` changed a run. Such runs are never compared with a baseline, nor accepted as one. */
export function isExploratory(run: Pick<Run, "overrides">): boolean {
  return Object.keys(run.overrides ?? {}).length > 0;
}
