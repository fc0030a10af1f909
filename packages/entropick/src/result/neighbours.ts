// How a choice does on the measures that it was not chosen for.
import { type Details, range } from '@entropick/core';
import { designValues, unexplainedShare } from '@entropick/criteria';
import type { Formulation } from '../problem/formulation.js';
import { itemsOf } from '../problem/model.js';
import { randomSubsets } from './random-subsets.js';

/** A share takes about size²·n operations. Past `most` there is none, and the random ones together get `random`. */
const WORK = { most: 1e10, random: 2e7 };
const FORMING = 100;
const RANDOM_CHOICES = { least: 3, most: 41, tries: 5 };

const typicalShares = new WeakMap<Formulation, number>();

function shareOf({ question: { dataset, targets } }: Formulation, indices: readonly number[]): number {
  const chosen = new Set(indices);
  const others = targets.length > 0 ? targets : range(dataset.names.list.length).filter((j) => !chosen.has(j));
  return unexplainedShare(dataset.covariance ?? dataset.features!, indices, others);
}

/** The median. Where the constraints admit too few random choices, they are set aside. */
function typicalShare(formulation: Formulation, work: number): number {
  const { least, most, tries } = RANDOM_CHOICES;
  const count = Math.max(least, Math.min(most, Math.floor(WORK.random / work)));
  const feasible = randomSubsets(formulation, count, tries * count);
  const subsets =
    feasible.length >= least
      ? feasible
      : randomSubsets({ ...formulation, problem: { ...formulation.problem, rows: [] } }, count, count);
  return subsets.map((subset) => shareOf(formulation, itemsOf(formulation, subset))).sort((a, b) => a - b)[
    subsets.length >> 1
  ];
}

export function neighbouringMeasures(formulation: Formulation, subset: readonly number[]): Details {
  const { input } = formulation;
  const indices = itemsOf(formulation, subset);
  if (input.design) return designValues(input, indices);
  // A row of a factor's product is formed outside the kernels.
  const forming = FORMING * (input.features?.matrix.columns ?? 0);
  const work = indices.length * (indices.length + forming) * input.names.length;
  const unexplained = work <= WORK.most ? shareOf(formulation, indices) : NaN;
  if (Number.isNaN(unexplained)) return {};
  if (!typicalShares.has(formulation)) typicalShares.set(formulation, typicalShare(formulation, work));
  const typical = typicalShares.get(formulation)!;
  return { unexplained, ...(!Number.isNaN(typical) && { unexplainedAtRandom: typical }) };
}
