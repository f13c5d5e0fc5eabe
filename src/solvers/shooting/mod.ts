/** Symmetric time-periodic solutions by overdetermined shooting: standing water waves, and vortex-sheet breathers. */
export { EvenSurface } from "./boundary_integral.ts";
export { Family } from "./family.ts";
export { fire, type Flow, type Hit, membersOf, shoot, type Shot, startOf } from "./shooting.ts";
export { type StandingWaveGrid, standingWaveShot } from "./standing_wave.ts";
export { type Square, squareFlow, squareShot } from "./standing_wave_3d.ts";
export { SymmetricSheet, vortexSheetShot } from "./vortex_sheet.ts";
