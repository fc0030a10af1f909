import { InputError, isInputError, listed, range } from '@entropick/core';
import { mention, phraseOf, propose, say } from '@entropick/core/internal';
import type { Notebook } from '../../source/notebook.js';
import { layoutOf, type ReadOptions, shellWord } from '../../source/read-options.js';
import type { Coordinates } from '../../statistics/kernels.js';
import { readAngle } from '../../table/angles.js';
import { isMissing } from '../../table/cells.js';
import { everyNumber } from '../../table/columns/series.js';
import { findGapCode, looksLikeCode } from '../../table/gap-codes.js';
import type { Line } from '../../table/grid.js';
import { asSymbol, findColumn, wordsOf } from '../../table/headings.js';
import type { TypedTable } from '../../table/infer.js';
import { quoted } from '../../table/numbers.js';
import { leavingOut } from '../../table/role.js';
import { notANumber, numberAt } from '../../table/table.js';
import type { WhereOptions } from '../where.js';
import { axisNamed } from './axes.js';
import { type CoordinateOptions, findPlacement, holdsShapes, type Placement, pointIn } from './placement.js';

/** Minutes, seconds and the hemisphere may have columns of their own, named after the degrees. */
function angleReader(table: TypedTable, column: number): (line: Line) => number {
  const stem = wordsOf(table.columns[column]).replace(/ ?(deg|degrees|d)$/, '');
  const [minutes, seconds, side] = [
    ['min', 'minutes', 'm'],
    ['sec', 'seconds', 's'],
    ['dir', 'direction', 'hem', 'hemisphere', 'ns', 'ew'],
  ].map((endings) => findColumn(table.columns, ...endings.map((ending) => `${stem} ${ending}`)));
  const split = everyNumber(table.fields[column], Number.isInteger);
  return (line) => {
    const cell = line.cells[column];
    const degrees = readAngle(cell, table);
    if (Number.isNaN(degrees))
      throw notANumber(
        table,
        line.number,
        column,
        cell,
        say`Put the degrees there, or ${leavingOut(table, line.number)}.`,
      );
    const rest = [minutes, seconds].reduce(
      (sum, j, k) => sum + (split && j >= 0 ? numberAt(table, line, j) / 60 ** (k + 1) : 0),
      0,
    );
    return (
      (degrees < 0 || cell.startsWith('-') || /^[SW]/i.test(line.cells[side] ?? '') ? -1 : 1) *
      (Math.abs(degrees) + rest)
    );
  };
}

function pointReader(table: TypedTable, { geographic, columns }: Placement): (line: Line) => number[] {
  if (columns.length === 1 && holdsShapes(table.fields[columns[0]]))
    return ({ cells, number }) => {
      const point = pointIn(cells[columns[0]]);
      if (!point?.every(Number.isFinite))
        throw notANumber(table, number, columns[0], cells[columns[0]], 'Put a point there.');
      return point;
    };
  const readers = columns.map((j) =>
    geographic ? angleReader(table, j) : (line: Line) => numberAt(table, line, j),
  );
  return (line) => readers.map((read) => read(line));
}

/** Degrees have several decimals, and lie in a patch away from the origin or all over the globe. */
function lookLikeDegrees(points: readonly number[][]): boolean {
  if (
    points[0].length !== 2 ||
    points.some(([x, y]) => Math.max(Math.abs(x), Math.abs(y)) > 180 || Math.min(Math.abs(x), Math.abs(y)) > 90)
  )
    return false;
  const fine = points.filter((point) =>
    point.some((value) => Math.abs(10 * value - Math.round(10 * value)) > 1e-9),
  );
  const spans = range(2).map((axis) =>
    points.reduce(
      ([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])],
      [Infinity, -Infinity],
    ),
  );
  return (
    2 * fine.length > points.length &&
    spans.some(([low, high]) => Math.max(low, -high) > Math.max(1, (high - low) / 2) || high - low > 200)
  );
}

