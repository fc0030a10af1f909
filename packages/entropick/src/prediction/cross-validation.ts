// How well a subset predicts times that its slopes were not estimated from. The subset itself stays.
import { type Dense, range } from '@entropick/core';
import { rowsAt } from '@entropick/criteria/internal';
import type { Dataset } from '@entropick/io';
import {
  addGram,
  cholesky,
  copy,
  crossProduct,
  gram,
  type Matrix,
  multiply,
  solveFactored,
  submatrix,
  withWorkspace,
  type Workspace,
} from '@entropick/linalg';
import { Predictor } from './predictor.js';

const FOLDS = 5;
/** A long record is thinned to about this many times, or so many for each member. Its slopes are then still well estimated. */
const MOST_TIMES = { plain: 5000, perMember: 50 };
/** Of many sites, an even sample is predicted: as many as this work allows, and at least `least`. Past `most` there is no figure. */
const SITES = { least: 30, work: 1e8, most: 4e9 };
/** A share of each variance that keeps a singular regression finite. */
const RIDGE = 1e-10;

type Training = NonNullable<Dataset['training']>;

const spread = <T>(list: readonly T[], most: number): T[] =>
  range(Math.min(most, list.length)).map((i) => list[Math.floor((i * list.length) / Math.min(most, list.length))]);

/** The members' readings, with each gap filled from the others that were read then. */
function filledMembers(dataset: Dataset, subset: readonly number[], rows: readonly number[][]): number[][] {
  if (!rows.some((row) => row.some(Number.isNaN))) return [...rows];
  const { covariance, features, weights } = dataset;
  const own = rowsAt(covariance ?? features!, subset).rows;
  const weightOf = (i: number): number => weights?.[subset[i]] ?? 1;
  const values = Float64Array.from(
    own.flatMap((row, i) => subset.map((j, k) => row[j] / weightOf(i) / weightOf(k))),
  );
  const block: Dense = { rows: subset.length, columns: subset.length, values };
  const predictor = new Predictor({ covariance: block }, range(subset.length));
  return rows.map((row) =>
    row.some(Number.isNaN) ? Array.from(predictor.predict(Float64Array.from(row))!.values) : row,
  );
}

/** Turns the products of [1, members] into a Cholesky factor, with the ridge that the shrinkage amounts to. */
function factorWithRidge(products: Matrix, { intensity, typical }: Training): boolean {
  const ridge = ((products.get(0, 0) - 1) * intensity * typical) / Math.max(1 - intensity, 1e-12);
  for (let i = 1; i < products.rows; i++) products.set(i, i, products.get(i, i) * (1 + RIDGE) + ridge || 1);
  return products.get(0, 0) > 0.5 && cholesky(products);
}

/** Each site's regression on the members, over those of `times` at which it was read. `y` is zero at its `gaps`. */
function slopesOver(
  times: readonly number[],
  { x, y, gaps }: { x: Matrix; y: Matrix; gaps: readonly (readonly number[])[] },
  training: Training,
  workspace: Workspace,
): Matrix {
  const [own, products, common, reduced, column] = range(5).map(() => workspace.matrix());
  gram(products, submatrix(own, x, times, null));
  const slopes = crossProduct(workspace.matrix(), own, submatrix(reduced, y, times, null));
  const regular = factorWithRidge(copy(common, products), training);
  const held = new Set(times);
  gaps.forEach((all, site) => {
    const missed = all.filter((time) => held.has(time));
    const solvable =
      missed.length === 0
        ? regular
        : factorWithRidge(addGram(copy(reduced, products), submatrix(own, x, missed, null), -1), training);
    column.load(
      Float64Array.from(range(slopes.rows), (i) => slopes.get(i, site)),
      1,
      slopes.rows,
    );
    if (solvable) solveFactored(missed.length === 0 ? common : reduced, column);
    for (let i = 0; i < slopes.rows; i++) slopes.set(i, site, solvable ? column.data[i] : 0);
  });
  return slopes;
}

/** By column of `readings`: its squares about the other folds' mean, and about their prediction from `members`. */
function squaresOver(
  readings: readonly Float64Array[],
  members: readonly number[][],
  training: Training,
): { before: Float64Array; after: Float64Array } {
  const times = range(members.length);
  const sites = range(readings[0].length);
  const [before, after] = [new Float64Array(sites.length), new Float64Array(sites.length)];
  const gaps = sites.map((site) => times.filter((time) => Number.isNaN(readings[time][site])));
  withWorkspace((outer) => {
    const x = outer.from(members.map((row) => [1, ...row]));
    const y = outer.from(readings.map((row) => row.map((value) => value || 0)));
    for (const fold of range(FOLDS))
      withWorkspace((workspace) => {
        const isTested = (time: number): boolean => Math.floor((FOLDS * time) / times.length) === fold;
        const [tested, others] = [times.filter(isTested), times.filter((time) => !isTested(time))];
        const predicted = multiply(
          workspace.matrix(),
          submatrix(workspace.matrix(), x, tested, null),
          slopesOver(others, { x, y, gaps }, training, workspace),
        );
        for (const site of sites) {
          const count = others.length - gaps[site].filter((time) => !isTested(time)).length;
          const mean = others.reduce((sum, time) => sum + y.get(time, site), 0) / count || 0;
          tested.forEach((time, i) => {
            before[site] += (readings[time][site] - mean) ** 2 || 0;
            after[site] += (readings[time][site] - predicted.get(i, site)) ** 2 || 0;
          });
        }
      });
  });
  return { before, after };
}

/** The share of all sites' variance that is left. NaN where there are too few times, or it would take too long. */
export function crossValidatedLeft(dataset: Dataset, subset: readonly number[]): number {
  const training = dataset.training!;
  const { values, rows, columns: n } = training.data;
  const times = spread(range(rows), Math.max(MOST_TIMES.plain, MOST_TIMES.perMember * subset.length));
  const perSite = (times.length * (subset.length + 20) + subset.length ** 2) * FOLDS;
  if (rows < FOLDS || perSite * (subset.length + SITES.least) > SITES.most) return NaN;
  const chosen = new Set(subset);
  const others = range(n).filter((j) => !chosen.has(j));
  const sample = spread(others, Math.max(SITES.least, Math.floor(SITES.work / perSite)));
  const sites = [...subset, ...sample];
  const readings = times.map((time) => Float64Array.from(sites, (j) => values[time * n + j] * training.units[j]));
  const members = filledMembers(
    dataset,
    subset,
    readings.map((row) => Array.from(row.subarray(0, subset.length))),
  );
  const { before, after } = squaresOver(readings, members, training);

  const weightOf = (j: number): number => (dataset.weights?.[j] ?? 1) ** 2;
  const varianceOf = (list: readonly number[]): number =>
    list.reduce((sum, j) => sum + weightOf(j) * training.units[j] ** 2, 0);
  const standsFor = varianceOf(others) / varianceOf(sample) || 0;
  const total = (squares: Float64Array, ofMembers: number): number =>
    sites.reduce((sum, j, i) => sum + weightOf(j) * squares[i] * (i < subset.length ? ofMembers : standsFor), 0);
  return total(after, 0) / total(before, 1);
}
