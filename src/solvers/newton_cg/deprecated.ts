/** An internal that the library offers, and so keeps. The project itself imports it from `loop.ts`. */
import { type Loop, resize as internal } from "./loop.ts";

/**
 * Pads or truncates the modes in phase, and the coordinates.
 *
 * @deprecated `findOrbit` pads and refines a guess by itself.
 */
export const resize: (loop: Loop, points: number, size?: number) => Loop = internal;
