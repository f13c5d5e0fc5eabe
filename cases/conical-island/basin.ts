/** The basin, in the laboratory's coordinates [m]. The paddle lies along x = 0, and waves travel towards +x. */

export type Problem = { height: number };

export const DEPTH = 0.32;
export const CENTRE = { x: 12.96, y: 13.8 };
/** The radius of the still shoreline. */
export const SHORE_RADIUS = 2.32;
export const TOP_RADIUS = 1.1;
export const PADDLE_LENGTH = 27.4;
/** The open water between the absorbers. */
export const BASIN = { length: 25, width: 28.2 };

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
