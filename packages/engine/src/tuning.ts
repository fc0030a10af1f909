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
  /** Only `share` of that is added once the search has taken `work` more than `factor` times that of their last find. */
  patience: { work: 1e10, factor: 10, share: 0.25 },
  /** Past this much work of a contender's, they also run between its slices. */
  longContest: 2e10,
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
  /** A racer is out once another has at most these multiples of its gap and of its work per node. */
  clearLead: { gap: 0.7, work: 2 },
  /** A rival stays in while its forecast is within this many times the leader's reach beyond its trial. */
  doubt: 0.7,
};

export const YIELD = {
  /** What bounding a node is taken to cost before any has been. A root that a method closes for this needs no cut. */
  firstNodeWork: 2e8,
  /** A bound is taken to rule out at least this share of a node, since its children's may. Large nodes are thus always bounded. */
  leastShare: 0.1,
};

export const CONTEST = {
  /** A forced method runs this long before the root is bounded for the gap. */
  forcedWork: 4e9,
  /** The nested search won on nearly all problems whose first root gap was below this, and on none far above. */
  promisingGap: 2.5,
  /** That promise is off once a later provider takes this share off the gap, or this share of the candidates is fixed. */
  life: 0.2,
  /** While it holds, and without rows, the contender gets this for each further provider that does not lower the gap. */
  headStart: 6e9,
  /** The tree is forecast from this many nodes on, and is not shared out before it has had the larger number. */
  forecastNodes: { least: 8, enough: 32 },
  /** The forecast at which the contender and the tree get equal time. */
  evenAt: { promising: 2e11, otherwise: 4e12 },
  /** Its work for a unit of the tree's: at most `early` for `earlyWork`, then `late`, and `beaten` past half the tree's forecast. */
  odds: { least: 0.03, beaten: 0.5, early: 19, late: 4 },
  earlyWork: 2e11,
  /** It starts only once it has earned what loading its code and an eigensolve cost. */
  setUp: (candidates: number): number => 6e8 + 15 * candidates ** 3,
  /** A method that counts no work must still give way. */
  leastSlice: 1e6,
};

export const REFINING = {
  /** The tree's forecast at which the refiner and the tree get equal time. */
  evenAt: 4e12,
  mostOdds: 19,
  /** Until there is a forecast, a tree over more subsets than this is taken to have no end. */
  vast: 1e16,
  /** A short trial may forecast far too much, so no more than this counts for each subset. */
  mostPerSubset: 10,
  /** It starts only once it has earned this. */
  setUp: 1e9,
};
