export { countCompletions, forEachCompletion, hasFewCompletions } from './completions.js';
export type * from './criterion.js';
export {
  type BoundAnswer,
  type BoundRequest,
  type Cut,
  cutBound,
  largestPositions,
  rank,
  type Probes,
  type Ranking,
  type Refusal,
} from './cut.js';
export { type ErrorCode, InputError, isInputError, listed, messageOf, suggestion } from './errors.js';
export { type Fix, flagOf, type Message, type Part, type Place } from './message.js';
export type * from './feasibility.js';
export { withOptions } from './plugin-options.js';
export type * from './plugins.js';
export type {
  Block,
  Branching,
  Constraint,
  Dense,
  Node,
  Problem,
  Row,
  Solution,
  Subproblem,
  Take,
  WarmStart,
} from './problem.js';
export { OPTIMALITY_GAP, range, realPicks, rootNode, sharedDense, UNBOUNDED } from './problem.js';
export { sample, seededRandom } from './random.js';
export { pluginFault, Registry, serves } from './registry.js';
export type * from './result.js';
export { activity, applyMultipliers, excess, type NodeRow, normalisedRow, satisfies, toRows } from './rows.js';
export { scoredMoves } from './scored-moves.js';
export { type Invariant, type RemoteModel, type Traits, traitsOf } from './traits.js';
export { brief, decimal, percent, proofExtent } from './figures.js';
export {
  type Comparison,
  type CriterionOption,
  declaredOptions,
  type Fact,
  type GivenTable,
  type OptionValue,
  type Words,
} from './presentation.js';
