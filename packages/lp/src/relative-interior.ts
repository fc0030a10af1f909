import { type Fixings, type Node, range } from '@entropick/core';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { provenEmpty } from './certificate.js';
import { type Polytope, type RowSystem, withRow } from './polytope.js';
import type { FreeRow } from './restricted.js';
import { consult, type LinearSolver } from './solver.js';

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

/** What the solver believes, by position in `free`. */
interface Belief extends Fixings {
  /** A candidate that is fractional at what seems the only feasible point. */
  readonly fractional?: number;
}

/**
 * The test of Freund, Roundy and Todd: max Σu with Gx + u ≤ gω, Σx = count·ω, 0 ≤ u ≤ 1 and ω ≥ 1.
 * A row with u = 0 is tight at every feasible point. Null where there seems to be no such point.
 */
function believe(solver: LinearSolver, { n, count, rows }: Polytope): Belief | null {
  const side = rows.map(({ posed }) => posed);
  const all: FreeRow[] = [
    ...range(n).map((j) => ({ indices: [j], values: [-1], rhs: 0 })),
    ...range(n).map((j) => ({ indices: [j], values: [1], rhs: 1 })),
    ...side,
  ];
  const omega = n + all.length;
  const { status, x } = consult(solver, {
    objective: range(omega + 1).map((j) => Number(j >= n && j < omega)),
    lower: range(omega + 1).map((j) => Number(j === omega)),
    upper: range(omega + 1).map((j) => (j >= n && j < omega ? 1 : Infinity)),
    rows: [
      ...all.map(({ indices, values, rhs }, r) => ({
        indices: [...indices, n + r, omega],
        values: [...values, 1, -rhs],
        rhs: 0,
      })),
      { indices: [...range(n), omega], values: [...range(n).map(() => 1), -count], rhs: 0, equality: true },
    ],
  });
  if (status === 'infeasible') return null;
  if (status !== 'optimal') return { take: [], leave: [] };
  const tight = (r: number): boolean => x[n + r] < 1e-6;
  const unfixed = range(n).filter((j) => !tight(j) && !tight(n + j));
  const single =
    unfixed.length > 0 &&
    pinsDown(
      side.filter((_, r) => tight(2 * n + r)),
      unfixed,
    );
  return {
    take: range(n).filter((j) => tight(n + j) && !tight(j)),
    leave: range(n).filter(tight),
    fractional: single ? unfixed.find((j) => Math.abs(x[j] / x[omega] - 0.5) < 0.49) : undefined,
  };
}

/** The row that every subset meets if it goes against any of the fixings: Σ_take (1 − x) + Σ_leave x ≥ 1. */
function against({ take, leave }: Fixings): FreeRow {
  return {
    indices: [...take, ...leave],
    values: [...take.map(() => 1), ...leave.map(() => -1)],
    rhs: take.length - 1,
  };
}

/** The solver's beliefs, as far as they can be proven. Null where the node is infeasible. */
export function relativeInterior(solver: LinearSolver, system: RowSystem, node: Node): Fixings | null {
  const none: Fixings = { take: [], leave: [] };
  const polytope = node.free.length > MOST_CANDIDATES ? undefined : system.at(node);
  if (!polytope?.rows.length) return none;
  const belief = believe(solver, polytope);
  if (!belief) return provenEmpty(solver, polytope) ? null : none;
  const holds = (fixings: Fixings): boolean => provenEmpty(solver, withRow(polytope, against(fixings)));
  const { take, leave, fractional } = belief;
  if (fractional !== undefined && holds({ ...none, take: [fractional] }) && holds({ ...none, leave: [fractional] }))
    return null;
  if (take.length + leave.length === 0 || !holds(belief)) return none;
  return { take: take.map((j) => node.free[j]), leave: leave.map((j) => node.free[j]) };
}
