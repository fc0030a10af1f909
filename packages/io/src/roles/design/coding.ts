// Coded units: numeric factors run from −1 to 1, and categorical ones have orthogonal contrasts of mean square 1.
import { range } from '@entropick/core';
import { dot } from '../../statistics/basis.js';
import type { Mixture } from './mixture.js';
import { type Contrasts, type Covariates, type ModelColumn, someRows } from './model.js';

/** Helmert's: each level against the mean of those before it. */
export const helmert: Contrasts = (count) =>
  range(count - 1).map((last) => {
    const unit = Math.sqrt(count / ((last + 1) * (last + 2)));
    return (level) => (level <= last ? -unit : Number(level === last + 1) * (last + 1) * unit);
  });

function extremes(values: Iterable<number>): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return [low, high];
}

/**
 * The same runs in coded units, by the range of the first `offered` of them. A mixture's components become
 * pseudo-components: what each has above its least amount, as a share of what all have.
 */
export function inCodedUnits(candidates: Covariates, offered: number, mixture?: Mixture): Covariates {
  const known = new Map<number, Float64Array>();
  const rangeOf = (column: number): [number, number] => extremes(candidates.numbers(column).subarray(0, offered));
  const code = (column: number): Float64Array => {
    const [low, high] = rangeOf(column);
    const spare =
      mixture?.components.includes(column) &&
      mixture.components.reduce((left, j) => left - rangeOf(j)[0], mixture.total);
    if (spare) return candidates.numbers(column).map((value) => (value - low) / spare);
    return candidates
      .numbers(column)
      .map((value) => (high > low ? (value - low - (high - value)) / (high - low) : value));
  };
  return {
    table: candidates.table,
    rows: candidates.rows,
    isText: (column) => candidates.isText(column),
    levels: (column) => candidates.levels(column),
    numbers: (column) => known.get(column) ?? known.set(column, code(column)).get(column)!,
  };
}

/** A model in the units in which a design's worth is stated. */
export interface CodedModel {
  readonly terms: readonly string[];
  row(candidate: number): number[];
  /** What each term was divided by, where its coefficient has a meaning in the user's own units. */
  readonly units?: readonly number[];
  readonly hasIntercept: boolean;
  /** Among the terms: the main effects, and the pairs of them whose interaction the model lacks. */
  readonly mainEffects: readonly number[];
  readonly leftOut: readonly (readonly [number, number])[];
}

/** Whether each of the `own` columns is a mix of the `coded` ones, on a sample of the candidates. */
export function spansSame(own: readonly ModelColumn[], coded: readonly ModelColumn[], count: number): boolean {
  const rows = someRows(count, 200 + 3 * own.length);
  const basis: number[][] = [];
  /** What the basis leaves of a column, at unit length; undefined where that is only rounding. */
  const remainder = ({ value }: ModelColumn): number[] | undefined => {
    const rest = rows.map(value);
    const length = Math.sqrt(dot(rest, rest));
    for (const other of [...basis, ...basis]) {
      const overlap = dot(rest, other);
      for (let i = 0; i < rest.length; i++) rest[i] -= overlap * other[i];
    }
    const left = Math.sqrt(dot(rest, rest));
    return left <= 1e-9 * length ? undefined : rest.map((entry) => entry / left);
  };
  for (const column of coded) {
    const next = remainder(column);
    if (next) basis.push(next);
  }
  return own.length === coded.length && own.every((column) => !remainder(column));
}

/** The column itself from −1 to 1, or without `centre` at a largest size of 1. */
export function rescaled(column: ModelColumn, count: number, centre: boolean): ModelColumn & { unit: number } {
  const [low, high] = extremes(someRows(count, 20_000).map(column.value));
  const middle = centre && high > low ? (low + high) / 2 : 0;
  const unit = Math.max(high - middle, middle - low) || 1;
  return { ...column, value: (row) => (column.value(row) - middle) / unit, unit };
}

export function codedModel(columns: readonly ModelColumn[], units?: readonly number[]): CodedModel {
  const plain = columns.map(({ isPlain, reads }) => (isPlain ? reads.toSorted((a, b) => a - b) : []));
  const mainEffects = range(columns.length).filter((j) => plain[j].length === 1);
  const held = new Set(plain.map(String));
  const lacks = (i: number, j: number): boolean =>
    plain[i][0] !== plain[j][0] && !held.has(String([...plain[i], ...plain[j]].sort((a, b) => a - b)));
  return {
    terms: columns.map(({ label }) => label),
    row: (candidate) => columns.map(({ value }) => value(candidate)),
    units,
    hasIntercept: columns[0].reads.length === 0,
    mainEffects,
    leftOut: mainEffects.flatMap((i) =>
      mainEffects.filter((j) => j > i && lacks(i, j)).map((j) => [i, j] as const),
    ),
  };
}
