// A design problem on a grid of factors, in a form that needs no list of the runs.
import { type Dense, range, seededRandom } from '@entropick/core';
import { aOptimal, dOptimal, iOptimal } from '@entropick/criteria';
import type { Dataset } from '@entropick/io';
import type { FactorGrid, GridColumn, Run } from '@entropick/io/internal';
import { dot } from '@entropick/linalg/internal';
import { cholesky, withWorkspace } from '@entropick/linalg';
import { blockSizesOf } from '../conditions/condition.js';
import type { Formulation } from '../problem/formulation.js';
import { localBasis, meanProduct, type Measure, Table } from './tables.js';

type Square = readonly (readonly number[])[];

/** A run has one more entry than there are factors: its block. All matrices are in the basis of `columns`. */
export interface GridProblem {
  readonly grid: FactorGrid;
  /** Equal shares for the levels that some run has. */
  readonly uniform: Measure;
  readonly columns: readonly GridColumn[];
  /** The same columns, unless one reads too many factors for a table. */
  readonly tables?: readonly Table[];
  /** What the change of basis took from a log-determinant. */
  readonly offset: number;
  /** The score is −ln tr(weights·M⁻¹), or without them ldet M. */
  readonly weights?: Square;
  /** The prior, and the rows of the runs in place. */
  readonly prior?: Square;
  readonly existing: readonly (readonly number[])[];
  /** The grid's runs that are in place already. Without blocks, they count towards the replicates. */
  readonly made: readonly Run[];
  /** A design without blocks has one. */
  readonly sizes: readonly number[];
  readonly varianceRatio: number;
  readonly hardFactors: readonly number[];
  readonly replicates: number;
  /** In the model's own units, where it is known: rows whose mean outer product is that of all the candidates. */
  region(): Dense | undefined;
}

const MOST_CELLS = { each: 50_000, all: 2e6 };

/** The tables, unless they are too large, or the model has no value at some combination that --where drops. */
function tabulated(columns: readonly GridColumn[], uniform: Measure): Table[] | undefined {
  const widths = uniform.map(({ length }) => length);
  const cells = columns.map(({ reads }) => reads.reduce((product, f) => product * widths[f], 1));
  if (Math.max(...cells) > MOST_CELLS.each || cells.reduce((a, b) => a + b) > MOST_CELLS.all) return undefined;
  const tables = columns.map(({ reads, value }) => new Table([], widths).over(reads, uniform, value));
  return tables.every(({ values }) => values.every(Number.isFinite)) ? tables : undefined;
}

/** Without tables, each column is only brought to a typical size of 1. */
function scaledBasis(
  columns: readonly GridColumn[],
  runs: readonly Run[],
): { columns: GridColumn[]; transform: Float64Array[] } {
  const sizes = columns.map(({ value }) => Math.hypot(...runs.map(value)) / Math.sqrt(runs.length) || 1);
  return {
    columns: columns.map(({ reads, value }, t) => ({ reads, value: (run) => value(run) / sizes[t] })),
    transform: sizes.map((size, t) => Float64Array.from(sizes, (_, j) => (j === t ? 1 / size : 0))),
  };
}

/** L·A·Lᵀ, for a symmetric A. */
export function congruent(transform: readonly Float64Array[], matrix: Square): number[][] {
  const rows = matrix.map((row) => Float64Array.from(row));
  const half = transform.map((own) => Float64Array.from(rows, (row) => dot(own, row)));
  return half.map((row) => transform.map((own) => dot(row, own)));
}

/** From moments in the basis: L⁻¹ times their Cholesky factor, as rows. */
function regionOf(moments: Square, transform: readonly Float64Array[]): Dense | undefined {
  const k = moments.length;
  return withWorkspace((workspace) => {
    const factor = workspace.from(moments);
    if (!cholesky(factor)) return undefined;
    const values = new Float64Array(k * k);
    for (let i = 0; i < k; i++) {
      const row = values.subarray(i * k, (i + 1) * k);
      for (let t = i; t < k; t++)
        row[t] = (Math.sqrt(k) * factor.get(i, t) - dot(transform[t], row)) / transform[t][t];
    }
    return { rows: k, columns: k, values };
  });
}

