/** How a set of runs is to be made. */
import type { Records } from "../../records/store.ts";
import type { Run } from "../result_types.ts";
import type { Store } from "../results/folder.ts";
import type { PlannedRun } from "./plan.ts";

export interface Observer {
  started(run: PlannedRun): void;
  ended(run: Run, resumed: boolean): void;
}

export interface RunOptions {
  store: Store;
  records: Records;
  jobs: number;
  resume?: boolean;
  /** Seconds for each run. */
  timeout?: number;
  observer?: Observer;
}
