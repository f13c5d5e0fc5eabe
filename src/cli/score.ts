/** `wavegauge score` */
import { randomUUID } from "node:crypto";
import { checkOutsideName } from "../harness/external/config.ts";
import { scoreFiles, stageOutput } from "../harness/external/score.ts";
import { checkReading } from "../harness/external/units.ts";
import { checkInputs, toRun } from "../harness/run/pool.ts";
import { formatNumber } from "../report/format.ts";
import type { Call } from "./arguments.ts";
import { conditionOf } from "./condition.ts";
import { finish, newResults } from "./finish.ts";
import { baselineOf, numberFlag, openStore, recordsOf } from "./options.ts";
import { columns, paint } from "./terminal.ts";

export async function run(call: Call): Promise<number> {
  const { positionals: [, ...paths], flags } = call;
  const planned = await conditionOf(call);
  checkOutsideName(planned.model, planned);
  const { datum, units, format } = flags;
  const gauges = flags.gauges?.split(",").map((name) => name.trim());
  const reading = checkReading({
    gauges,
    datum,
    units,
    format,
    scale: numberFlag(flags, "scale", { min: 1e-6, max: 1e6 }),
  });
  const records = recordsOf(flags);
  checkInputs([planned], records);
  const { outcome, output } = scoreFiles(planned, paths, reading, records);
  const baseline = baselineOf(flags);

  using store = await openStore(flags.out);
  const staged = randomUUID();
  const tables = stageOutput(output, store.stage(staged));
  const run = toRun(planned, outcome, staged, true);
  store.keep(run);
  const quantities = Object.entries(run.quantities).map(([id, value]) => {
    const check = run.checks.find(({ quantity }) => quantity === id);
    return [id, formatNumber(value, 6), check ? paint(check.status, check.status) : ""];
  });
  const preface = `${run.notes!.join("\n")}\n\n${columns(quantities)}\n`;
  return await finish(call, newResults(call, [planned], [run]), {
    store,
    records,
    baseline,
    cases: [planned],
    preface,
    tables: new Map([[run, tables]]),
  });
}
