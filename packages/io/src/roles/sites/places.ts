import { InputError, range } from '@entropick/core';
import { enforce } from '../../source/limits.js';
import { sideOptions } from '../../source/read-options.js';
import type { Reader, Source } from '../../source/reader.js';
import { distanceIn } from '../../statistics/kernels.js';
import type { Line } from '../../table/grid.js';
import { findColumn } from '../../table/headings.js';
import { Names } from '../../table/names.js';
import { inColumnsOf, namesApart } from '../second-table.js';
import type { DataOptions, Dataset } from '../dataset.js';
import { readCandidateSites } from './sites.js';

/** The sites that a kernel relates: the candidates, then those in place, and then those to learn about. */
export async function readPlaces(reader: Reader, source: Source, options: DataOptions): Promise<Dataset> {
  const main = await readCandidateSites(reader, source, options);
  // Often only the sites in place have pilot values.
  const added =
    options.fit !== undefined && options.existing !== undefined && findColumn(main.sites.columns, options.fit) < 0
      ? [options.fit]
      : [];
  const whole = { ...main.sites, columns: [...main.sites.columns, ...added] };
  const rows = main.sites.rows.map((line) => (added.length > 0 ? { ...line!, cells: [...line!.cells, ''] } : line));
  const [list, points] = [[...main.names.list], [...main.coordinates.points]];
  const append = async (option: 'existing' | 'targetSites', word: string): Promise<number[] | undefined> => {
    if (options[option] === undefined) return undefined;
    const { names, sites, coordinates } = await readCandidateSites(
      reader,
      options[option],
      sideOptions(options),
      main.placement,
    );
    const kindOf = ({ geographic: onGlobe, points: [point] }: typeof coordinates): string =>
      onGlobe ? 'longitude and latitude' : `${point!.length} planar coordinates`;
    if (kindOf(coordinates) !== kindOf(main.coordinates))
      throw new InputError(
        `${sites.name} has ${kindOf(coordinates)}, and ${main.sites.name} has ${kindOf(main.coordinates)}. Give both the same columns.`,
        option,
        'no-coordinates',
      );
    const [first, count] = [list.length, names.list.length];
    enforce(sites.name, 'sites in all', first + count, reader.limits.order);
    list.push(...namesApart(sites.nameColumn === undefined ? undefined : names.list, list, count, word));
    rows.push(...inColumnsOf(whole, sites, sites.rows as Line[], false));
    points.push(...coordinates.points);
    return range(count).map((i) => first + i);
  };
  const [existing, targets] = [await append('existing', 'existing'), await append('targetSites', 'target')];
  const coordinates = { ...main.coordinates, points };
  return {
    names: new Names(list, main.sites.name),
    sites: { ...whole, rows },
    coordinates,
    distance: distanceIn(coordinates),
    existing,
    targets,
  };
}
