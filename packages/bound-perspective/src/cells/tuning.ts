// Constants that were set by measurement. They change how tight a cut is, and never whether it holds.

export const CELLS = {
  /** Each candidate has a cell of its neighbours up to each of these masses of the fractional choice. */
  masses: [0.13, 0.25, 0.38, 0.55, 0.77],
  /** An entry is 1 − depth·(its share of the way to the edge)^power. */
  taper: { depth: 0.44, power: 0.6 },
  /** A cell stands in for those around the innermost this share of its members. */
  core: 1 / 11,
};

export const COMPONENTS = {
  perPick: 5,
  most: 500,
  /** Products with the targets' covariance. */
  powers: 3,
  /** What the basis misses is taken to lie below the level this far down its own. */
  trustedShare: 0.6,
  /** Where the estimate was too low, all levels are raised by the next of these shares of the tail. */
  slacks: [0, 0.3, 2],
};

export const SKETCHED = {
  probes: 12,
  /** Steps of the weights in the first round, and in each later one. */
  balances: { first: 8, later: 2 },
  /** The degree of the Chebyshev filter, which grows with each round. */
  degree: { first: 3, growth: 0.36, most: 12 },
  /** The filter raises the largest load cosh(this) times above the small ones. */
  contrast: 4,
  /** A step of a weight's logarithm: its size, the most that counts of its signal, and what stays of the last. */
  weightStep: { size: 0.41, limit: 2, momentum: 0.3 },
  /** The first weight of a candidate's own cell, beside the larger cells'. */
  loneWeight: 30,
  selectionStep: 1.2,
  /** Of the rounded corner in min(1, mass). */
  width: 0.12,
  lanczosSteps: 16,
  /** Lanczos's method may miss the largest load, so the weights are tried at these shares of what it allows. */
  shrinks: [0.994, 0.975, 0.93, 0.8],
};

export const DENSE = {
  /** Beyond this many candidates, one eigensolve would stall a search that is asked to stop. */
  mostOrder: 700,
  /** The weights move once in this many rounds, since each move takes an eigensolve of its own. */
  roundsPerFit: 2,
  /** The power of the loads that gives the pressures: `first`, and `added` more over a stage, which grows with each stage. */
  sharpness: { first: 6.5, added: 33, growth: 1.4 },
  weightStep: { size: 1.36, momentum: 0.7 },
  pointStep: { size: 0.25, momentum: 0.8 },
  tollStep: 0.067,
  priceStep: 0.08,
  spreadStep: 0.065,
  selectionStep: 0.8,
  loneWeight: 10,
  /** Eigenvalues within about this share of the price count in part. */
  softness: 0.02,
  /** Of the rounded corner in min(1, mass). */
  width: { first: 0.2, last: 0.05 },
};

export const SCHEDULE = {
  /** The sketched form's rounds, the dense form's stages and the rounds of its first, and the steps to a linear cut. */
  efforts: {
    node: { rounds: 2, stages: 1, firstStage: 50, covering: 30 },
    root: { rounds: 8, stages: 1, firstStage: 75, covering: 50 },
    converge: { rounds: 60, stages: 7, firstStage: 75, covering: 50 },
  },
  /** On more candidates, the sketched form goes first, for an early cut. */
  sketchFrom: 200,
  /** The sketched form confirms a round once its rounds have grown by this factor, or by this many. */
  confirming: { factor: 1.5, most: 6 },
  /** From this round on, a sketched bound enters a mean with this share. */
  blending: { from: 16, share: 0.6 },
  /** The last share of a dense stage makes its bound. */
  counted: 0.12,
  /** A later stage starts at this point of the first one's progress, and those after it at the second. */
  restarts: [0, 0.3, 0.5],
  /** A form ends once this many bounds together take less than `gain` off the gap. */
  patience: { sketched: 4, dense: 2, gain: 0.03 },
};
