import { type Dense, range, type SiteReport } from '@entropick/core';
import { uniqueShares } from '@entropick/criteria';
import { krige } from '@entropick/criteria/internal';
import type { Question } from '../problem/question.js';

/** A chosen site stands for another only where it alone explains this share of it. */
const LEAST_SHARE = 0.1;

/** Each site's name, role and place. Of a design's many candidates, only the chosen ones are listed. */
export function placesOf(
  { dataset, include, exclude, targets }: Question,
  chosen: readonly number[],
): Map<number, SiteReport> {
  const { names, covariance, coordinates } = dataset;
  const roles = new Map<number, SiteReport['role']>();
  for (const [list, role] of [
    [chosen, 'chosen'],
    [include, 'included'],
    [exclude, 'excluded'],
    [targets, 'target'],
  ] as const)
    for (const j of list) roles.set(j, role);
  return new Map(
    (covariance || coordinates ? range(names.list.length) : chosen).map((j) => {
      const point = coordinates?.points[j];
      return [
        j,
        { name: names.list[j], role: roles.get(j) ?? 'other', ...(point && { x: point[0], y: point[1] ?? 0 }) },
      ];
    }),
  );
}

function closestOf({ values, rows: n }: Dense, chosen: readonly number[], j: number): number | undefined {
  let [closest, most]: [number | undefined, number] = [undefined, LEAST_SHARE];
  for (const i of chosen) {
    const share = (values[i * n + j] / values[i * (n + 1)]) * (values[i * n + j] / values[j * (n + 1)]);
    if (share > most) [closest, most] = [i, share];
  }
  return closest;
}

/** The places, with what the chosen sites tell of each. */
export function siteReports(question: Question, chosen: readonly number[]): SiteReport[] {
  const { covariance, features, coordinates, names, trend } = question.dataset;
  const places = placesOf(question, chosen);
  // Of a factor's many rows, only a map shows those that were not chosen.
  const known = covariance ?? (coordinates && features);
  if (!known) return [...places.values()];
  const [kriging, unique] = [krige(known, chosen, { trend }), uniqueShares(known, chosen)];
  return Array.from(places, ([j, site]): SiteReport => {
    const position = chosen.indexOf(j);
    const closest = position < 0 && covariance ? closestOf(covariance, chosen, j) : undefined;
    return {
      ...site,
      unexplained: kriging && (kriging.left[j] / kriging.prior[j] || 0),
      ...(position >= 0 && unique && { unique: unique[position] }),
      ...(closest !== undefined && { closest: names.list[closest] }),
    };
  });
}
