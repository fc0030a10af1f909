import { type Fixings, type Node, range, type Row } from '@entropick/core';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { forSolver, type FreeRow } from './restricted.js';
import type { LinearSolver } from './solver.js';

/** The LP has three variables per candidate; past this it costs more than it can save. */
const MOST_CANDIDATES = 400;

/** Whether the tight rows and the cardinality row leave the unfixed candidates no freedom. */
function pinsDown(tight: readonly FreeRow[], unfixed: readonly number[]): boolean {
  if (tight.length + 1 < unfixed.length) return false;
  const matrix = [
    unfixed.map(() => 1),
    ...tight.map(({ indices, values }) => unfixed.map((j) => values[indices.indexOf(j)] ?? 0)),
  ];
  const { diagonal } = new SingularValueDecomposition(new Matrix(matrix), {
    computeLeftSingularVectors: false,
    computeRightSingularVectors: false,
  });
  return diagonal[unfixed.length - 1] > 1e-4 * diagonal[0];
}

/**
 * The test of Freund, Roundy and Todd: max Σu with Gx + u ≤ gω, Σx = count·ω, 0 ≤ u ≤ 1 and ω ≥ 1.
 * A row with u = 0 is tight at every feasible point. Null where the node is infeasible.
 */
export function relativeInterior(solver: LinearSolver, rows: readonly Row[], node: Node): Fixings | null {
  const { free, count } = node;
  const n = free.length;
  const fixings: Fixings = { take: [], leave: [] };
  const side = n > MOST_CANDIDATES ? [] : forSolver(rows, node);
  if (side.length === 0) return fixings;
  const all: FreeRow[] = [
    ...range(n).map((j) => ({ indices: [j], values: [-1], rhs: 0 })),
    ...range(n).map((j) => ({ indices: [j], values: [1], rhs: 1 })),
    ...side,
  ];
  const omega = n + all.length;
  const { status, x } = solver.solve({
    objective: range(omega + 1).map((j) => Number(j >= n && j < omega)),
    lower: range(omega + 1).map((j) => Number(j === omega)),
    upper: range(omega + 1).map((j) => (j >= n && j < omega ? 1 : Infinity)),
    rows: [
      ...all.map(({ indices, values, rhs }, r) => ({
        indices: [...indices, n + r, omega],
        values: [...values, 1, -rhs],
        rhs: 0,
      })),
      { indices: [...range(n), omega], values: [...free.map(() => 1), -count], rhs: 0, equality: true },
    ],
    seconds: 0.5,
  });
  if (status === 'infeasible') return null;
  // A huge ω means that the solver's tolerance, not the geometry, decided what is tight.
  if (status !== 'optimal' || x[omega] > 1e6) return fixings;
  const tight = (r: number): boolean => x[n + r] < 1e-6;
  const unfixed = range(n).filter((j) => !tight(j) && !tight(n + j));
  // An unfixed candidate lies strictly between 0 and 1, so if this is the only point, none is integral.
  if (
    unfixed.length > 0 &&
    pinsDown(
      side.filter((_, r) => tight(2 * n + r)),
      unfixed,
    )
  ) {
    if (unfixed.some((j) => Math.abs(x[j] / x[omega] - 0.5) < 0.49)) return null;
  }
  free.forEach((candidate, j) => (tight(j) ? fixings.leave : tight(n + j) ? fixings.take : []).push(candidate));
  return fixings;
}
