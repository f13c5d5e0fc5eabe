/** The one place that names the assertion library. */
import assert from "node:assert/strict";

export { assert };

/** Passes only if both are finite and within `tolerance`. */
export function assertClose(actual, expected, tolerance, label = "value") {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${label}: ${actual} is not within ${tolerance} of ${expected}`);
}
