// Each is a share of a variance: what is left of it once the other members are known.

/** At most this counts as nothing, and the subset as singular. Numbers printed to 15 digits leave about 1e-14. */
export const ZERO_PIVOT = 1e-12;
/** The same for input checks, which must refuse before the search meets noise. */
export const RANK_TOLERANCE = 1e-10;
/** Up to this, it is what rounding leaves of an exact dependence, and calling it nothing needs no warning. */
export const ROUNDING_PIVOT = 2e-14;
/** Above this, doubles give a score to about 1e-8. Below, it is computed again with twice the digits. */
export const STURDY_PIVOT = 1e-7;
/** `ZERO_PIVOT` for a design's information, whose entries are squares: 1e-13 of a column's length. */
export const PRECISE_ZERO = 1e-26;

/** A Cholesky factor is exact for a matrix that is this close. The cap keeps exact twins below `ZERO_PIVOT`. */
export function conditioningError(size: number): number {
  return Math.min(2e-13, (size + 4) * Number.EPSILON);
}
