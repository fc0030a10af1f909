import { InputError, listed } from '@entropick/core';
import type { Line } from '../table/grid.js';
import { enforce } from '../source/limits.js';
import { Names, numbered } from '../table/names.js';
import { type Decimal, isGap, parseNumber, quoted } from '../table/numbers.js';
import type { Reader } from '../source/reader.js';
import { findColumn, numberAt, type Table } from '../table/table.js';

/** Attributes of the candidates. */
export interface Sites {
  readonly name: string;
  readonly decimal: Decimal;
  readonly columns: string[];
  /** By candidate; undefined where the table has no row for it. */
  readonly rows: (Line | undefined)[];
}

export interface Coordinates {
  /** Longitude and latitude, not a plane. */
  readonly geographic: boolean;
  readonly points: (number[] | undefined)[];
}

const NAME_HEADINGS = [
  'name',
  'site',
  'station',
  'sensor',
  'id',
  'site id',
  'station id',
  'sensor id',
  'site name',
  'code',
  'label',
];

/** The columns that could hold the names, the likeliest first. */
function nameColumns({ columns, decimal }: Table, rows: readonly Line[]): number[] {
  const words = columns
    .map((_, j) => j)
    .filter(
      (j) =>
        rows.every(({ cells }) => cells[j] !== '' && Number.isNaN(parseNumber(cells[j], decimal))) &&
        new Set(rows.map(({ cells }) => cells[j])).size === rows.length,
    );
  return [...NAME_HEADINGS.map((heading) => findColumn(columns, heading)), ...words, columns.indexOf('')].filter(
    (j) => j >= 0,
  );
}

/** With `known`, the rows are joined to those names; without, the table names the candidates. */
export function readSites(reader: Reader, table: Table, known?: Names): { names: Names; sites: Sites } {
  const rows: Line[] = [];
  for (const line of table.rows()) {
    if (!line.cells.every(isGap))
      enforce(table.name, 'or more sites', rows.push(line), known ? reader.limits.candidates : reader.limits.order);
  }
  if (rows.length === 0) throw new InputError(`${table.name}: the table has no sites.`);
  const described = (joined: (Line | undefined)[]): Sites => ({
    name: table.name,
    decimal: table.decimal,
    columns: table.columns,
    rows: joined,
  });
  const namesIn = (column: number): Names =>
    new Names(
      rows.map(({ cells }) => cells[column]),
      table.name,
    );
  const options = nameColumns(table, rows);
  if (!known)
    return {
      names: options.length > 0 ? namesIn(options[0]) : new Names(numbered(rows.length), table.name),
      sites: described(rows),
    };

  const matches = (column: number): number =>
    rows.filter(({ cells }) => known.find(cells[column]) !== undefined).length;
  const column = options.reduce((best, j) => (matches(j) > matches(best) ? j : best), options[0]);
  if (column === undefined || matches(column) === 0) {
    const unnamed = column === undefined || known.list.every((name, j) => name === String(j + 1));
    if (!unnamed || rows.length !== known.list.length) {
      throw new InputError(
        `${table.name}: no row is named like a candidate (${listed(known.list.map(quoted), 3)}). Give the table a "name" column with those names.`,
        'sites',
      );
    }
    reader.notes.push(
      `${table.name}: there are no names to join by, so the rows were taken in the candidates' order.`,
    );
    return { names: known, sites: described(rows) };
  }
  const own = namesIn(column);
  const absent = known.list.filter((name) => own.find(name) === undefined);
  if (absent.length > 0) reader.notes.push(`${table.name}: there is no row for ${listed(absent.map(quoted))}.`);
  return { names: known, sites: described(known.list.map((name) => rows[own.find(name) ?? -1])) };
}

/** With `complete`, every site must have them. */
export function readCoordinates(sites: Sites, complete: boolean): Coordinates | undefined {
  const { columns } = sites;
  const plain = columns.map((heading) => heading.replace(/\s*[([].*$|[ _.](dd|deg|degrees|m|km)$/i, ''));
  const sphere = [findColumn(plain, 'longitude', 'lon', 'long', 'lng'), findColumn(plain, 'latitude', 'lat')];
  const plane = [
    findColumn(plain, 'x', 'easting'),
    findColumn(plain, 'y', 'northing'),
    findColumn(plain, 'z'),
  ].filter((j, axis) => axis === 0 || j >= 0);
  const geographic = !sphere.includes(-1);
  const axes = geographic ? sphere : plane;
  if (axes[0] < 0) {
    if (!complete) return undefined;
    throw new InputError(
      `${sites.name}: a kernel needs coordinates: columns x and y, or longitude and latitude. The columns are: ${listed(columns, 20)}.`,
      'sites',
    );
  }
  const points = sites.rows.map((line) => {
    if (!line || (!complete && axes.some((j) => isGap(line.cells[j])))) return undefined;
    const point = axes.map((j) => numberAt(sites, line, j));
    if (geographic && (Math.abs(point[0]) > 360 || Math.abs(point[1]) > 90)) {
      throw new InputError(
        `${sites.name}, line ${line.number}: longitude ${point[0]} and latitude ${point[1]} are not on the globe. Swap them, or call projected coordinates x and y.`,
        'sites',
      );
    }
    return point;
  });
  return { geographic, points };
}
