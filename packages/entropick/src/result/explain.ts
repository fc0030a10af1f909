import { type Explanation, type Objective, range, type SiteReport } from '@entropick/core';
import { unexplainedShares } from '@entropick/criteria';
import type { Formulation } from '../problem/formulate.js';
import { randomSubsets } from './random-subsets.js';

const RANDOM_SUBSETS = 200;

function randomScores(formulation: Formulation, objective: Objective): number[] {
  const { problem, size } = formulation;
  const tries = Math.min(10 * RANDOM_SUBSETS, Math.ceil(3e9 / (size ** 3 + 100 * problem.n)));
  const scores = randomSubsets(formulation, RANDOM_SUBSETS, tries).map((subset) => objective.score(subset));
  return scores.filter(Number.isFinite).sort((a, b) => a - b);
}

/** Of a design's many candidates, only the chosen ones are listed. */
export function explain(formulation: Formulation, objective: Objective, indices: readonly number[]): Explanation {
  const { dataset, include, exclude, targets } = formulation.question;
  const { names, covariance, coordinates } = dataset;
  const roles = new Map<number, SiteReport['role']>();
  for (const [list, role] of [
    [indices, 'chosen'],
    [include, 'included'],
    [exclude, 'excluded'],
    [targets, 'target'],
  ] as const)
    for (const j of list) roles.set(j, role);
  const shares = covariance && unexplainedShares(covariance, indices);
  const listed = covariance || coordinates ? range(names.list.length) : [...new Set(indices)];
  const sites = listed.map((j): SiteReport => {
    const point = coordinates?.points[j];
    return {
      name: names.list[j],
      role: roles.get(j) ?? 'other',
      ...(point && { x: point[0], y: point[1] ?? 0 }),
      ...(shares && { unexplained: shares[j] }),
    };
  });
  return {
    sites,
    geographic: coordinates?.geographic ?? false,
    randomScores: randomScores(formulation, objective),
  };
}
