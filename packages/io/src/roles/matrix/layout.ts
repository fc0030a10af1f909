import { type Dense, InputError, sharedDense } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { enforce, type Limits } from '../../source/limits.js';
import { isMissing } from '../../table/cells.js';
import type { Grid } from '../../table/grid.js';
import { quoted, UNCOMPUTED } from '../../table/numbers.js';
import type { NumberLine, Scan } from './scan.js';

export function notANumber(grid: Grid, lineNumber: number, column: number): InputError {
  let cell = '';
  for (const line of grid.lines()) if (line.number === lineNumber) cell = line.cells[column] ?? '';
  const cause = isMissing(cell)
    ? 'the entry is missing'
    : cell === UNCOMPUTED
      ? 'the formula has no stored value'
      : `${quoted(cell)} is not a number`;
  return new InputError(
    say`${grid.name}, line ${lineNumber}, column ${column + 1}: ${cause}. The matrix needs a number in every cell, or in one whole triangle; for a table of readings, use ${mention('observations')}.`,
    undefined,
    isMissing(cell) ? 'missing-value' : 'not-a-number',
  );
}

/** The lines as a full or triangular matrix, after `skip` cells of each; undefined where their lengths fit neither. */
export function assemble(
  grid: Grid,
  lines: readonly NumberLine[],
  values: Float64Array,
  skip: number,
  limits: Limits,
): Dense | undefined {
  const n = lines.length;
  const lengths = (expected: (row: number) => number): boolean =>
    n > 0 && lines.every((line, i) => line.length - skip === expected(i));
  const full = lengths(() => n);
  const packedUpper = !full && lengths((i) => n - i);
  if (!full && !packedUpper && !lengths((i) => i + 1)) return undefined;
  enforce(grid.name, 'rows of a matrix', n, limits.order);
  const entry = (i: number, j: number): number => values[lines[i].start + skip + j - (packedUpper ? i : 0)];
  const blank = (side: number): boolean =>
    lines.every((_, i) => lines.every((__, j) => Math.sign(j - i) !== side || Number.isNaN(entry(i, j))));
  const upperOnly = packedUpper || (full && n > 1 && blank(-1));
  const lowerOnly = !upperOnly && (!full || blank(1));
  const dense = sharedDense(n, n);
  for (let i = 0; i < n; i++) {
    for (let j = upperOnly ? i : 0; j < (lowerOnly ? i + 1 : n); j++) {
      const value = entry(i, j);
      if (Number.isNaN(value)) throw notANumber(grid, lines[i].number, skip + j - (packedUpper ? i : 0));
      dense.values[i * n + j] = value;
      if (upperOnly || lowerOnly) dense.values[j * n + i] = value;
    }
  }
  return dense;
}

/** Loose: it only tells a right guess at the layout from a wrong one. */
export function looksSymmetric({ rows: n, values }: Dense): boolean {
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      const typical = Math.sqrt(values[i * (n + 1)]) * Math.sqrt(values[j * (n + 1)]);
      if (!(Math.abs(values[i * n + j] - values[j * n + i]) <= 0.02 * typical)) return false;
    }
  }
  return true;
}

/** A matrix whose rows are wrapped over lines in a regular way, perhaps after a line with its order. */
export function unwrap(name: string, { lines: all, values: allValues }: Scan, limits: Limits): Dense | undefined {
  const declared = all[0].length <= 2 && all.length > 1 && allValues[0] ** 2 + all[0].length === allValues.length;
  const [lines, values] = declared ? [all.slice(1), allValues.subarray(all[0].length)] : [all, allValues];
  const n = Math.sqrt(values.length);
  if (!Number.isInteger(n) || values.some(Number.isNaN)) return undefined;
  const width = lines[0].length;
  const regular = lines.every(
    ({ start, length }, i) =>
      length === width ||
      (length < width && (i === lines.length - 1 || (start - lines[0].start + length) % n === 0)),
  );
  if (!regular) return undefined;
  enforce(name, 'rows of a matrix', n, limits.order);
  const dense = sharedDense(n, n);
  dense.values.set(values);
  return looksSymmetric(dense) ? dense : undefined;
}
