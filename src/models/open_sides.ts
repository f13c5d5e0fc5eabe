/** What all adapters share at the sides that waves cross. */
import type { Experiment } from "../experiment/experiment.ts";
import type { ArrivingSolitaryWave } from "../experiment/waves.ts";
import { solitaryWave } from "../solvers/green_naghdi/solitary.ts";

/** A case's own absorbers, in place of those that an adapter derives from the waves. */
export interface SpongeOption {
  /** Their width beyond each absorbing side, and their greatest rate of damping. */
  sponge?: { width: number; rate: number };
}

/** This many of its widths behind its crest, a solitary wave is under 0.003 % of its height. */
const TAIL_WIDTHS = 6;

/**
 * A solitary wave that arrives through the left side starts before that side, on a level bed.
 *
 * @returns Where its crest is at the start, and from where on the water behind it is still.
 */
export function approachOf(
  { height, arrival }: ArrivingSolitaryWave,
  experiment: Experiment,
): { crest: number; clear: number } {
  const { speed, decay } = solitaryWave(height, experiment.depth, experiment.gravity);
  const crest = experiment.domain.x[0] - speed * (arrival - experiment.start);
  return { crest, clear: Math.min(experiment.domain.x[0], crest - TAIL_WIDTHS / decay) };
}
