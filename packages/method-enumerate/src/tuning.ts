// Work is in the units of `operationCount`: about 2e10 to the second. These change the speed, and never the answer.

export const WORK = {
  /** Updating or comparing one entry of one term. */
  entry: 9,
  /** Trying a pick, and going on from it. */
  pick: 400,
  descent: 2500,
  /** Handing a subset to the criterion, beside what its kernels count. */
  subset: 20_000,
  /** Scoring a subset afresh: by a factorization, or else presumably by an eigensolve. */
  score: (size: number, factored: boolean): number =>
    20_000 + size * size * (factored ? 100 + size : 1500 + 10 * size),
  /** Setting up a node, and each entry of its matrices. */
  node: 400_000,
  loadedEntry: 60,
  /** One call searches this much, and hands back the rest. */
  slice: 2e8,
};

/** Up to this many completions, none is discarded for lying within the gap: scoring every tie costs little. */
export const MOST_EXACT = 10_000;