/** By their settings, since a sample need not hold the runs that they are named after. */
function runsMade({ design, names, existing = [] }: Dataset, grid: FactorGrid): Run[] {
  const levels = grid.factors.map(() => new Map<string | number, number>());
  for (const j of range(existing[0] ?? 0)) {
    const run = grid.runNamed(names.list[j])!;
    design!.run(j).forEach((cell, f) => levels[f].set(cell, run[f]));
  }
  return existing.map((j) => [...design!.run(j).map((cell, f) => levels[f].get(cell) ?? -1), 0]);
}

/** Undefined where the problem needs its list: for another criterion, or a model or a region that depends on all the runs. */
export function gridProblemOf(formulation: Formulation): GridProblem | undefined {
  const { question, terms, varianceRatio = 0, copies } = formulation;
  const { criterion, reductions, dataset } = question;
  const { design, existing: placed = [] } = dataset;
  const isKnown = [dOptimal, aOptimal, iOptimal].some((own) => own === criterion);
  const model = isKnown && !(design?.rootWeight && terms.length > 0) ? design?.onGrid?.model() : undefined;
  if (!model) return undefined;
  const { grid } = design!.onGrid!;
  const sizes = blockSizesOf(question) ?? [formulation.size - placed.length];
  const blocks = range(blockSizesOf(question) ? sizes.length + Math.sign(placed.length) : 1);
  const widths = [...grid.factors.map(({ levels }) => levels.length), blocks.length];
  const uniform: Measure = [...model.levels, blocks].map((levels, f) => {
    const shares = new Float64Array(widths[f]);
    for (const level of levels) shares[level] = 1 / levels.length;
    return shares;
  });
  const last = grid.factors.length;
  const raw = [
    ...model.columns,
    ...terms.map(({ value }): GridColumn => ({
      reads: [last],
      value: (run) => value({ candidate: 0, block: run[last] }),
    })),
  ];

  const given = tabulated(raw, uniform);
  const random = seededRandom(1);
  const basis = given && localBasis(given, uniform);
  const { columns, transform } = basis
    ? { columns: basis.tables, transform: basis.transform }
    : scaledBasis(
        raw,
        range(100).map((i) => [...grid.draw(random)!, i % blocks.length]),
      );
  const { matrix, prior } = design!;
  const k = matrix.columns;
  const rowOf = (candidate: number, block: number): number[] => {
    const own = Float64Array.of(
      ...matrix.values.subarray(candidate * k, (candidate + 1) * k),
      ...terms.map(({ value }) => value({ candidate, block })),
    );
    return transform.map((mix) => dot(mix, own));
  };
  const square = (entry: (i: number, j: number) => number): number[][] =>
    raw.map((_, i) => raw.map((__, j) => entry(i, j)));

  /** The runs in place count among the candidates, as they do in a list. */
  const moments = (): Square | undefined => {
    if (!basis || grid.isFiltered) return undefined;
    const others = placed.flatMap((candidate) => blocks.map((block) => rowOf(candidate, block)));
    const meanOver = (i: number, j: number): number =>
      others.reduce((sum, row) => sum + row[i] * row[j], 0) / blocks.length;
    const lower = square((i, j) => (j > i ? 0 : meanProduct(basis.tables[i], basis.tables[j], uniform)));
    const count = grid.combinations;
    return square(
      (i, j) => (count * lower[Math.max(i, j)][Math.min(i, j)] + meanOver(i, j)) / (count + placed.length),
    );
  };
  const ofPredictions = criterion === iOptimal ? moments() : undefined;
  if (criterion === iOptimal && !ofPredictions) return undefined;
  return {
    grid,
    uniform,
    columns,
    tables: basis?.tables,
    offset: -2 * range(raw.length).reduce((sum, t) => sum + Math.log(transform[t][t]), 0),
    weights:
      criterion === aOptimal ? square((i, j) => dot(transform[i], transform[j]) / raw.length) : ofPredictions,
    prior:
      prior &&
      congruent(
        transform,
        square((i, j) => (i < k && j < k ? prior.values[i * k + j] : 0)),
      ),
    existing: placed.map((candidate) => rowOf(candidate, blocks.length - 1)),
    made: blockSizesOf(question) ? [] : runsMade(dataset, grid),
    sizes,
    varianceRatio,
    hardFactors: reductions.find(({ hardFactors }) => hardFactors)?.hardFactors ?? [],
    replicates: copies,
    region() {
      const known = ofPredictions ?? moments();
      return known && regionOf(known, transform);
    },
  };
}
