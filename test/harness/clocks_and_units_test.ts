/** Units and clocks that a file states are honoured, and those that it does not are hinted at. */
import { checkReading } from "../../src/harness/external/units.ts";
import { assert } from "../assert.ts";
import {
  assertAllSame,
  assertSame,
  CLEAN,
  GAUGES,
  input,
  lines,
  RING,
  score,
  scoreFolder,
  scoreText,
} from "../fixtures/scoring.ts";
import { scratch } from "../support.ts";

const NAMES = ["g6", "g9", "g16", "g22"];
/** The clean gauges in units of so many seconds and metres. */
const inUnits = (above, seconds, metres, separator = ",") =>
  lines([above, ...GAUGES.map(([t, ...y]) => [t / seconds, ...y.map((level) => level / metres)])], separator);
const headed = (time, gauge) => [time, ...NAMES.map(gauge)].join(",");
/** The clean gauges under stamps that pass midnight. */
const iso = (t) => new Date(Date.UTC(2024, 2, 1, 23, 59, 30) + Math.round(1000 * t)).toISOString();
const stamped = (header, stamp, separator = ",") =>
  lines([header, ...GAUGES.map(([t, ...y]) => [stamp(iso(t), t), ...y])], separator);

Deno.test("the inputs with stated clocks and units give the clean figures", async () => {
  for (const name of ["packed.nc", "step-counter.csv", "suffix.csv", "iso-stamps.csv", "minutes.csv", "feet.csv"]) {
    assertSame(await score(input(`5-clocks-and-units/${name}`)), undefined, name);
  }
});

Deno.test("a unit is honoured in any usual spelling and place", async () => {
  await assertAllSame({
    "words": inUnits(headed("Time (Hours)", (g) => `${g} (Centimetres)`), 3600, 0.01),
    "suffixes": inUnits(headed("t_milliseconds", (g) => `${g}_ft`), 0.001, 0.3048),
    "in": inUnits(headed("time in min", (g) => `${g} in inches`), 60, 0.0254),
    "a slash": inUnits(headed("t/days", (g) => `${g}/mm`), 86400, 0.001),
    "joined": inUnits(headed("timeMs", (g) => `${g}cm`), 0.001, 0.01),
    "between blanks": inUnits("t min g6 cm g9 cm g16 cm g22 cm", 60, 0.01, " "),
    "tmin": inUnits(headed("tmin", (g) => g), 60, 1),
    "R's dots": inUnits(headed("time..min.", (g) => `${g}..cm.`), 60, 0.01),
    "the clock's name": inUnits(headed("minutes", (g) => g), 60, 1),
    "a datum": inUnits(headed("t [hours since 2024-03-01]", (g) => `${g} [cm above SWL]`), 3600, 0.01),
    "a row": inUnits("t,g6,g9,g16,g22\nminutes,feet,feet,feet,feet", 60, 0.3048),
    "a row of inches": inUnits("t,g6,g9,g16,g22\ns,in,in,in,in", 1, 0.0254),
    "a row in brackets": inUnits("# t g6 g9 g16 g22\n# (ms) (mm) (mm) (mm) (mm)", 0.001, 0.001, " "),
    "a labelled row": inUnits("t,g6,g9,g16,g22\n# units: min cm cm cm cm", 60, 0.01),
    "a row for the clock": inUnits("t,g6,g9,g16,g22\nms,,,,", 0.001, 1),
    "a row for the gauges": inUnits("t,g6,g9,g16,g22\n,cm,cm,cm,cm", 1, 0.01),
    "a row alone": inUnits("s,cm,cm,cm,cm", 1, 0.01),
    "a row of quantities": inUnits("time [min],eta [cm],eta [cm],eta [cm],eta [cm]\n,g6,g9,g16,g22", 60, 0.01),
    "a remark": inUnits("# Time in minutes, elevations in cm\nt,g6,g9,g16,g22", 60, 0.01),
    "a short remark": inUnits("# units: mm\nt,g6,g9,g16,g22", 1, 0.001),
    "a remark on something else": inUnits("# depth in cm: 32\n# run time in hours: 2\nt,g6,g9,g16,g22", 1, 1),
    "full-width brackets": inUnits(headed("t（min）", (g) => `${g}（cm）`), 60, 0.01).replace("0.36,", "０．３６,"),
    "every cell": lines([
      "Time,g6,g9,g16,g22",
      ...GAUGES.map(([t, ...y]) => [`${t / 60} min`, ...y.map((v) => `${100 * v}cm`)]),
    ]),
    "flags in words": [inUnits("t,g6,g9,g16,g22", 60, 0.3048), { units: "feet", timeUnit: "minutes" }],
  });
  const ring = lines(["theta_radians,runup (millimeters)", ...RING.map(([a, r]) => [a * Math.PI / 180, 1000 * r])]);
  await assertAllSame({ ring }, CLEAN.runup);
});

