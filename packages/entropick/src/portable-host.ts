// The part of host.ts that runs in a browser too.
export { boundSweepWith } from './commands/bound.js';
export { compareWith } from './commands/compare.js';
export { problemJsonSchema } from './options/json-schema.js';
export { type Preview, preview } from './commands/preview.js';
export type { Hooks } from './run/hooks.js';
export { solveWith } from './commands/solve.js';
export { parseSizes, type Sizes, sweepWith } from './commands/sweep.js';
export { type Guess, guessSource } from './commands/guess-source.js';
export { checkJob, type JobNotice, type JobOrder, type JobResult, runJob, type Timeline } from './commands/job.js';
export {
  listOptions,
  loadOptionTable,
  type OptionListing,
  OPTIONS,
  type OptionTable,
  YIELDING,
} from './options/option-table.js';
export { fromText, joinRepeat, overrideOptions, tableFor, validateOptions } from './options/validate.js';
export { type Access, checkWritable, LIMITS, type Limits, parseJson, writeWhole } from '@entropick/io';
export { type Fault, fromFault, toFault } from '@entropick/scheduler';
export { usableCores } from '@entropick/platform';
export { serveSearches, useThreads } from './run/threads.js';
export { Memo } from '@entropick/io/internal';
export { problemIn } from './options/problem-file.js';
export { confirmProblem } from './certificate/checking.js';
