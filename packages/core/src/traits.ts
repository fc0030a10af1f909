import type { Matrix } from '@entropick/linalg';

/** Over all `n` candidates: score(S) ≤ ldet(I + G_S·noise[S,S]⁻¹·G_Sᵀ). */
export interface RemoteModel {
  /** The covariance given the targets, lowered by its rounding. A pseudo-variable is independent of all others. */
  readonly noise: Matrix;
  /** G, with a row for each target and a column for each candidate. */
  readonly loadings: Matrix;
}

/**
 * A symmetric matrix over all `n` candidates. A permutation that keeps it, up to a sign on each candidate's row and
 * column, keeps every score.
 */
export interface Invariant {
  diagonal(candidate: number): number;
  /** Valid until the next call. */
  row(candidate: number): ArrayLike<number>;
  /** Candidates with different marks cannot change places. */
  mark?(candidate: number): number;
  /** The scores depend on the excluded candidates' entries too. */
  readonly countsExcluded?: boolean;
  /** Where keeping the matrix is not enough: whether this permutation, which does, keeps every score. */
  keeps?(imageOf: (candidate: number) => number): boolean;
  /** The most that a score of at least `floor` can change under a permutation that keeps each entry to within `spread`. */
  drift(spread: number, floor: number): number;
}

/** What a criterion declares of its score on whole subsets. Plugins take each as proven. */
export interface Traits {
  /** The objective's own `score`. So a criterion that wraps another and changes the score inherits none of them. */
  readonly of: unknown;
  readonly invariant?: Invariant;
  readonly remoteModel?: RemoteModel;
  /** The design can be recoded to a matrix A of ±1, and score(S) ≤ this + ldet A[S]ᵀA[S]. */
  readonly twoLevelOffset?: number;
}

export function traitsOf({
  score,
  traits,
}: {
  readonly score: unknown;
  readonly traits?: Traits;
}): Traits | undefined {
  return traits?.of === score ? traits : undefined;
}
