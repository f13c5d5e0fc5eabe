/** Axes in other conventions: other turns of the circle, rounding, and dry land. */
import { unrounded } from "../../src/harness/external/axes.ts";
import { fillDryLand } from "../../src/harness/external/dry_land.ts";
import { assert, assertClose } from "../assert.ts";
import {
  assertAllSame,
  assertSame,
  BEACH,
  CLEAN,
  GAUGES,
  input,
  lines,
  PROFILES,
  RING,
  score,
  scoreText,
} from "../fixtures/scoring.ts";

const ring = (angle, rows = RING, header = "angle,runup") => lines([header, ...rows.map(([a, r]) => [angle(a), r])]);
const profiles = (change) =>
  lines(["x,t0,t30,t40,t50,t60,t70", ...PROFILES.map(([x, ...levels]) => change(x, levels))]);
const isDry = (x, level) => Math.abs(level + x / 19.85) < 1e-5;

Deno.test("any whole turn of an angle will do, and its ends join", async () => {
  assertSame(await score(input("6-axes/plus-minus-180/runup.csv")), CLEAN.runup);
  const closed = [...RING, [360, RING[0][1]]];
  await assertAllSame({
    "a turn later": ring((a) => a + 360),
    "a turn earlier": ring((a) => a - 360),
    "from -90": ring((a) => a < 270 ? a : a - 360),
    "ending at 360": ring((a) => a || 360),
    "closed": ring((a) => a, closed),
    "closed at ±180": ring((a) => a, [...RING.map(([a, r]) => [a > 180 ? a - 360 : a, r]), [-180, RING[72][1]]]),
    "radians from -π": ring((a) => (a > 180 ? a - 360 : a) * Math.PI / 180, RING, "angle [rad],runup"),
  }, CLEAN.runup);
  const open = await scoreText(ring((a) => a, RING.slice(1)));
  assertClose(open.quantities["runup/at-0"], (RING[1][1] + RING.at(-1)[1]) / 2, 1e-12);
  assert.match((await scoreText(ring((a) => a, RING.slice(5, -5)))).said, /runup starts late/);
  await assert.rejects(scoreText(ring((a) => a, closed.with(-1, [360, 0.07]))), /lines 2 and 146: 0 and 360 are one/);
  await assert.rejects(scoreText(ring((a) => a, [...RING, ...RING.map(([a, r]) => [a + 361, 3 * r])])), /round twice/);
});

Deno.test("rounding in an axis is no gap", async () => {
  const sixteen = RING.filter(([a]) => a % 22.5 === 0);
  const radians = (digits) => ring((a) => (a * Math.PI / 180).toFixed(digits), sixteen, "angle [rad],runup");
  const runs = [
    await score(input("6-axes/rounded-radians/runup.csv")),
    await scoreText(radians(2)),
    await scoreText(ring((a) => Math.round(a), sixteen)),
    await scoreText(ring((a) => Math.fround(a * Math.PI / 180), sixteen, "angle [rad],runup")),
  ];
  for (const { quantities, said } of runs) {
    assert.doesNotMatch(said, /jumps|ends early/);
    for (const side of ["front", "side", "lee"]) {
      assertClose(quantities[`runup/${side}`], CLEAN.runup.quantities[`runup/${side}`], 1e-9, side);
    }
  }
  const clock = (step) =>
    lines(["t_min,g6,g9,g16,g22", ...GAUGES.map(([, ...y], i) => [(i * step / 60).toFixed(4), ...y])]);
  assert.doesNotMatch((await scoreText(clock(0.25))).said, /jumps/);
  assert.match((await scoreText(clock(0.251))).said, /jumps/);
});

Deno.test("unrounded() closes no real gap", () => {
  for (const values of [[0, 0.3, 0.6, 0.9, 1.2, 1.5, 1.8], [0, 0.1, 0.2, 0.5, 0.6, 0.7]]) {
    const x = Float64Array.from(values);
    assert.equal(unrounded(x, x, 0.25), x);
  }
  const holed = Float64Array.of(0, 23, 45, 90, 113, 135);
  assert.deepEqual([...unrounded(holed, holed, 22.5)], [0, 22.5, 45, 90, 112.5, 135]);
});

Deno.test("a table that would pass under another convention fails, with a hint that says so", async () => {
  const hinted = [
    [score(input("6-axes/turned/runup.csv")), /turned by 90°/],
    [scoreText(ring((a) => a + 180)), /turned by 180°/],
    [scoreText(ring((a) => a - 90)), /turned by 270°/],
    [scoreText(ring((a) => (a > 180 ? a - 360 : a) * Math.PI / 180)), /look like radians/],
    [scoreText(profiles((x, levels) => [-x, ...levels]), {}, BEACH), /x seems to run the other way/],
    [
      scoreText(profiles((x, levels) => [x, ...levels.map((y) => y + Math.min(1, x / 19.85))]), {}, BEACH),
      /water's depth/,
    ],
    [scoreText(lines(["t,g6,g9,g16,g22", ...GAUGES.map(([t, ...y]) => [t, ...y.map((v) => -v)])])), /upside down/],
  ];
  for (const [scoring, hint] of hinted) {
    const { verdict, said } = await scoring;
    assert.equal(verdict, "fail", String(hint));
    assert.match(said.match(/Hint.*/g)?.join() ?? "", hint);
  }
  assert.doesNotMatch((await scoreText(ring((a) => a, RING.map(([a, r]) => [a, 1.7 * r])))).said, /Hint/);
});

Deno.test("no value beyond the shoreline is the bed, and no value in the water is a gap", async () => {
  const run = await score(input("6-axes/nan-on-land/profiles.csv"), {}, BEACH);
  // The clean file's bed is rounded to five digits, which its error of mass shows.
  const { "mass-error": mass, ...quantities } = CLEAN.profiles.quantities;
  assertSame(run, { quantities });
  assertClose(run.quantities["mass-error"], mass, 1e-5);
  assert.match(run.said, /dry land, the bed's level/);
  const marked = (mark) => profiles((x, levels) => [x, ...levels.map((y) => isDry(x, y) ? mark : y)]);
  await assertAllSame({ empty: marked(""), mark: marked(-9999) }, run, BEACH);
  for (const isLost of [(x) => x < 5, (x) => x > 10, (x) => x > 3 && x < 4]) {
    const lost = await scoreText(profiles((x, levels) => [x, ...levels.map((y) => isLost(x) ? NaN : y)]), {}, BEACH);
    assert.equal(lost.verdict, "fail");
    assert.match(lost.said, /has no value/, String(isLost));
  }
});

Deno.test("fillDryLand() fills neither a hole in the water on the beach, nor the sea", () => {
  const x = [-6, -5, -4, -3, -2, -1, 0, 1, 2, 3];
  const specs = { profile: { kind: "profile", columns: { x: "m", eta: "m" } } };
  const fill = (
    y,
  ) => [...fillDryLand({ profile: { eta: { x, y } } }, specs, () => (at) => -at, new Set()).profile.eta.y];
  assert.deepEqual(fill([6, NaN, NaN, 3.1, 3, 3, 3, 3, 3, 3]), [6, 5, 4, 3.1, 3, 3, 3, 3, 3, 3]);
  for (const y of [[6, 5, 5, 5, NaN, 5, 5, 5, 5, 5], [6, 5, 4, 3.1, ...Array(6).fill(NaN)]]) {
    assert.deepEqual(fill(y), y);
  }
});
