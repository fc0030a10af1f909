// For the CLI and the service, which are released together with this package. It is no interface for other programs.
export { checkRedis, serveSearchThread, startClusterWorker } from './run/cluster.js';
export { compareWith } from './commands/compare.js';
export { problemJsonSchema } from './options/json-schema.js';
export { legacy } from './legacy/legacy.js';
export { type Preview, preview } from './commands/preview.js';
export type { Hooks } from './run/run.js';
export { solveWith } from './commands/solve.js';
export { sweepWith } from './commands/sweep.js';
export { loadOptionTable, OPTIONS, type OptionTable } from './options/option-table.js';
export { fromText, joinRepeat, overrideOptions, tableFor, validateOptions } from './options/validate.js';
export { type Access, checkWritable, LIMITS, type Limits, parseJson, writeWhole } from '@entropick/io';
export { type Fault, fromFault, toFault, usableCores } from '@entropick/scheduler';
