import { type BoundProvider, range } from '@entropick/core';
import { minimize, ScaledSpectrum } from '@entropick/optimize';
import { declineSingular } from './singular.js';

const EVALUATIONS = { node: 15, root: 100, converge: 1500 };

/** v(γ, π) = Σ ln λ_l − Σ ln ν_l + πᵀb, over the s largest of C scaled by γ − Aᵀπ and the s smallest of C_T scaled by γ. */
export const remoteSpectral: BoundProvider<'remote', 'remote-spectral'> = {
  kind: 'bound',
  name: 'remote-spectral',
  description: "Williams's eigenvalue bound for remote sampling, minimised over scales and multipliers",
  needs: ['remote'],
  branching: 'largest',
  create({ problem, workspace, minimizer = 'lbfgsb' }) {
    const plain = new ScaledSpectrum(workspace);
    const given = new ScaledSpectrum(workspace);
    return {
      bound(data, { node, rows, warm, effort, target, shouldStop }) {
        const n = node.free.length;
        const [largest, smallest]: number[][] = [[], []];
        let best = { value: Infinity, at: [] as readonly number[], design: [] as number[] };
        const evaluate = (at: readonly number[], gradient: number[]): number => {
          const gamma = at.slice(0, n);
          const priced = [...gamma];
          let value = data.offset;
          rows.forEach(({ positions, values, rhs }, r) => {
            value += at[n + r] * (rhs + 1e-14 * (1 + Math.abs(rhs)));
            positions.forEach((j, i) => (priced[j] -= at[n + r] * values[i]));
          });
          if (!plain.decompose(data.matrix, priced) || !given.decompose(data.givenTargets, gamma)) return Infinity;
          value += plain.logSum(0, node.count, 1, largest) - given.logSum(n - node.count, n, -1, smallest);
          for (let j = 0; j < n; j++) gradient[j] = largest[j] - smallest[j];
          rows.forEach(
            ({ positions, values, rhs }, r) =>
              (gradient[n + r] = positions.reduce((sum, j, i) => sum - values[i] * largest[j], rhs)),
          );
          if (value < best.value) best = { value, at, design: [...largest] };
          return value;
        };
        const gamma = warm?.columns[0] ?? range(n).map((j) => -Math.log(data.matrix.get(j, j)));
        minimize(minimizer, { evaluate }, [...gamma, ...rows.map((row) => warm?.multipliers[row.id] ?? 0)], {
          lower: [...gamma.map(() => -Infinity), ...rows.map(() => 0)],
          upper: [...gamma.map(() => Infinity), ...rows.map(() => 500)],
          evaluations: EVALUATIONS[effort],
          tolerance: effort === 'converge' ? 1e-12 : 1e-4,
          shouldStop: () => best.value <= target || shouldStop(),
        });
        if (!Number.isFinite(best.value)) return declineSingular(data.givenTargets);
        const multipliers = problem.rows.map(() => 0);
        rows.forEach((row, r) => (multipliers[row.id] = best.at[n + r]));
        return {
          status: 'cut',
          constant: best.value,
          weights: new Float64Array(n),
          point: best.design,
          warm: { columns: [best.at.slice(0, n)], multipliers },
        };
      },
    };
  },
};
