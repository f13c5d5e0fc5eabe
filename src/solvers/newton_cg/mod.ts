/** Time-periodic solutions of dissipative systems by the space-time Newton-CG method of Yang (2015). */
export * from "./ginzburg_landau.ts";
export * from "./kuramoto.ts";
export { closeLoop, type Loop, loopThrough, resize, statesOf } from "./loop.ts";
export * from "./lorenz.ts";
export type { Orbit } from "./newton.ts";
export * from "./orbit.ts";
export type { System } from "./system.ts";
