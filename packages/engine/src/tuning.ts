// Constants that were set by measurement. They change the speed of a search, and never its answer.
// Work is in the units of `operationCount`: about 2e10 to the second.

/** What the engine's own bookkeeping costs beside the kernels, so that the race sees that cheap nodes are not free. */
export const CHARGES = { branching: 100_000, branchingPerCandidate: 1000, heuristicCall: 100_000 };

/** Bound again, instead of branching, once this share of the free candidates has been fixed. A root's fixings serve the whole tree. */
export const RETIGHTEN = { root: 0.05, node: 0.1 };

export const FINDERS = {
  /** Each heuristic may take this share of the work: most incumbents come early. */
  share: 0.025,
  /** Past this much work, a criterion's own `heuristicShare` is added. */
  longSearch: 2e9,
  /** While no subset is known, the integer program runs once in this many nodes: it may take half a second. */
  nodesPerRounding: 256,
};

export const RACE = {
  /** Fewer nodes than this give no usable forecast. */
  firstTrialNodes: 8,
  /** All trials together may cost this share of the leader's predicted work, and at most `mostTrialWork`. */
  trialShare: 0.1,
  mostTrialWork: 4e10,
  /** A root gap this many times the least earns no trial. */
  hopelessGap: 2.2,
  /** A rival stays in while its forecast is within this many times the leader's reach beyond its trial. */
  doubt: 0.7,
};
