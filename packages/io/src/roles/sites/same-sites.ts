import { listed, range } from '@entropick/core';
import type { Notebook } from '../../source/notebook.js';
import { type Coordinates, distanceIn } from '../../statistics/kernels.js';
import type { Names } from '../../table/names.js';
import { quoted } from '../../table/numbers.js';

interface Located {
  readonly names: Names;
  readonly coordinates: Coordinates;
}

/** As shares of the field's width: how far apart two rows of one site may lie, and two that also share its name. */
const APART = { unnamed: 1e-7, named: 1e-3 };

/** Row numbers differ from file to file, and so say nothing of which site is meant. */
const isRowNumber = (name: string): boolean => /^\d+$/.test(name);

/** For each site in place, the candidate that is the same site, or −1. */
export function sameSites(main: Located, placed: Located, place: string, notebook: Notebook): number[] {
  const candidates = range(main.names.list.length);
  const distance = distanceIn({
    ...main.coordinates,
    points: [...main.coordinates.points, ...placed.coordinates.points],
  });
  const width = candidates.reduce((most, j) => Math.max(most, distance(0, j)), 0);
  const matched = new Set<number>();
  const twins: string[] = [];
  const same = placed.names.list.map((name, i) => {
    const away = (j: number): number => distance(candidates.length + i, j);
    const least = candidates.reduce((nearest, j) => Math.min(nearest, away(j)), Infinity);
    if (least > APART.named * width) return -1;
    const nearest = candidates.filter((j) => away(j) <= least + APART.unnamed * width && !matched.has(j));
    const atOnePlace = least <= APART.unnamed * width ? nearest : [];
    const match =
      nearest.find((j) => main.names.list[j] === name) ??
      atOnePlace.find((j) => isRowNumber(name) || isRowNumber(main.names.list[j]));
    if (match !== undefined) matched.add(match);
    else if (atOnePlace.length > 0) twins.push(`${quoted(name)} and ${quoted(main.names.list[atOnePlace[0]])}`);
    return match ?? -1;
  });
  if (twins.length > 0)
    notebook.warn(
      'in-place',
      `${place}: ${listed(twins, 4)} have the same coordinates and other names, so the place counts twice. If they are one site, give it one name.`,
      'existing',
    );
  return same;
}
