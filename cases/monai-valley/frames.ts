/** Where and when the surface is kept for the plot. */
import { evenly } from "../../src/experiment/probes.ts";

export const FRAME_TIMES = Array.from({ length: 12 }, (_, i) => 13.5 + 0.5 * i);
export const FRAME_X = evenly(3, 5.4, 61);
export const FRAME_Y = evenly(0.7, 3.1, 61);
