// Which of a table's columns are its coordinates.
import { InputError } from '@entropick/core';
import { mention, say } from '@entropick/core/internal';
import { centroidOf } from '../../formats/polygons.js';
import { type NameList, type ReadOptions, splitList } from '../../source/read-options.js';
import type { Column } from '../../table/columns/column.js';
import { countsRows, everyNumber } from '../../table/columns/series.js';
import { requireColumn } from '../../table/headings.js';
import type { TypedTable } from '../../table/infer.js';
import { quoted } from '../../table/numbers.js';
import { axisNamed } from './axes.js';

export interface CoordinateOptions extends ReadOptions {
  readonly xy?: NameList;
  readonly lonlat?: NameList;
}

/** Where a table has its coordinates. One column on the globe or in the plane may also hold points as text. */
export interface Placement {
  readonly geographic: boolean;
  readonly columns: readonly number[];
  /** Whether the user or the format said so. */
  readonly stated: boolean;
  readonly crs?: object;
}

const POINT = /^(?:SRID=\d+;)?(?:multi)?point\s*z?\s*\(+\s*([-+\d.e]+)\s+([-+\d.e]+)[-+\d.e ]*\)+$/i;
const POLYGON = /^(?:SRID=\d+;)?(multi)?polygon\s*z?\s*(\(.*\))$/is;
export const holdsShapes = (column: Column): boolean =>
  column.cells().some((cell) => POINT.test(cell) || POLYGON.test(cell));

/** A point in well-known text, or the centre of a polygon. */
export function pointIn(cell: string): number[] | undefined {
  const [, multi, rings] = POLYGON.exec(cell) ?? [];
  if (rings === undefined) return POINT.exec(cell)?.slice(1).map(Number);
  const ringOf = (text: string): number[][] =>
    text
      .replace(/[()]/g, '')
      .split(',')
      .map((point) => point.trim().split(/\s+/).map(Number));
  const parts = (multi ? rings.split(/\)\s*\)\s*,/) : [rings]).map((part) => part.split(/\)\s*,/).map(ringOf));
  return centroidOf(parts);
}

function statedPlacement(table: TypedTable, { xy, lonlat }: CoordinateOptions): Placement | undefined {
  if (xy === undefined && lonlat === undefined)
    return (
      table.geometry && {
        geographic: table.geometry.axes[0] !== 'x',
        columns: table.geometry.axes.map((axis) => table.columns.indexOf(axis)),
        stated: true,
        crs: table.geometry.crs,
      }
    );
  const option = lonlat === undefined ? 'xy' : 'lonlat';
  const columns = splitList(lonlat ?? xy).map((heading) => requireColumn(table, heading, option));
  const fits =
    option === 'xy'
      ? columns.length >= 1 && columns.length <= 3
      : columns.length === 2 || (columns.length === 1 && holdsShapes(table.fields[columns[0]]));
  if (!fits)
    throw new InputError(
      say`${mention(option)} takes ${option === 'xy' ? 'one to three column names: X,Y,Z' : 'two column names: LONGITUDE,LATITUDE'}.`,
      option,
    );
  return { geographic: option === 'lonlat', columns, stated: true };
}

/** The column for one axis. Two that are named alike and differ are the user's to choose from. */
function axisColumn(table: TypedTable, geographic: boolean, position: number): Column | undefined {
  const rankOf = (column: Column): number => {
    const { rank } = axisNamed(column.heading)!;
    // R numbers the rows under X, and agencies pack degrees, minutes and seconds into one number.
    const doubtful = geographic
      ? !everyNumber(column, (value) => Math.abs(value) <= 360)
      : column.heading === 'X' && column.index < 2 && countsRows(column);
    return rank + 10 * Number(doubtful) + 20 * Number(column.type !== 'number');
  };
  const [best, second] = table.fields
    .filter((column) => {
      const axis = axisNamed(column.heading);
      return (
        axis?.geographic === geographic &&
        axis.position === position &&
        (axis.rank < 2 || column.type === 'number' || /^[NSEW]? ?[-\d]/.test(column.cells()[0]))
      );
    })
    .sort((a, b) => rankOf(a) - rankOf(b));
  if (
    second &&
    rankOf(second) === rankOf(best) &&
    rankOf(best) > 1 &&
    String(best.cells()) !== String(second.cells())
  )
    throw new InputError(
      say`${table.name}: both ${quoted(best.name)} and ${quoted(second.name)} could be a coordinate. Name the two to use with ${geographic ? mention('lonlat') : mention('xy')}.`,
      geographic ? 'lonlat' : 'xy',
      'ambiguous',
    );
  return best;
}

export function findPlacement(table: TypedTable, options: CoordinateOptions): Placement | undefined {
  const stated = statedPlacement(table, options);
  if (stated) return stated;
  const placed = (geographic: boolean, columns: readonly Column[]): Placement => ({
    geographic,
    columns: columns.map(({ index }) => index),
    stated: false,
  });
  if (!table.hasHeader) {
    const numeric = table.fields.filter(
      (column, j) => column.type === 'number' && !(j === 0 && table.fields.length > 2 && countsRows(column)),
    );
    return numeric.length > 0 && numeric.length <= (options.header === 'no' ? 3 : 2)
      ? placed(false, numeric)
      : undefined;
  }
  const [longitude, latitude] = [0, 1].map((position) => axisColumn(table, true, position));
  if (longitude && latitude) return placed(true, [longitude, latitude]);
  const [x, y, z] = [0, 1, 2].map((position) => axisColumn(table, false, position));
  if (x && y)
    return placed(
      false,
      z && axisNamed(z.heading)!.rank === Number(axisNamed(x.heading)!.rank === 3) ? [x, y, z] : [x, y],
    );
  const points = table.fields.find(holdsShapes);
  if (points) return placed(false, [points]);
  // A line of sites has only x. Beside half of another pair, or as R's row numbers, that is no sign of one.
  const alone =
    x &&
    axisNamed(x.heading)!.rank < 2 &&
    !longitude &&
    !latitude &&
    !(x.heading === 'X' && countsRows(x) && table.fields.length > 1);
  return alone ? placed(false, z ? [x, z] : [x]) : undefined;
}
