import { range, sample, satisfies, seededRandom } from '@entropick/core';
import type { Formulation } from '../problem/formulation.js';
import { lift } from '../problem/model.js';

/** Up to `most` seeded subsets that meet the constraints, out of so many tries. In the problem's indices. */
export function randomSubsets(formulation: Formulation, most: number, tries: number): number[][] {
  const { problem, names, size, question } = formulation;
  const fixed = new Set([...problem.include, ...problem.exclude]);
  const free = range(names.length).filter((j) => !fixed.has(j));
  const random = seededRandom(question.search.seed ?? 0);
  const subsets: number[][] = [];
  for (let i = 0; i < tries && subsets.length < most; i++) {
    const drawn = [...problem.include, ...sample(free, size - problem.include.length, random)];
    const subset = formulation.lower(lift(formulation, drawn));
    if (satisfies(problem.rows, subset)) subsets.push(subset);
  }
  return subsets;
}
