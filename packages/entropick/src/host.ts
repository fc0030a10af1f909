// For the CLI and the service, which are released together with this package. It is no interface for other programs.
export { checkRedis, startClusterWorker } from './cluster.js';
export { compareWith } from './compare.js';
export { problemJsonSchema } from './json-schema.js';
export { legacy } from './legacy/legacy.js';
export { type Preview, preview } from './preview.js';
export type { Hooks } from './run.js';
export { solveWith } from './solve.js';
export { sweepWith } from './sweep.js';
export { serveSearchThread } from './task.js';
export { loadOptionTable, OPTIONS, type OptionTable } from './option-table.js';
export { fromText, overrideOptions, tableFor, validateOptions } from './validate.js';
export { type Access, checkWritable, LIMITS, type Limits, parseJson, writeWhole } from '@entropick/io';
export { type Fault, fromFault, toFault } from '@entropick/scheduler';
