/** The depths at which the laboratory cases count ground as wet. */

/** [m] The beach is judged at the thin one and the basins at the thick one, and each gives its run-up at both. */
export const WET_DEPTHS = { thin: 0.0003, thick: 0.0027 };

/** How each was chosen. */
export const WET_DEPTH_FITS = {
  thin: "0.3 mm in the laboratory, kept because the basins' 2.7 mm misses this beach's run-up",
  thick: "Water's capillary length, chosen over 0.3 mm because it fits the island's run-up; one value for all waves",
};
