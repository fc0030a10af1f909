export type {
  BoundProvider,
  BranchingRule,
  Criterion,
  GivenTable,
  Heuristic,
  Method,
  PlainCriterion,
  Plugin,
  Progress,
  Propagator,
  Result,
  SearchStrategy,
  Status,
  SweepResult,
} from '@entropick/core';
export { InputError, isInputError } from '@entropick/core';
export { bound, type BoundSweepResult } from './commands/bound.js';
export type { BoundResult } from './run/root-bounds.js';
export { compare, type CompareResult } from './commands/compare.js';
export { inspect, type Inspection } from './commands/inspect.js';
export type { CriterionOptions, ProblemOptions } from './options/options.js';
export { readProblem } from './options/problem-file.js';
export { defaultRegistry, listPlugins, type PluginListing } from './registry.js';
export { predict, type PredictResult } from './commands/predict.js';
export { score, type ScoreResult } from './commands/score.js';
export { solve, type SolveOptions } from './commands/solve.js';
export { sweep } from './commands/sweep.js';
