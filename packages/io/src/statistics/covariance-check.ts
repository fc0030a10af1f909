import { type Dense, InputError, type Noise, range } from '@entropick/core';
import { mention, say, type Text } from '@entropick/core/internal';
import { gram, type Matrix, scale, symmetricEigen, Workspace } from '@entropick/linalg';
import { choleskySteps, type Steps } from '@entropick/linalg/internal';
import { quoted } from '../table/numbers.js';
import type { Session } from '../source/session.js';
import { noiseOf, roundingOf, storedPrecision } from './stored-precision.js';

export interface NamedMatrix {
  /** Where it came from, for messages. */
  readonly place: string;
  readonly matrix: Dense;
  readonly names?: string[];
}

/** In correlation units: what floating point alone explains. */
const NOISE = 1e-10;
const MOST_EIGEN_ORDER = 1000;
/** A panel of the factor takes about as long as reading this many cells for each row. */
const CELLS_PER_PANEL = 32;

/** One triangle of exact zeros stands for the other's mirror image. */
export function mirrorIfTriangular({ values, rows: n }: Dense): boolean {
  const zero = (upper: boolean): boolean =>
    range(n).every((i) =>
      values.subarray(upper ? i * n + i + 1 : i * n, upper ? (i + 1) * n : i * n + i).every((value) => value === 0),
    );
  // A lone entry without its mirror image is more likely a slip.
  if (zero(true) === zero(false) || values.filter((value, at) => value !== 0 && at % (n + 1) > 0).length < 2)
    return false;
  for (let i = 0; i < n; i++)
    for (let j = 0; j < i; j++) values[i * n + j] = values[j * n + i] += values[i * n + j];
  return true;
}

function loadCorrelation(out: Matrix, { values, rows: n }: Dense, roots: Float64Array): Matrix {
  const { data, stride } = out.resize(n, n);
  const inverses = roots.map((root) => (root > 0 ? 1 / root : 0));
  for (let i = 0; i < n; i++)
    for (let j = 0; j < n; j++) data[i * stride + j] = values[i * n + j] * inverses[i] * inverses[j];
  return out;
}

/** Sets negative eigenvalues to zero, or for a large matrix raises the diagonal. Returns the largest change in a correlation. */
function* repair(matrix: Dense, roots: Float64Array, workspace: Workspace, r: Matrix): Steps<number> {
  const { values, rows: n } = matrix;
  if (n > MOST_EIGEN_ORDER) {
    let shift = 1e-8;
    while (!(yield* choleskySteps(loadCorrelation(r, matrix, roots).addToDiagonal(shift)))) shift *= 5;
    for (let j = 0; j < n; j++) values[j * (n + 1)] *= 1 + shift;
    return shift;
  }
  const [levels, vectors, clipped] = [workspace.vector(), workspace.matrix(), workspace.matrix()];
  symmetricEigen(levels, vectors, loadCorrelation(r, matrix, roots));
  for (let l = 0; l < n; l++) levels.data[l] = Math.sqrt(Math.max(0, levels.data[l]));
  gram(clipped, scale(vectors, vectors, levels, null));
  let change = 0;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      change = Math.max(change, Math.abs(clipped.get(i, j) - r.get(i, j)));
      values[i * n + j] = values[j * n + i] = clipped.get(i, j) * roots[i] * roots[j];
    }
  }
  return change;
}

/** Makes the matrix symmetric and positive semidefinite in place, if rounding explains why it is not; else refuses it. Returns the noise of that rounding. */
export async function checkCovariance(
  { place, matrix, names }: NamedMatrix,
  session: Session,
): Promise<Noise | undefined> {
  const { values, rows: n } = matrix;
  const at = (i: number, j: number): string =>
    names ? `(${quoted(names[i])}, ${quoted(names[j])})` : `(row ${i + 1}, column ${j + 1})`;
  const indefinite = (cause: Text): InputError =>
    new InputError(
      say`${place}: the matrix is not positive semidefinite, as a covariance must be: ${cause}`,
      undefined,
      'not-a-covariance',
    );
  const negative = range(n).find((j) => values[j * (n + 1)] < 0);
  if (negative !== undefined)
    throw indefinite(`the variance at ${at(negative, negative)} is negative. Correct it.`);
  if (mirrorIfTriangular(matrix))
    session.note('mirrored', `${place}: one triangle is all zeros, so the other was mirrored onto it.`);
  const roots = Float64Array.from(range(n), (j) => Math.sqrt(values[j * (n + 1)]));
  const stored = storedPrecision(matrix);
  const rounding = roundingOf(stored, roots);
  let asymmetry = 0;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const below = values[i * n + j];
      const above = values[j * n + i];
      const typical = roots[i] * roots[j];
      if (below !== above) {
        const difference = Math.abs(below - above) / typical;
        if (difference > 2.001 * rounding(i, j))
          throw new InputError(
            `${place}: the matrix is not symmetric: the entry at ${at(i, j)} is ${below}, and that at ${at(j, i)} is ${above}. Correct one, or give one triangle only.`,
            undefined,
            'not-a-covariance',
          );
        asymmetry = Math.max(asymmetry, difference);
        values[i * n + j] = values[j * n + i] = below / 2 + above / 2;
      }
      if (Math.abs(below) > typical * 1.02)
        throw indefinite(`the entry at ${at(i, j)} implies a correlation beyond ±1. Correct it.`);
    }
  }
  if (asymmetry > NOISE)
    session.note(
      'repaired',
      `${place}: repaired rounding: mirrored entries differed by up to ${asymmetry.toPrecision(2)} in correlation, and were averaged.`,
    );
  function* makeSemidefinite(workspace: Workspace): Steps<boolean> {
    const r = workspace.matrix();
    if (yield* choleskySteps(loadCorrelation(r, matrix, roots).addToDiagonal(NOISE))) return false;
    loadCorrelation(r, matrix, roots);
    // Independent errors of size e move an eigenvalue by about e·√n.
    for (let i = 0; i < n; i++) {
      r.set(i, i, r.get(i, i) + 2 * Math.sqrt(range(n).reduce((sum, j) => sum + rounding(i, j) ** 2, 0)));
      if (i % 64 === 63) yield;
    }
    if (!(yield* choleskySteps(r)))
      throw indefinite(
        say`it has a negative eigenvalue that rounding cannot explain. If it was estimated pair by pair, give the readings to ${mention('observations')} instead.`,
      );
    const change = yield* repair(matrix, roots, workspace, r);
    session.note(
      'repaired',
      `${place}: repaired rounding: the matrix was slightly indefinite, and no correlation was moved by more than ${change.toPrecision(2)}.`,
    );
    return true;
  }
  const workspace = new Workspace();
  try {
    return noiseOf(
      matrix,
      stored,
      roots,
      await session.pace.through(makeSemidefinite(workspace), CELLS_PER_PANEL * n),
    );
  } finally {
    workspace.release();
  }
}
