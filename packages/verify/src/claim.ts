import { demand, LIMITS, Unreadable } from './errors.js';

/** No allowed subset whose submatrix is positive definite has a log-determinant above `bound`. */
export interface Claim {
  readonly covariance: readonly (readonly number[])[];
  readonly size: number;
  readonly rows: readonly { readonly coefficients: readonly number[]; readonly limit: number }[];
  readonly include: readonly number[];
  readonly exclude: readonly number[];
  readonly subset: readonly number[];
  readonly bound: number;
}

/** Between these, no product of variances leaves the range in which doubles err by a fixed share. */
const VARIANCES = { least: 1e-100, most: 1e100 };

export function numbersIn(list: unknown, length: number, name: string): number[] {
  demand(
    Array.isArray(list) && list.length === length && list.every(Number.isFinite),
    `"${name}" must be ${length} finite numbers`,
  );
  return list;
}

/** Different members of `among`. */
export function indicesIn(list: unknown, among: readonly number[], name: string): number[] {
  const left = new Set(among);
  demand(
    Array.isArray(list) && list.every((j) => left.delete(j)),
    `"${name}" must list free candidates, each once`,
  );
  return list;
}

export function claimIn(line: unknown): Claim {
  const { format, version, covariance, size, rows = [], include = [], exclude = [], subset, bound } = Object(line);
  if (format !== 'entropick-certificate') throw new Unreadable('this is no certificate');
  if (version !== 1)
    throw new Unreadable(
      `its version is ${JSON.stringify(version)?.slice(0, 20)}, and this checker reads version 1`,
    );
  demand(Array.isArray(covariance), '"covariance" must be a list of rows');
  const n = covariance.length;
  if (n > LIMITS.order) throw new Unreadable(`its ${n} candidates are past the limit of ${LIMITS.order}`);
  const all = covariance.map((_, j) => j);
  for (const i of all) {
    const row = numbersIn(covariance[i], n, `covariance[${i}]`);
    demand(
      row.every((entry, j) => j >= i || entry === covariance[j][i]),
      `the covariance is not symmetric in row ${i}`,
    );
    if (row[i] > 0 && (row[i] < VARIANCES.least || row[i] > VARIANCES.most))
      throw new Unreadable(
        `the variance in row ${i} is outside the limits of ${VARIANCES.least} and ${VARIANCES.most}`,
      );
  }
  demand(Array.isArray(rows), '"rows" must be a list');
  for (const row of rows) numbersIn([...numbersIn(row?.coefficients, n, 'coefficients'), row.limit], n + 1, 'rows');
  demand(Number.isFinite(bound), '"bound" must be a finite number');
  demand(indicesIn(subset, all, 'subset').length === size, '"subset" must have "size" members');
  demand(
    indicesIn(include, all, 'include').every((j) => subset.includes(j)),
    'the subset lacks an included candidate',
  );
  demand(
    indicesIn(exclude, all, 'exclude').every((j) => !subset.includes(j)),
    'the subset has an excluded candidate',
  );
  return { covariance, size, rows, include, exclude, subset, bound };
}
