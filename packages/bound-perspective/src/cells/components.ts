import { range, seededRandom } from '@entropick/core';
import {
  multiply,
  submatrix,
  entrywise,
  forwardSolve,
  gram,
  cholesky,
  type Matrix,
  scale,
  symmetricEigen,
  transpose,
  type Workspace,
} from '@entropick/linalg';
import { addGramSteps, choleskySteps, crossProductSteps, type Steps } from '@entropick/linalg/internal';
import { COMPONENTS } from './tuning.js';

/** The targets' covariance T is at most tail·I + Σ (level − tail)₊·v·vᵀ, over the orthonormal columns v of `vectors`. */
export interface Components {
  readonly vectors: Matrix;
  /** They descend. */
  readonly levels: Float64Array;
  readonly tail: number;
}

export function randomise(out: Matrix, rows: number, columns: number, random: () => number): Matrix {
  const { data, stride } = out.resize(rows, columns);
  for (let i = 0; i < rows; i++)
    for (let k = 0, bits = 0; k < columns; k++, bits >>= 1) {
      if (k % 24 === 0) bits = Math.floor(random() * 2 ** 24);
      data[i * stride + k] = 2 * (bits & 1) - 1;
    }
  return out;
}

/** Cholesky QR. A first pass with a shift copes with dependent columns, and the later ones restore the digits. */
function* orthonormalise(basis: Matrix, passes: number, [small, wide]: Matrix[]): Steps<boolean> {
  for (let pass = 0; pass < passes; pass++) {
    gram(small, basis);
    for (let l = 0; pass === 0 && l < small.rows; l++) small.set(l, l, small.get(l, l) * (1 + 1e-12));
    if (!cholesky(small)) return false;
    transpose(basis, forwardSolve(small, transpose(wide, basis)));
    yield;
  }
  return true;
}

/**
 * In the orthonormal `basis` Q and its complement, T = [Θ Rᵀ; R ·], where R = T·Q − Q·Θ. Putting tail·I in the last
 * corner only raises that. Each eigenpair (λ, [a; b]) above the tail then gives the vector Q·a + R·a/(λ − tail).
 */
function* fromAbove(
  vectors: Matrix,
  basis: Matrix,
  image: Matrix,
  workspace: Workspace,
): Steps<Components | undefined> {
  const [theta, root, whole, turn, values, wide] = range(6).map(() => workspace.matrix());
  const k = basis.columns;
  gram(theta, basis, image);
  if (!symmetricEigen(values, null, theta)) return undefined;
  const greatest = values.data[0];
  const tail = Math.max(values.data[Math.floor(COMPONENTS.trustedShare * k)], 1e-6 * greatest);
  const residuals = entrywise(image, 1, -1, multiply(wide, basis, theta), null);
  yield;
  if (!cholesky(gram(root, residuals).addToDiagonal(1e-14 * greatest ** 2))) return undefined;
  whole
    .resize(2 * k, 2 * k)
    .fill(0)
    .addToDiagonal(tail);
  for (let i = 0; i < k; i++) {
    whole.row(i).set(theta.row(i));
    for (let l = i; l < k; l++) {
      whole.set(k + i, l, root.get(i, l));
      whole.set(l, k + i, root.get(i, l));
    }
  }
  if (!symmetricEigen(values, turn, whole)) return undefined;
  yield;
  const levels = values.toValues().filter((level, l) => l === 0 || level > 1.01 * tail);
  const a = transpose(theta, submatrix(root, turn, range(levels.length), range(k)));
  multiply(vectors, basis, a);
  scale(
    a,
    a,
    null,
    values.load(
      levels.map((level) => 1 / (level - tail)),
      1,
      levels.length,
    ),
  );
  entrywise(vectors, 1, 1, multiply(wide, residuals, a), null);
  const independent = yield* orthonormalise(vectors, 2, [root, wide]);
  for (const matrix of [whole, turn, wide]) matrix.release();
  return independent ? { vectors, levels, tail: 1.01 * tail } : undefined;
}

/** The leading principal components, by subspace iteration. They are only an estimate until they are confirmed. */
export function* estimateComponents(
  t: Matrix,
  wanted: number,
  workspace: Workspace,
): Steps<Components | undefined> {
  const [vectors, basis, image, small, turn, values] = range(6).map(() => workspace.matrix());
  if (t.rows <= Math.min(600, 3 * wanted)) {
    if (!symmetricEigen(values, turn, t)) return undefined;
    const count = Math.min(wanted, t.rows);
    transpose(vectors, turn.resize(count, t.rows));
    return {
      vectors,
      levels: values.row(0).slice(0, count),
      tail: count < t.rows ? Math.max(0, values.data[count]) : 0,
    };
  }
  const start = randomise(vectors, t.rows, wanted, seededRandom(1));
  yield* crossProductSteps(image, t, start);
  // A trace of the random start keeps the columns independent where T has a low rank.
  const trace = range(t.rows).reduce((sum, j) => sum + t.get(j, j), 0);
  for (let power = 1; power < COMPONENTS.powers; power++) {
    entrywise(entrywise(basis, 0, 1, image, null), 1, (1e-7 * trace) / Math.sqrt(t.rows), start, null);
    if (!(yield* orthonormalise(basis, power === COMPONENTS.powers - 1 ? 3 : 1, [small, turn]))) return undefined;
    yield* crossProductSteps(image, t, basis);
  }
  const components = yield* fromAbove(vectors, basis, image, workspace);
  for (const matrix of [basis, image, small, turn]) matrix.release();
  return components;
}

/**
 * The estimate, raised until a Cholesky factor proves its inequality with `margin` to spare for rounding.
 * `freshTargets` gives a copy of T to overwrite.
 */
export function* confirmed(
  { vectors, levels, tail }: Components,
  freshTargets: () => Matrix,
  margin: number,
  workspace: Workspace,
): Steps<Components | undefined> {
  const roots = workspace.from([levels.map((level) => Math.sqrt(Math.max(0, level - tail)))]);
  const rows = transpose(workspace.matrix(), vectors);
  scale(rows, rows, roots, null);
  for (const slack of COMPONENTS.slacks) {
    const t = freshTargets();
    yield* addGramSteps(entrywise(t, 0, -1, t, null).addToDiagonal((1 + slack) * tail + margin), rows);
    if (!(yield* choleskySteps(t))) continue;
    const raised = slack * tail + 2 * margin;
    rows.release();
    return { vectors, levels: levels.map((level) => Math.max(level, tail) + raised), tail: tail + raised };
  }
  return undefined;
}
