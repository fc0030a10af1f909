import { range } from '@entropick/core';
import type { Polytope } from './polytope.js';
import { propagate } from './propagate.js';
import type { FreeRow } from './restricted.js';
import { consult, type LinearSolver } from './solver.js';

/**
 * The dual of the elastic program, min z with Ax − z ≤ b. Over π ≥ 0 with Σπ ≤ 1, it maximises the amount by which
 * the least activity of πᵀA, which is the greatest count·λ − Σμ with λ − μ_j ≤ (Aᵀπ)_j, passes πᵀb.
 */
function suggestMultipliers(solver: LinearSolver, { n, count, rows }: Polytope): number[] | undefined {
  const level = rows.length;
  const columns = range(n).map((j) => ({ indices: [level, level + 1 + j], values: [1, -1], rhs: 0 }));
  rows.forEach(({ posed }, r) =>
    posed.indices.forEach((j, i) => {
      columns[j].indices.push(r);
      columns[j].values.push(-posed.values[i]);
    }),
  );
  const objective = [...rows.map(({ posed }) => -posed.rhs), count, ...columns.map(() => -1)];
  return consult(solver, {
    objective,
    lower: objective.map((_, v) => (v === level ? -1 : 0)),
    upper: objective.map((_, v) => (v === level ? 1 : Infinity)),
    rows: [...columns, { indices: range(level), values: rows.map(() => 1), rhs: 1 }],
  }).x?.slice(0, level);
}

/** πᵀAx ≤ πᵀb on the exact rows, widened by its own rounding. Every feasible point meets it, whatever π is. */
function combine({ n, rows }: Polytope, multipliers: readonly number[]): FreeRow {
  const values = new Array<number>(n).fill(0);
  let [rhs, magnitude] = [0, 0];
  rows.forEach(({ exact, scale }, r) => {
    const weight = multipliers[r] / scale;
    if (!(weight > 0)) return;
    exact.indices.forEach((j, i) => {
      values[j] += weight * exact.values[i];
      magnitude += weight * Math.abs(exact.values[i]);
    });
    rhs += weight * exact.rhs;
    magnitude += weight * Math.abs(exact.rhs);
  });
  // The last term is for products that underflow.
  return { indices: range(n), values, rhs: rhs + (rows.length + 2) * Number.EPSILON * magnitude + 1e-300 };
}

/** True only where our own arithmetic shows that the polytope is empty. The solver just suggests how. */
export function provenEmpty(solver: LinearSolver, polytope: Polytope): boolean {
  const multipliers = polytope.rows.length > 0 ? suggestMultipliers(solver, polytope) : undefined;
  if (!multipliers) return false;
  const row = combine(polytope, multipliers);
  const node = { chosen: [], free: row.indices, count: polytope.count };
  return Number.isFinite(row.rhs) && row.values.every(Number.isFinite) && propagate([row], node) === null;
}