Deno.test("a unit that is unknown or contradicted is refused", async () => {
  await assert.rejects(scoreText(inUnits("t,g6,g9,g16,g22\ns,fathoms,fathoms,fathoms,fathoms", 1, 1)), /"fathoms"/);
  await assert.rejects(scoreText(inUnits(headed("t", (g) => `${g} [10^-3 m]`), 1, 1)), /cannot be converted/);
  await assert.rejects(scoreText(inUnits(headed("t", (g) => `${g}/d`), 1, 1)), /cannot be converted to m/);
  await assert.rejects(score(input("5-clocks-and-units/suffix.csv"), { timeUnit: "ms" }), /in min, but .* as ms/);
  const mixed = lines(["t,g6,g9,g16,g22", ...GAUGES.map(([t, ...y], i) => [i < 9 ? `${t} s` : `${t / 60} min`, ...y])]);
  await assert.rejects(scoreText(mixed), /line 2: "21.6 s" is not a number/);
  assert.throws(() => checkReading({ timeUnit: "cm" }), /Unknown unit of time/);
});

Deno.test("stamps are a clock, with a date or without", async () => {
  const header = "time,g6,g9,g16,g22";
  const dated = (order) => (stamp) => stamp.replace(/(\d+)-(\d+)-(\d+)T(.*)Z/, order);
  const twelve = (stamp) => dated("$2/$3/$1 $4")(stamp).replace(/ 23(.*)/, " 11$1 PM").replace(/ 00(.*)/, " 12$1 AM");
  const minutes = (t) => `00:${t.toFixed(1)}`;
  await assertAllSame({
    "a blank": stamped(header, dated("$1-$2-$3 $4")),
    "between blanks": stamped("time g6 g9 g16 g22", dated("$1-$2-$3 $4"), " "),
    "two columns": stamped(`date,${header}`, dated("$1-$2-$3,$4")),
    "two columns between blanks": stamped("Date Time g6 g9 g16 g22", dated("$1/$2/$3 $4"), " "),
    "quoted": stamped(header, dated('"$1-$2-$3 $4+01:00"')),
    "day first": stamped(header, dated("$3/$2/$1 $4")),
    "month first": stamped(header, twelve),
    "MATLAB's": stamped(header, dated("$3-Mar-$1 $4")),
    "decimal commas": stamped("Zeit;g6;g9;g16;g22", dated("$3_$2_$1 $4"), ";").replaceAll(".", ",").replaceAll(
      "_",
      ".",
    ),
    "no marks": stamped(header, (stamp) => stamp.replace(/[-:]/g, "")),
    "no date": stamped(header, dated("$4")),
    "no header": stamped("Written 2023-01-01 12:00:00", (stamp) => stamp),
    "minutes and seconds": stamped(header, (_, t) => minutes(t)),
    "pandas' durations": stamped(",g6,g9,g16,g22", (_, t) => `0 days 00:${minutes(t)}`),
    "beside the model's time": stamped(`stamp,${header}`, (stamp, t) => [stamp.slice(0, 19), t].join()),
    "files that start on different days": Object.fromEntries(NAMES.map((name, i) => {
      const rows = [...i === 1 ? [[-86400, 0]] : [], ...GAUGES.map((row) => [row[0], row[i + 1]])];
      return [`${name}.csv`, lines(["t,eta", ...rows.map(([t, y]) => [iso(t), y])])];
    })),
  });
  await assert.rejects(scoreText(stamped(header, (stamp) => stamp.slice(0, 19))), /too coarsely/);
  await assert.rejects(scoreText(stamped(header, (stamp) => stamp.replace("-03-", "-13-"))), /line 2: "2024-13.*stamp/);
});

Deno.test("a counter is no clock", async () => {
  const counted = (header, first = 0, step = 1) =>
    lines([header, ...GAUGES.map((row, i) => [first + step * i, ...row])]);
  await assertAllSame({
    "time_step": counted("time_step,time,g6,g9,g16,g22"),
    "iterations": counted("iter,elapsed,g6,g9,g16,g22", 2160, 10),
    "an unknown clock": counted("n,tau,g6,g9,g16,g22", 1),
    "unknown names": counted("tick,tau,g6,g9,g16,g22"),
    "no header": counted("", 1),
    "a clock called a step": lines(["timestep,g6,g9,g16,g22", ...GAUGES]),
  });
  await assert.rejects(
    scoreText(lines(["step,g6,g9,g16,g22", ...GAUGES.map(([, ...y], i) => [i, ...y])])),
    /counter step/,
  );
});

Deno.test("a first row that is spoilt, and a clock that is lacking, are named", async () => {
  const clean = inUnits("t,g6,g9,g16,g22", 1, 1);
  await assert.rejects(scoreText(clean.replace("21.6", "about 21.6")), /line 2: "about 21.6" is not a number/);
  await assert.rejects(scoreText(clean.replace(/^[^,]*,/gm, "")), /no column of time/);
});

Deno.test("where the file says nothing, the hint names the unit", async () => {
  const feet = await score(input("5-clocks-and-units/bare-feet.csv"));
  assert.equal(feet.verdict, "fail");
  assert.match(feet.said, /Hint: .*--units ft/);
  const hinted = async (seconds, metres) =>
    (await scoreText(inUnits("t,g6,g9,g16,g22", seconds, metres))).said.match(/--\S+ \w+/g);
  assert.deepEqual(await hinted(1, 0.0254), ["--units in"]);
  assert.deepEqual(await hinted(1, 0.001), ["--units mm"]);
  assert.deepEqual(await hinted(60, 1), ["--time-unit min"]);
  assert.deepEqual(await hinted(3600, 0.01), ["--time-unit h", "--units cm"]);
  // A model that is simply wrong gets no hint, and nor does a file that states its unit.
  assert.equal(await hinted(1, 0.55), null);
  assert.doesNotMatch((await scoreText(inUnits(headed("t", (g) => `${g} [m]`), 1, 0.01))).said, /Hint/);
  const ring = await scoreFolder({ "runup.csv": lines(["angle,runup", ...RING.map(([a, r]) => [a, 100 * r])]) });
  assert.match(ring.said, /Hint: .*runup .*--units cm/);
});

Deno.test("the command hints at milliseconds, and takes --time-unit", async () => {
  using home = scratch();
  const call = ["score", "conical-island/A", input("5-clocks-and-units/bare-milliseconds.csv"), "--no-report"];
  assert.match((await home.run(1, call)).out, /Hint: .*--time-unit ms/);
  const { out } = await home.run(0, [...call, "--time-unit", "ms", "--json"]);
  assert.equal(JSON.parse(out).runs[0].quantities["peak/g9"], 0.024066);
});
