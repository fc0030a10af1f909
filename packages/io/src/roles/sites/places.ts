import { InputError } from '@entropick/core';
import { enforce } from '../../source/limits.js';
import { sideOptions } from '../../source/read-options.js';
import type { Reader, Source } from '../../source/reader.js';
import { type Coordinates, distanceIn } from '../../statistics/kernels.js';
import type { Line } from '../../table/grid.js';
import { findColumn } from '../../table/headings.js';
import { Names } from '../../table/names.js';
import type { DataOptions, Examined } from '../dataset.js';
import { addInPlace, inColumnsOf, namesApart } from '../second-table.js';
import { sameSites } from './same-sites.js';
import { type CandidateSites, readCandidateSites } from './sites.js';

const kindOf = ({ geographic, points: [point] }: Coordinates): string =>
  geographic ? 'longitude and latitude' : `${point!.length} planar coordinates`;

/** The sites that a kernel relates: the candidates, then those in place, and then those to learn about. */
export async function readPlaces(reader: Reader, source: Source, options: DataOptions): Promise<Examined> {
  const main = await readCandidateSites(reader, source, options);
  // Often only the sites in place have pilot values.
  const added =
    options.fit !== undefined && options.existing !== undefined && findColumn(main.sites.columns, options.fit) < 0
      ? [options.fit]
      : [];
  const whole = { ...main.sites, columns: [...main.sites.columns, ...added] };
  const rows = main.sites.rows.map((line) => ({ ...line!, cells: [...line!.cells, ...added.map(() => '')] }));
  const [list, points] = [[...main.names.list], [...main.coordinates.points]];
  const readBeside = async (
    option: 'existing' | 'targetSites',
  ): Promise<CandidateSites & { rows: Line[]; own?: readonly string[] }> => {
    const other = await readCandidateSites(reader, options[option]!, sideOptions(options), {
      axes: main.placement,
      inPlace: option === 'existing',
    });
    const { names, sites, coordinates } = other;
    if (kindOf(coordinates) !== kindOf(main.coordinates))
      throw new InputError(
        `${sites.name} has ${kindOf(coordinates)}, and ${main.sites.name} has ${kindOf(main.coordinates)}. Give both the same columns.`,
        option,
        'no-coordinates',
      );
    const own = sites.nameColumn === undefined ? undefined : names.list;
    return { ...other, own, rows: inColumnsOf(whole, sites, sites.rows as Line[], false) };
  };
  let existing: number[] | undefined;
  if (options.existing !== undefined) {
    const placed = await reader.about('existing', options.existing, () => readBeside('existing'));
    const place = placed.sites.name;
    const same = sameSites(main, placed, place, reader);
    existing = addInPlace(list, rows, { place, rows: placed.rows, names: placed.own, same }, reader);
    existing.forEach((j, i) => (points[j] ??= placed.coordinates.points[i]));
    enforce(place, 'sites in all', list.length, reader.limits.order);
  }
  let targets: number[] | undefined;
  if (options.targetSites !== undefined) {
    const remote = await reader.about('targetSites', options.targetSites, () => readBeside('targetSites'));
    targets = remote.rows.map((line) => rows.push(line) - 1);
    enforce(remote.sites.name, 'sites in all', rows.length, reader.limits.order);
    list.push(...namesApart(remote.own, list, targets.length, 'target'));
    points.push(...remote.coordinates.points);
  }
  const coordinates = { ...main.coordinates, points };
  const distance = distanceIn(coordinates);
  const lines = main.sites.rows.map((line) => line!.number);
  return {
    names: new Names(list, main.sites.name, main.numbers),
    inputRows: main.inputRows,
    sites: { ...whole, rows },
    coordinates,
    distance,
    evidence: { place: main.sites.name, places: { count: lines.length, coordinates, distance, lines } },
    existing,
    targets,
  };
}
