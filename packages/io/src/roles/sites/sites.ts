import { listed } from '@entropick/core';
import { say } from '@entropick/core/internal';
import { enforce } from '../../source/limits.js';
import { layoutOf, proposeNames, sideOptions, splitList } from '../../source/read-options.js';
import type { Reader, Source } from '../../source/reader.js';
import type { Coordinates } from '../../statistics/kernels.js';
import type { Notation } from '../../table/cells.js';
import type { Column, Verdict } from '../../table/columns/column.js';
import type { Line } from '../../table/grid.js';
import { findColumn, isNameHeading } from '../../table/headings.js';
import { inferShape, recordShape, type Role, type TypedTable } from '../../table/infer.js';
import { Names } from '../../table/names.js';
import { quoted } from '../../table/numbers.js';
import { looseForm } from '../../table/spelling.js';
import { statisticNamed } from '../../table/statistic.js';
import { hasTimes } from '../../table/table.js';
import { chooseItems, toldApart, type WhereOptions } from '../where.js';
import { axisNamed } from './axes.js';
import { optionalCoordinates, requireCoordinates } from './coordinates.js';
import { isDistinct, joinRows, nameColumns } from './join.js';
import { columnOfSites, eachSiteOnce } from './long-sites.js';
import { type CoordinateOptions, findPlacement, type Placement } from './placement.js';

/** Attributes of the candidates. */
export interface Sites extends Notation {
  readonly name: string;
  readonly columns: string[];
  readonly nameColumn?: number;
  /** By candidate; undefined where the table has no row for it. */
  readonly rows: (Line | undefined)[];
}

export interface SiteTable {
  readonly sites: Sites;
  readonly coordinates?: Coordinates;
}

const KINDS = { number: 'numbers', text: 'categories', time: 'time', blank: 'empty' } as const;

const SITES: Role = {
  name: 'sites',
  rowsAreItems: true,
  summaries: 'checked',
  expects: (heading) => isNameHeading(heading) || (axisNamed(heading)?.rank ?? Infinity) < 5,
  rules: [],
  fallback: ({ type }) => ({ kind: KINDS[type], used: true, reason: 'for constraints' }),
};

function described(
  reader: Reader,
  table: TypedTable,
  rows: (Line | undefined)[],
  named?: Column,
  placement?: Placement,
): Sites {
  const axes = placement?.geographic ? ['the longitude', 'the latitude'] : ['x', 'y', 'z'];
  const verdicts = table.fields.map(({ index, verdict }): Verdict => {
    const axis = placement?.columns.indexOf(index) ?? -1;
    if (axis >= 0)
      return { kind: 'coordinate', used: true, reason: placement!.columns.length === 1 ? 'the place' : axes[axis] };
    return index === named?.index ? { kind: 'names', used: true, reason: 'the sites' } : verdict!;
  });
  const present = rows.filter((line) => line !== undefined);
  recordShape(reader, table, SITES.name, verdicts, present.length, present);
  const { name, decimal, mixed, columns } = table;
  return { name, decimal, mixed, columns, nameColumn: named?.index, rows };
}

/** Two rows are two sites, however they are named, but some names deserve a second look. */
function warnOfNames(
  reader: Reader,
  place: string,
  names: readonly string[],
  isKept: (name: string) => boolean,
): void {
  const summaries = names.filter((name) => ['sum', 'mean'].includes(statisticNamed(name) ?? '') && !isKept(name));
  if (summaries.length > 0)
    reader.warn(
      'doubtful-row',
      say`${place}: the row ${listed(summaries.map(quoted))} sums up no others, so it counts as a site. If it is none, add ${proposeNames('exclude', summaries)}.`,
      'exclude',
      summaries,
    );
  const first = new Map<string, string>();
  const twins = names.flatMap((name) => {
    const earlier = first.get(looseForm(name)) ?? void first.set(looseForm(name), name);
    return earlier === undefined ? [] : [`${quoted(earlier)} and ${quoted(name)}`];
  });
  if (twins.length > 0)
    reader.note('spelling', `${place}: ${listed(twins, 4)} are spelled nearly alike, and count as different.`);
}

