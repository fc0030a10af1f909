import {
  type AnyCriterion,
  type CriterionInput,
  declaredOptions,
  type Dense,
  InputError,
  type Problem,
  range,
} from '@entropick/core';
import { cholesky, withWorkspace } from '@entropick/linalg';

/** A covariance, or for a design the model matrix, with a row for each run. */
export type PlainMatrix = readonly ArrayLike<number>[];

/** Candidates go by their index, from zero. */
export interface PlainQuestion extends Partial<
  Pick<CriterionInput, 'include' | 'exclude' | 'targets' | 'top' | 'options'>
> {
  readonly size: number;
}

/** As a share of the variances: how far from symmetric and from semidefinite rounding may have left a covariance. */
const ROUNDING = 1e-9;

function toDense(matrix: PlainMatrix): Dense {
  const columns = matrix?.[0]?.length;
  if (!columns) throw new InputError('The matrix must be a list of rows, each a list of numbers.');
  const values = new Float64Array(matrix.length * columns);
  matrix.forEach((row, i) => {
    if (row.length !== columns)
      throw new InputError(`Row ${i} has ${row.length} entries, and row 0 has ${columns}.`, undefined, 'ragged');
    const bad = range(columns).find((j) => !Number.isFinite(row[j]));
    if (bad !== undefined)
      throw new InputError(`The entry (${i}, ${bad}) is no finite number.`, undefined, 'not-a-number');
    values.set(row, i * columns);
  });
  return { rows: matrix.length, columns, values };
}

function checkCovariance({ rows: n, columns, values }: Dense): void {
  const refuse = (cause: string): never => {
    throw new InputError(`The matrix is no covariance: ${cause}.`, undefined, 'not-a-covariance');
  };
  if (n !== columns) refuse(`it has ${n} rows and ${columns} columns`);
  const deviations = range(n).map((j) => Math.sqrt(Math.abs(values[j * (n + 1)])) || 1);
  const correlations = values.map((value, at) => value / deviations[Math.floor(at / n)] / deviations[at % n]);
  const uneven = correlations.findIndex(
    (value, at) => Math.abs(value - correlations[(at % n) * n + Math.floor(at / n)]) > ROUNDING,
  );
  if (uneven >= 0) refuse(`the entry (${Math.floor(uneven / n)}, ${uneven % n}) differs from its mirror image`);
  if (
    !withWorkspace((workspace) =>
      cholesky(
        workspace
          .matrix()
          .load(correlations, n, n)
          .addToDiagonal(n * ROUNDING),
      ),
    )
  )
    refuse('it has a negative eigenvalue');
}

/**
 * The problem of choosing from a plain matrix, as the engine and the plugins take it. It has no constraints.
 * @example problemOf(entropy, [[2, 1], [1, 3]], 1)
 */
export function problemOf(criterion: AnyCriterion, matrix: PlainMatrix, question: number | PlainQuestion): Problem {
  const {
    size,
    include = [],
    exclude: barred = [],
    targets = [],
    top,
    options,
  } = typeof question === 'number' ? ({ size: question } as PlainQuestion) : question;
  const dense = toDense(matrix);
  const n = dense.rows;
  const exclude = [...barred, ...targets];
  const fixed = [...include, ...exclude];
  const stray = fixed.find((j, i) => !Number.isInteger(j) || j < 0 || j >= n || fixed.indexOf(j) < i);
  if (stray !== undefined)
    throw new InputError(`The index ${stray} must be from 0 to ${n - 1}, and be listed once.`);
  const [least, most] = [Math.max(1, include.length), n - exclude.length];
  if (!Number.isInteger(size) || size < least || size > most)
    throw new InputError(`The size must be a whole number from ${least} to ${most}, not ${size}.`, 'size');
  const isDesign = criterion.source === 'design';
  if (!isDesign) checkCovariance(dense);
  const defaults = declaredOptions(criterion).map(([key, option]) => [key, option.default]);
  const shape = { size, include: include.toSorted((a, b) => a - b), exclude, neutral: 0 };
  const data = criterion.prepare({
    ...shape,
    names: range(n).map(String),
    ...(isDesign ? { design: { matrix: dense, terms: range(dense.columns).map(String) } } : { covariance: dense }),
    targets,
    top,
    options: { ...Object.fromEntries(defaults), ...options },
  });
  return { ...shape, criterion: criterion.name, n, rows: [], copies: 1, data };
}
