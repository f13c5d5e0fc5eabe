export * from "./src/errors.ts";
export * from "./src/harness/define.ts";
export * from "./src/harness/figure.ts";
export * from "./src/measure/series.ts";