/** The headings of a table's coordinates. */
interface Axes {
  readonly geographic: boolean;
  readonly headings: readonly string[];
}

export interface CandidateSites extends SiteTable {
  readonly names: Names;
  /** By which they are found too. */
  readonly numbers: readonly string[];
  readonly inputRows: readonly number[];
  readonly coordinates: Coordinates;
  readonly placement?: Axes;
}

/** Our own GeoJSON lists every site, and marks those that were chosen. */
const isOwnMap = ({ columns }: TypedTable): boolean => columns.includes('selected') && columns.includes('role');

/** A table whose rows are the candidates. Where it has the columns of another's `axes`, those are its coordinates too. */
export async function readCandidateSites(
  reader: Reader,
  source: Source,
  options: CoordinateOptions & WhereOptions,
  { axes, inPlace }: { axes?: Axes; inPlace?: boolean } = {},
): Promise<CandidateSites> {
  const layout = layoutOf(options);
  const framed = await reader.table(source, 'sites', options, SITES);
  // --where may cut a long list down to size, and a site may have a row for each time.
  const isShort = options.where === undefined && !hasTimes(framed);
  const role = { ...SITES, most: isShort ? reader.limits.order : reader.limits.candidates };
  const table = await inferShape(framed, role, layout, reader);
  const alike = axes?.headings.every((heading) => findColumn(table.columns, heading) >= 0) && table.hasHeader;
  const stated = alike ? { [axes!.geographic ? 'lonlat' : 'xy']: axes!.headings } : {};
  const found = findPlacement(table, { ...options, ...stated });
  const ofSites = found && hasTimes(table) ? columnOfSites(table, found) : undefined;
  const named: Column | undefined = ofSites ?? nameColumns(table)[0];
  const where = inPlace && isOwnMap(table) ? 'selected' : options.where;
  const chosen = await chooseItems(reader, table, { ...options, where }, named?.index);
  const isLong = found && named && (ofSites || hasTimes(table) || isNameHeading(named.heading));
  const items = isLong ? eachSiteOnce(reader, table, chosen, found) : chosen;
  const { inputRows, rows } = items;
  enforce(table.name, 'sites', rows.length, reader.limits.order);
  const numbers =
    named && !isDistinct(named) && rows.length === chosen.rows.length
      ? items.positions.map((i) => String(i + 1))
      : [];
  const names = new Names(toldApart(reader, table.name, items), table.name, numbers);
  const [coordinates, placement] = requireCoordinates(table, rows, { ...options, ...stated }, reader);
  const sites = described(reader, table, rows, named, placement);
  warnOfNames(reader, table.name, names.list, layout.isKept);
  const headings = placement.columns.map((j) => table.columns[j]);
  return {
    names,
    numbers,
    inputRows,
    sites,
    coordinates,
    placement: table.hasHeader ? { geographic: placement.geographic, headings } : undefined,
  };
}

/** A table beside the main input, joined to its candidates by name. */
export async function readAttributes(
  reader: Reader,
  source: Source,
  known: Names,
  given: CoordinateOptions,
): Promise<SiteTable> {
  const options = { ...sideOptions(given), xy: given.xy, lonlat: given.lonlat };
  const names = new Set(known.list);
  const layout = layoutOf(options);
  // A row that is named like a candidate is no summary and no comment.
  const hints = { isKept: (text: string) => names.has(text) || layout.isKept(text) };
  const role = { ...SITES, most: reader.limits.candidates };
  const keep = [...splitList(options.keep), ...known.list.filter((name) => name.startsWith('#'))];
  const table = await inferShape(
    await reader.table(source, 'sites', { ...options, keep }, role),
    role,
    hints,
    reader,
  );
  const { rows, column } = joinRows(table, known, reader);
  const [coordinates, placement] = optionalCoordinates(table, rows, options, reader);
  return { sites: described(reader, table, rows, column, placement), coordinates };
}

/** The candidates that a table of sites would give to a kernel. */
export async function readSiteNames(
  reader: Reader,
  source: Source,
  options: CoordinateOptions & WhereOptions,
): Promise<Names> {
  return (await readCandidateSites(reader, source, options)).names;
}
