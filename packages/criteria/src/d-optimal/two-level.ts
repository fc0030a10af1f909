import { type Dense, range } from '@entropick/core';

/** A column of ±1, by position among the allowed runs. */
type Signs = Int8Array;
/** A stride through the runs that meets every kind early, whatever order a grid is in. */
const SAMPLE = { runs: 64, stride: 0.618033988749895 };

/** The column's value in each cell that the factors' signs mark out; undefined where a cell holds two values. */
function cellValues(
  column: (run: number) => number,
  factors: readonly Signs[],
  runs: Iterable<number>,
): number[] | undefined {
  const cells: number[] = [];
  for (const run of runs) {
    let cell = 0;
    for (const signs of factors) cell = 2 * cell + Number(signs[run] > 0);
    if ((cells[cell] ??= column(run)) !== column(run)) return undefined;
  }
  return cells;
}

/** The logarithm of the squared mean of these, rounded up. */
function logSquaredMean(parts: readonly number[]): number {
  const sum = parts.reduce((total, part) => total + part, 0);
  const magnitude = parts.reduce((total, part) => total + Math.abs(part), 0);
  return 2 * Math.log((Math.abs(sum) + parts.length * Number.EPSILON * magnitude) / parts.length) + 1e-13;
}

/**
 * What recoding a model to ±1 takes from every score, or undefined where that cannot be done. Each column must be a
 * multiple of a ±1 column plus a mix of the earlier ones. That holds for a constant; and after a constant for a column
 * of two values, and for one that two such columns determine, as their product does in any units.
 */
export function twoLevelOffset({ values, columns: k }: Dense, allowed: readonly number[]): number | undefined {
  const n = allowed.length;
  const sample = range(SAMPLE.runs).map((i) => Math.floor(n * ((i * SAMPLE.stride) % 1)));
  const columnOf =
    (term: number) =>
    (run: number): number =>
      values[allowed[run] * k + term];
  const intercept = range(k).find((term) => cellValues(columnOf(term), [], allowed.keys()));
  const factors: Signs[] = [];

  const asProduct = (column: (run: number) => number): number | undefined => {
    for (let i = 0; i < factors.length; i++) {
      for (let j = 0; j < i; j++) {
        const pair = [factors[i], factors[j]];
        const cells = cellValues(column, pair, sample) && cellValues(column, pair, allowed.keys());
        if (cells && Object.keys(cells).length === 4)
          return logSquaredMean([cells[0], -cells[1], -cells[2], cells[3]]);
      }
    }
    return undefined;
  };
  const asFactor = (column: (run: number) => number): number | undefined => {
    const signs = new Int8Array(n);
    const first = column(0);
    let second = first;
    for (let run = 0; run < n; run++) {
      const value = column(run);
      if (value !== first && second !== first && value !== second) return undefined;
      if (value !== first) second = value;
      signs[run] = value === first ? 1 : -1;
    }
    if (intercept === undefined && first !== -second) return undefined;
    if (intercept !== undefined) factors.push(signs);
    return logSquaredMean([first, -second]);
  };

  let offset = 0;
  for (let term = 0; term < k; term++) {
    const column = columnOf(term);
    const part = term === intercept ? logSquaredMean([column(0)]) : (asProduct(column) ?? asFactor(column));
    if (part === undefined) return undefined;
    offset += part;
  }
  return offset;
}
