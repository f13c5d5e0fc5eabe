/** Symmetric time-periodic solutions by overdetermined shooting: standing water waves, and vortex-sheet breathers. */
export * from "./boundary_integral.ts";
export * from "./family.ts";
export * from "./shooting.ts";
export * from "./standing_wave.ts";
export * from "./standing_wave_3d.ts";
export * from "./vortex_sheet.ts";
