/** How a run folder that wavegauge did not export lies in its case, as the user declares it. */
import { InputError } from "../../errors.ts";
import type { Experiment } from "../../experiment/experiment.ts";
import type { Frame } from "../../programs/frame.ts";
import { unitOf } from "../../records/unit_names.ts";
import { GRAVITY } from "../../solvers/gravity.ts";

export interface Placement {
  /** Where the files' (0, 0) lies in the case: "x" or "x,y". */
  origin?: string;
  /** Whether x runs the other way. */
  mirror?: boolean;
  /** The depth of a dimensionless case that was run in metres and seconds. */
  depth?: string;
  /** The least depth that is wet: a number in the case's unit, or with a unit a length in the files. */
  wetDepth?: string;
}

function lengthOf(flag: string, text: string): { value: number; metric: boolean } {
  const [, number, unit] = text.trim().match(/^([\d.e+-]+) *(m|cm|mm)?$/) ?? [];
  const value = Number(number) * (unitOf(unit)?.size ?? 1);
  if (value > 0 && value < Infinity) return { value, metric: unit !== undefined };
  throw new InputError(`--${flag} must be a positive length, such as 0.3 or 30cm: got "${text}".`);
}

export function isPlaced({ origin, mirror, depth }: Placement): boolean {
  return origin !== undefined || mirror === true || depth !== undefined;
}

/**
 * @param scale The Froude scale of the files.
 * @param datum Their level of still water.
 * @throws {InputError} If a value is malformed, or does not suit the experiment.
 */
export function frameOf(placement: Placement, experiment: Experiment, scale: number = 1, datum: number = 0): Frame {
  const place = (placement.origin ?? "0").split(",").map((text) => text.trim() === "" ? NaN : Number(text));
  if (place.length > 2 || !place.every(Number.isFinite)) {
    throw new InputError(`--origin must be x or x,y, such as -6,-2.2: got "${placement.origin}".`);
  }
  if (placement.depth !== undefined && !experiment.scale) {
    throw new InputError(
      "--depth is for a dimensionless case, and this one is in metres. For a model of another size use --scale.",
    );
  }
  const depth = placement.depth === undefined ? undefined : lengthOf("depth", placement.depth).value;
  return {
    origin: [place[0], place[1] ?? 0],
    mirror: placement.mirror ?? false,
    length: depth ?? scale,
    time: Math.sqrt(depth ? depth * experiment.gravity / GRAVITY : scale),
    start: 0,
    datum,
  };
}

/** In the case's unit, if one was declared. @throws {InputError} If it is malformed. */
export function wetDepthOf({ wetDepth }: Placement, frame: Frame): number | undefined {
  if (wetDepth === undefined) return undefined;
  const { value, metric } = lengthOf("wet-depth", wetDepth);
  return metric ? value / frame.length : value;
}
