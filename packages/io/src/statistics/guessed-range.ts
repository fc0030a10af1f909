import { range, sample, seededRandom } from '@entropick/core';

const SAMPLED_SITES = 200;

/** A third of the median distance between sites, to two digits. Undefined where all are at one place. */
export function guessRange(count: number, distance: (first: number, second: number) => number): number | undefined {
  const all = range(count);
  const sites = count > SAMPLED_SITES ? sample(all, SAMPLED_SITES, seededRandom(1)) : all;
  const distances = sites
    .flatMap((i, k) => sites.slice(0, k).map((j) => distance(i, j)))
    .filter((length) => length > 0);
  const median = distances.sort((a, b) => a - b)[distances.length >> 1];
  return median && Number((median / 3).toPrecision(2));
}
