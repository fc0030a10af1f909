import type { Dense } from '@entropick/core';
import {
  addGram,
  cholesky,
  copy,
  invert,
  type Matrix,
  operationCount,
  solveFactored,
  submatrix,
  Workspace,
} from '@entropick/linalg';
import type { Pace } from '../source/pace.js';

const BLOCK = 512;
const MOST_ROUNDS = 500;
/** About half a minute. */
const MOST_WORK = 5e11;
/** A multiplication takes about this share of the time in which a cell is read. */
const CELLS_PER_PRODUCT = 1e-3;
const TOLERANCE = 1e-8;
/** On unit variances: keeps the inverse finite where there are fewer readings than sites. */
const RIDGE = 1e-9;
/** Where the readings leave no variance, the ridge and the last step leave up to this share. */
export const EM_NOISE: number = 10 * TOLERANCE;

/** out += Σ (row − mean)(row − mean)ᵀ. */
export async function addScatter(
  out: Matrix,
  { values, rows, columns: n }: Dense,
  mean: Float64Array,
  block: Matrix,
  pace: Pace,
): Promise<void> {
  for (let first = 0; first < rows; first += BLOCK) {
    const { data, stride, rows: count } = block.resize(Math.min(BLOCK, rows - first), n);
    for (let t = 0; t < count; t++)
      for (let j = 0; j < n; j++) data[t * stride + j] = values[(first + t) * n + j] - mean[j];
    addGram(out, block, 1);
    if (pace.spend(count * n * (n + 30) * CELLS_PER_PRODUCT)) await pace.pause();
  }
}

export function columnMeans({ values, rows, columns: n }: Dense): Float64Array {
  const [sums, counts] = [new Float64Array(n), new Float64Array(n)];
  for (let t = 0; t < rows; t++) {
    for (let j = 0; j < n; j++) {
      if (Number.isNaN(values[t * n + j])) continue;
      sums[j] += values[t * n + j];
      counts[j]++;
    }
  }
  return sums.map((sum, j) => sum / counts[j]);
}

function gapPatterns({ values, rows, columns: n }: Dense): { gaps: number[]; times: number[] }[] {
  const patterns = new Map<string, { gaps: number[]; times: number[] }>();
  for (let t = 0; t < rows; t++) {
    const gaps: number[] = [];
    for (let j = 0; j < n; j++) if (Number.isNaN(values[t * n + j])) gaps.push(j);
    if (gaps.length === 0) continue;
    const key = gaps.join();
    (patterns.get(key) ?? patterns.set(key, { gaps, times: [] }).get(key)!).times.push(t);
  }
  return [...patterns.values()];
}

/**
 * The Gaussian maximum-likelihood covariance, by the EM algorithm of Dempster, Laird and Rubin. The data
 * must be near zero mean and unit variance. Their gaps are left holding their expected values.
 */
export async function expectationMaximisation(
  data: Dense,
  pace: Pace,
): Promise<{ covariance: Float64Array; converged: boolean }> {
  const { values, rows, columns: n } = data;
  const patterns = gapPatterns(data);
  for (let at = 0; at < values.length; at++) if (Number.isNaN(values[at])) values[at] = 0;
  const workspace = new Workspace();
  try {
    const [covariance, precision, next, factor, spread, pull, block] = Array.from({ length: 7 }, () =>
      workspace.matrix(),
    );
    const centred = new Float64Array(n);
    const deadline = operationCount() + MOST_WORK;
    let mean: Float64Array = new Float64Array(n);
    let change = Infinity;
    covariance.setIdentity(n);
    for (let round = 0; change > TOLERANCE && round < MOST_ROUNDS && operationCount() < deadline; round++) {
      for (let ridge = RIDGE; invert(precision, copy(precision, covariance).addToDiagonal(ridge)) === -Infinity;)
        ridge *= 100;
      next.resize(n, n).fill(0);
      const { data: k, stride } = precision;
      // With K = Σ⁻¹, the gaps M given the rest have mean −K_MM⁻¹·K_MO·(x − μ) and covariance K_MM⁻¹.
      for (const { gaps, times } of patterns) {
        if (invert(spread, submatrix(factor, precision, gaps)) === -Infinity || !cholesky(factor)) continue;
        for (let a = 0; a < gaps.length; a++)
          for (let b = 0; b < gaps.length; b++)
            next.data[gaps[a] * stride + gaps[b]] += times.length * spread.get(a, b);
        const shift = pull.resize(1, gaps.length).data;
        for (const t of times) {
          for (let j = 0; j < n; j++) centred[j] = values[t * n + j] - mean[j];
          for (const j of gaps) centred[j] = 0;
          for (let a = 0; a < gaps.length; a++) {
            let sum = 0;
            for (let j = 0, start = gaps[a] * stride; j < n; j++) sum -= k[start + j] * centred[j];
            shift[a] = sum;
          }
          solveFactored(factor, pull);
          for (let a = 0; a < gaps.length; a++) values[t * n + gaps[a]] = mean[gaps[a]] + shift[a];
        }
        if (pace.spend(20 + gaps.length * (times.length * n * 10 + gaps.length ** 2) * CELLS_PER_PRODUCT))
          await pace.pause();
      }
      await addScatter(next, data, (mean = columnMeans(data)), block, pace);
      change = 0;
      for (let i = 0; i < n; i++) {
        for (let j = 0; j < n; j++) {
          change = Math.max(change, Math.abs(next.get(i, j) / rows - covariance.get(i, j)));
          covariance.set(i, j, next.get(i, j) / rows);
        }
      }
      if (pace.spend(n ** 3 * CELLS_PER_PRODUCT)) await pace.pause();
    }
    return { covariance: covariance.toValues(), converged: change < 1e-4 };
  } finally {
    workspace.release();
  }
}
