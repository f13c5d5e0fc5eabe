/** Runs that have finished, and wait in `.wavegauge/runs/` until the whole call has. `--resume` finds them there. */
import { rmSync } from "node:fs";
import { basename, join } from "node:path";
import { z } from "zod";
import { fileName, writeAtomically } from "../../files.ts";
import type { Run } from "../result_types.ts";
import { checksumOf, readWorkingFile } from "./manifest.ts";
import type { OutputFolder } from "./output_folder.ts";

const RECORD = "run.json";
const SUMS = "checksums.json";

export class StagedRuns {
  constructor(private readonly output: OutputFolder) {}

  #folder(fingerprint: string = "none"): string {
    return join(this.output.scratch("runs"), fileName(fingerprint));
  }

  /** An empty folder for a run's tables. */
  stage(fingerprint: string): string {
    this.discard({ fingerprint });
    return this.output.scratch("runs", fileName(fingerprint));
  }

  /** Marks a staged run as finished. */
  keep(run: Run): void {
    const folder = this.#folder(run.fingerprint);
    writeAtomically(join(folder, RECORD), JSON.stringify(run));
    const names = [RECORD, ...Object.values(run.tables).map((path) => basename(path))];
    const sums = names.map((name) => [name, checksumOf(join(folder, name))]);
    writeAtomically(join(folder, SUMS), JSON.stringify(Object.fromEntries(sums)));
  }

  /** The staged run with this fingerprint, if it finished and nothing of it has changed since. */
  find(fingerprint: string): Run | undefined {
    const folder = this.#folder(fingerprint);
    const sums = readWorkingFile(join(folder, SUMS), z.record(z.string().regex(/^\w[\w.-]*$/), z.string()));
    const whole = sums?.[RECORD] && Object.entries(sums).every(([name, sum]) => checksumOf(join(folder, name)) === sum);
    return whole ? readWorkingFile(join(folder, RECORD), z.custom<Run>()) : undefined;
  }

  fileOf(run: Run, table: string): string {
    return join(this.#folder(run.fingerprint), basename(run.tables[table]));
  }

  discard({ fingerprint }: Pick<Run, "fingerprint">): void {
    rmSync(this.#folder(fingerprint), { recursive: true, force: true });
  }
}
