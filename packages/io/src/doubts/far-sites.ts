import { someRows } from '../roles/design/model.js';
import { median } from '../table/statistic.js';
import type { Check, Evidence } from './evidence.js';

/** A site is far where it lies so many times as far from the middle as all of the nearer ones. Features have longer tails than maps. */
const FAR = { places: 6, features: 20 };
/** The nearer ones must be this many, and this share of all. */
const REST = { count: 4, share: 0.75 };

/** The site whose median distance to the others is least, from a sample. */
function middleOf({ count, distance }: NonNullable<Evidence['places']>): number {
  const others = someRows(count, 100);
  const sites = someRows(count, 15);
  const reaches = sites.map((site) => median(others.map((other) => distance(site, other))));
  return sites[reaches.indexOf(Math.min(...reaches))];
}

/** Agencies write 0, 0 for a position that they do not know. On a grid, other sites have a zero too. */
export const atOrigin: Check = ({ places }, names) => {
  if (!places?.coordinates?.geographic) return [];
  const zeros = places.coordinates.points
    .slice(0, places.count)
    .map((point) => point?.filter((value) => value === 0).length);
  const [onAxes, atBoth] = [1, 2].map((count) => zeros.filter((own) => own === count).length);
  if (onAxes >= 2 * atBoth || atBoth === zeros.length) return [];
  return [
    {
      names: names.filter((_, j) => zeros[j] === 2),
      cause: (are) => `${are} at 0, 0, which often stands for an unknown position`,
    },
  ];
};

export const farSites: Check = ({ places, features }, names) => {
  if (!places || places.count <= REST.count) return [];
  const { count, distance } = places;
  const middle = middleOf(places);
  const radii = Float64Array.from({ length: count }, (_, site) => distance(middle, site));
  const sorted = radii.toSorted();
  const least = Math.max(REST.count, REST.share * count);
  const factor = features ? FAR.features : FAR.places;
  const first = sorted.findIndex((radius, k) => k >= least && sorted[k - 1] > 0 && radius > factor * sorted[k - 1]);
  if (first < 0) return [];
  const times = Math.floor(sorted[first] / sorted[first - 1]);
  return [
    {
      names: names.filter((_, j) => radii[j] >= sorted[first]),
      cause: (are) => `${are} far from all the rest: at least ${times} times as far from their middle`,
      suitsTargets: true,
    },
  ];
};