function readPoints(
  table: TypedTable,
  placement: Placement,
  rows: readonly (Line | undefined)[],
  complete: boolean,
  options: ReadOptions,
): Coordinates {
  const { geographic, columns } = placement;
  const read = pointReader(table, placement);
  const points = rows.map((line) => {
    if (!line || (!complete && columns.some((j) => isMissing(line.cells[j])))) return undefined;
    const point = read(line);
    if (geographic && (Math.abs(point[0]) > 360 || Math.abs(point[1]) > 90))
      throw new InputError(
        say`${table.name}, line ${line.number}: longitude ${point[0]} and latitude ${point[1]} are not on the globe. Swap them, name projected coordinates with ${mention('xy')}, or ${leavingOut(table, line.number)}.`,
        'sites',
        'no-coordinates',
      );
    return point;
  });
  const coded = Math.max(
    ...range(2).map((axis) =>
      findGapCode(
        points.map((point) => point?.[axis] ?? NaN),
        layoutOf(options).isKept,
      ),
    ),
  );
  if (coded >= 0)
    throw new InputError(
      say`${table.name}, line ${rows[coded]!.number}: the coordinates ${points[coded]!.join(', ')} look like the code of a gap. If they are, ${leavingOut(table, rows[coded]!.number)}; if not, add ${propose('keep', points[coded]!.filter(looksLikeCode).map(String))}.`,
      'keep',
      'ambiguous',
    );
  return { geographic, points, crs: placement.crs };
}

/** A long list may have many sites without a place, which one condition leaves out. */
function refuseUnplaced(
  table: TypedTable,
  { columns }: Placement,
  rows: readonly Line[],
  { where }: WhereOptions,
): void {
  const unplaced = rows.filter(({ cells }) => columns.some((j) => isMissing(cells[j])));
  if (
    unplaced.length < 2 ||
    unplaced.length === rows.length ||
    table.isSide ||
    table.types[columns[0]] !== 'number'
  )
    return;
  const given = columns.map((j) => `${asSymbol(table.columns[j])} != ""`).join(' and ');
  const condition = where === undefined ? given : `(${where}) and ${given}`;
  throw new InputError(
    say`${table.name}, line ${unplaced[0].number}: the coordinates are missing, as in ${unplaced.length} rows in all. Put them there, or leave those rows out with ${propose('where', condition, shellWord(condition))}.`,
    'where',
    'missing-value',
  );
}

/** For a kernel: every site must have them. */
export function requireCoordinates(
  table: TypedTable,
  rows: readonly Line[],
  options: CoordinateOptions,
  notebook: Notebook,
): [Coordinates, Placement] {
  const placement = findPlacement(table, options);
  if (!placement)
    throw new InputError(
      say`${table.name}: a kernel needs coordinates: columns x and y, or longitude and latitude. Name others with ${mention('xy')} or ${mention('lonlat')}. The columns are: ${listed(table.columns, 20)}.`,
      'sites',
      'no-coordinates',
    );
  refuseUnplaced(table, placement, rows, options);
  const coordinates = readPoints(table, placement, rows, true, options);
  if (table.geometry?.areAreas)
    notebook.note(
      'areas',
      say`${table.name}: each polygon is a site, at its centre. To choose places inside them, give the file to ${mention('region')}.`,
      'region',
    );
  const headings = placement.columns.map((j) => table.columns[j]);
  const list = listed(headings.map(quoted));
  if (!placement.stated && !placement.geographic && lookLikeDegrees(coordinates.points as number[][]))
    notebook.warn(
      'degrees',
      say`${table.name}: the coordinates in ${list} look like degrees, yet they count as planar, and ${mention('range')} is in their unit. For longitude and latitude, and a range in km, name them with ${mention('lonlat')}; otherwise with ${mention('xy')}.`,
      'lonlat',
    );
  else if (
    table.geometry
      ? !placement.geographic
      : !placement.stated && headings.some((heading) => (axisNamed(heading)?.rank ?? 2) >= 2)
  )
    notebook.note(
      'coordinates',
      say`${table.name}: the coordinates are ${list}, ${placement.geographic ? 'on the globe' : say`in a plane, and ${mention('range')} is in their unit`}.`,
      placement.geographic ? 'lonlat' : 'xy',
    );
  return [coordinates, placement];
}

/** For a map, which the answer can do without. */
export function optionalCoordinates(
  table: TypedTable,
  rows: readonly (Line | undefined)[],
  options: CoordinateOptions,
  notebook: Notebook,
): [Coordinates, Placement] | [] {
  try {
    const placement = findPlacement(table, options);
    return placement ? [readPoints(table, placement, rows, false, options), placement] : [];
  } catch (error) {
    if (!isInputError(error) || options.xy !== undefined || options.lonlat !== undefined) throw error;
    notebook.note('coordinates', say`There will be no map. ${phraseOf(error)}`, error.option);
    return [];
  }
}
