import { type BoundProvider, type NodeRow, range } from '@entropick/core';
import { minimize } from '@entropick/optimize';
import { SpectralFunction } from './spectral-function.js';

export { rootBound } from '@entropick/criteria';

export { SpectralFunction };

const EVALUATIONS = { node: 12, root: 60, converge: 300 };
const WIDTHS = { node: [0.03], root: [0.1, 0.01], converge: [0.1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6] };
/** Past this the scaling underflows, and the bound is long since decided. */
const MOST_MULTIPLIER = 500;

/** The held candidates come first in the matrix, and one more row keeps them in. */
function withHeld(rows: readonly NodeRow[], held: number, id: number): readonly NodeRow[] {
  if (held === 0) return rows;
  const shifted = rows.map((row) => ({ ...row, positions: row.positions.map((j) => j + held) }));
  return [...shifted, { id, positions: range(held), values: new Array<number>(held).fill(-1), rhs: -held }];
}

export const spectral: BoundProvider<'spectrum', 'spectral'> = {
  kind: 'bound',
  name: 'spectral',
  description: 'The eigenvalue bound of Ko, Lee and Queyranne, with the multipliers of Lee and Williams',
  needs: ['spectrum'],
  branching: 'largest',
  create({ problem, workspace, minimizer = 'lbfgsb' }) {
    const v = new SpectralFunction(workspace);
    return {
      bound({ matrix, held, top, offset }, request) {
        const { node, effort, target } = request;
        const rows = withHeld(request.rows, held, problem.rows.length);
        v.load(matrix, held + node.count, top, rows);
        let start = rows.map((row) => request.warm?.multipliers[row.id] ?? 0);
        let best = { value: Infinity, multipliers: start, design: [] as number[] };
        const tracked = {
          evaluate(multipliers: readonly number[], gradient: number[]): number {
            const value = offset + v.evaluate(multipliers, gradient);
            if (value < best.value) best = { value, multipliers: [...multipliers], design: v.design.slice(held) };
            return value;
          },
          hessian: () => v.hessian(),
        };
        const options = {
          lower: start.map(() => 0),
          upper: start.map(() => MOST_MULTIPLIER),
          evaluations: EVALUATIONS[effort],
          tolerance: effort === 'converge' ? 1e-12 : 1e-4,
          shouldStop: () => best.value <= target || request.shouldStop(),
        };
        const kinked = top < held + node.count;
        for (const width of rows.length === 0 ? [] : kinked ? WIDTHS[effort] : [0]) {
          v.smoothing = width;
          start = minimize(minimizer, tracked, start, options).x;
        }
        v.smoothing = 0;
        if (rows.length === 0 || (kinked && best.value > target)) tracked.evaluate(start, []);
        if (!Number.isFinite(best.value)) return { status: 'failed', reason: 'the eigenvalues did not converge' };
        const multipliers = new Array<number>(problem.rows.length + 1).fill(0);
        rows.forEach((row, r) => (multipliers[row.id] = best.multipliers[r]));
        return {
          status: 'cut',
          constant: best.value,
          weights: new Float64Array(node.free.length),
          point: best.design,
          warm: { columns: [], multipliers },
        };
      },
    };
  },
};
