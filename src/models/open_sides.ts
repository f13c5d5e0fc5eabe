/** What all adapters share at the sides that waves cross. */

/** A case's own absorbers, in place of those that an adapter derives from the waves. */
export interface SpongeOption {
  /** Their width beyond each absorbing side, and their greatest rate of damping. */
  sponge?: { width: number; rate: number };
}
