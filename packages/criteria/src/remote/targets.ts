import { type Blur, type CriterionInput, type Dense, range, sharedDense } from '@entropick/core';
import { withWorkspace } from '@entropick/linalg';
import { addGramSteps, finish } from '@entropick/linalg/internal';
import { toMatrix } from '../covariance/matrix.js';
import { dependenceBlur, namesOf, noiseBlur, curedByNoise, twinBlur } from '../precision/blur.js';
import { PreciseBlock } from '../precision/precise-block.js';
import { inflations, preciseFactor } from '../precision/precise-factor.js';
import { ROUNDING_PIVOT, ZERO_PIVOT } from '../precision/tolerances.js';

/** A covariance, before and after its targets are known. */
export interface Targeted {
  readonly matrix: Dense;
  readonly givenTargets: Dense;
  /** G, with a row for each target: matrix = givenTargets + GᵀG. */
  readonly loadings: Dense;
  /** Those that the others do not determine, and their log-determinant. */
  readonly targets: readonly number[];
  readonly scaledBefore: number;
}

/** Targets may nearly repeat one another, and what tells them apart still counts. So this takes twice the digits. */
export function conditionOnTargets(matrix: Dense, all: readonly number[], stopIfLate?: () => void): Targeted {
  const n = matrix.rows;
  const held = new Set(all);
  const order = [...all, ...range(n).filter((j) => !held.has(j))];
  const {
    picked,
    rows,
    logDeterminant: scaledBefore,
  } = preciseFactor(PreciseBlock.of(matrix, all, order), ZERO_PIVOT, 'share', stopIfLate);
  const [givenTargets, loadings] = [sharedDense(n, n), sharedDense(rows.length, n)];
  withWorkspace((workspace) => {
    const explained = workspace.matrix(rows.length, n);
    rows.forEach((row, l) => order.forEach((j, i) => explained.set(l, j, row[i])));
    explained.toValues(loadings.values);
    finish(addGramSteps(toMatrix(workspace, matrix), explained, -1), stopIfLate).toValues(givenTargets.values);
  });
  return { matrix, givenTargets, loadings, targets: picked.map((i) => all[i]), scaledBefore };
}

/** ldet of the subset given the targets; −∞ where they and its other members leave next to nothing of one member. */
export function preciseAfter({ matrix, targets, scaledBefore }: Targeted, subset: readonly number[]): number {
  const members = [...targets, ...subset];
  const factor = preciseFactor(PreciseBlock.of(matrix, members), 0);
  const regular =
    factor.picked.length === members.length &&
    inflations(factor).every((value, l) => factor.picked[l] < targets.length || value * ZERO_PIVOT < 1);
  return regular ? factor.logDeterminant - scaledBefore : -Infinity;
}

/** Each member's inflation, in the members' order. */
function inflationsOf(matrix: Dense, members: readonly number[]): number[] {
  const factor = preciseFactor(PreciseBlock.of(matrix, members), 0);
  const ordered = members.map(() => Infinity);
  inflations(factor).forEach((value, l) => (ordered[factor.picked[l]] = value));
  return ordered;
}

/** Says which targets were left out. One that is more than a repeat of the others could have changed every score. */
function droppedTargets(input: CriterionInput, { matrix, targets }: Targeted): Blur[] {
  const dropped = input.targets!.filter((j) => !targets.includes(j));
  if (dropped.length === 0) return [];
  const distinct = preciseFactor(PreciseBlock.of(matrix, input.targets!), ROUNDING_PIVOT).picked.length;
  const unexplained = distinct > targets.length && !input.noise?.certain;
  const cause = `The other targets determine ${namesOf(input, dropped)} to within rounding, so only they were counted.`;
  return [unexplained ? curedByNoise(Infinity, cause) : { amount: 0, cause }];
}

/** The score is ldet C[S] + ldet C[T] − ldet C[S ∪ T], so the targets' own dependence cancels. */
export function remoteBlur(subsets: readonly (readonly number[])[], input: CriterionInput, data: Targeted): Blur[] {
  const { matrix, targets } = data;
  const own = inflationsOf(matrix, targets);
  const ofSubset = (subset: readonly number[]): Blur[] => {
    const members = [...targets, ...subset];
    const added = inflationsOf(matrix, members).map((value, i) => Math.abs(value - (own[i] ?? 0)));
    return [dependenceBlur(input, members, added), ...noiseBlur(input, members)];
  };
  return [...subsets.flatMap(ofSubset), ...droppedTargets(input, data), ...twinBlur(input, () => true)];
}
