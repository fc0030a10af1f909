// Work is in the units of `operationCount`: about 2e10 to the second. These change the speed, and never the answer.

export const WORK = {
  /** One call searches this much. */
  slice: 8e7,
  /** A part is divided further only after this much, since each of its parts costs a node. */
  undivided: 1e9,
  /** Checking a pick against the node and the rows. */
  take: 600,
};
