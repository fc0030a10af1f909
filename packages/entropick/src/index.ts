export type {
  BoundProvider,
  BranchingRule,
  Criterion,
  Heuristic,
  Method,
  Plugin,
  Progress,
  Propagator,
  Result,
  SearchStrategy,
  Status,
  SweepResult,
} from '@entropick/core';
export { InputError, isInputError } from '@entropick/core';
export { bound, type BoundResult } from './bound.js';
export { compare, type CompareResult } from './compare.js';
export { inspect, type Inspection } from './inspect.js';
export type { CriterionOptions, ProblemOptions } from './options.js';
export { readProblem } from './problem-file.js';
export { defaultRegistry, listPlugins, type PluginListing } from './registry.js';
export { score, type ScoreResult } from './score.js';
export { solve, type SolveOptions } from './solve.js';
export { sweep } from './sweep.js';
