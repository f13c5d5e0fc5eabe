/** The basin, in the laboratory's coordinates [m]. The paddle lies along x = 0, and waves travel towards +x. */
import type { Domain } from "../../src/experiment/experiment.ts";
import { evenly } from "../../src/experiment/probes.ts";

export type Problem = { height: number; "paddle-yield": number };

export const DEPTH = 0.32;
export const CENTRE = { x: 12.96, y: 13.8 };
/** The radius of the still shoreline. */
export const SHORE_RADIUS = 2.32;
export const TOP_RADIUS = 1.1;
/** The ends of the paddle, which is 27.4 m long. */
export const PADDLE_SPAN: [number, number] = [0.1, 27.5];
/** The open water between the absorbers. */
export const BASIN: Required<Domain> = { x: [0, 25], y: [-0.3, 27.9] };

export const GAUGES = [
  { name: "g6", x: 9.36, y: 13.8 },
  { name: "g9", x: 10.36, y: 13.8 },
  { name: "g16", x: 12.96, y: 11.22 },
  { name: "g22", x: 15.56, y: 13.8 },
];

/** Where gauges 1 to 4 measured each condition's incident wave. */
export const INCIDENT_X: Record<string, number> = { A: 5.76, B: 6.82, C: 7.56 };

/** A truncated cone with sides of 1:4. */
export function bed(x: number, y: number): number {
  const radius = Math.hypot(x - CENTRE.x, y - CENTRE.y);
  return Math.max(-DEPTH, (SHORE_RADIUS - Math.max(TOP_RADIUS, radius)) / 4);
}

/** A point on the island. 270° faces the wave and 90° is the lee. */
export function place(degrees: number, radius: number): [number, number] {
  const angle = degrees * Math.PI / 180;
  return [CENTRE.x + radius * Math.sin(angle), CENTRE.y - radius * Math.cos(angle)];
}

/** When the surface is kept for the plot, in seconds after the crest leaves the paddle, and where. */
export const FRAME_DELAYS = Array.from({ length: 16 }, (_, i) => 4 + 0.6 * i);
export const FRAME_X = evenly(CENTRE.x - 6, CENTRE.x + 6, 81);
export const FRAME_Y = evenly(CENTRE.y - 4.5, CENTRE.y, 31);
