/** Symmetric time-periodic solutions by overdetermined shooting: standing water waves, and vortex-sheet breathers. */
export type { Branch } from "../../numerics/continuation.ts";
export type { Rate } from "../../numerics/runge_kutta.ts";
export { EvenSurface } from "./boundary_integral.ts";
export { Family } from "./family.ts";
export { type Flow, type Hit, shoot, type Shot } from "./shooting.ts";
export { fire, membersOf, startOf } from "./deprecated.ts";
export { type StandingWaveGrid, standingWaveShot } from "./standing_wave.ts";
export { type Square, squareFlow, squareShot } from "./standing_wave_3d.ts";
export { SymmetricSheet, vortexSheetShot } from "./vortex_sheet.ts";
