// The data frames and matrices in R's .rds and .rda files.
import { InputError, listed, range } from '@entropick/core';
import { mention, say, SOME_PLANE } from '@entropick/core/internal';
import type { Grid } from '../../table/grid.js';
import { quoted } from '../../table/numbers.js';
import { DAY } from '../../table/times.js';
import { fromColumns, startsWith, unreadable } from '../arrays.js';
import { type FeatureCollection, featureRows } from '../geojson.js';
import { inlineGrid } from '../inline-grid.js';
import type { Content, Opening } from '../opening.js';
import { entriesOf, type RObject, RParser } from './serialized.js';

type Cell = string | number | boolean | null;

const textsIn = (object: RObject, attribute: string): readonly (string | null)[] => {
  const found = object.attributes.get(attribute);
  return found?.type === 'texts' ? (found.values as readonly (string | null)[]) : [];
};
const isA = (object: RObject, kind: string): boolean => textsIn(object, 'class').includes(kind);
const shapeOf = (object: RObject): number[] =>
  Array.from((object.attributes.get('dim')?.values ?? []) as Float64Array);
const isMatrix = (object: RObject): boolean =>
  shapeOf(object).length === 2 && object.type !== 'list' && object.type !== 'other';

/** The time as a clock in its zone shows it. A column that names no zone is taken in UTC. */
function clockIn(zone: string | null | undefined): (seconds: number) => string {
  const inUtc = (seconds: number): string => new Date(Math.round(1000 * seconds)).toISOString();
  if (!zone || /^(UTC|GMT)$/.test(zone)) return inUtc;
  try {
    const clock = new Intl.DateTimeFormat('sv-SE', { timeZone: zone, dateStyle: 'short', timeStyle: 'medium' });
    return (seconds) => {
      const wall = clock.format(1000 * seconds);
      const ahead = Math.round((Date.parse(`${wall.replace(' ', 'T')}Z`) - 1000 * seconds) / 60_000);
      return `${wall}${ahead < 0 ? '-' : '+'}${new Date(60_000 * Math.abs(ahead)).toISOString().slice(11, 16)}`;
    };
  } catch {
    return inUtc;
  }
}

function cellsOf(vector: RObject): Cell[] {
  if (vector.type === 'texts') return vector.values as (string | null)[];
  const levels = textsIn(vector, 'levels');
  const clock = isA(vector, 'POSIXct') && clockIn(textsIn(vector, 'tzone')[0]);
  const isDate = isA(vector, 'Date');
  return Array.from(vector.values as Float64Array, (value) => {
    if (Number.isNaN(value)) return null;
    if (levels.length > 0) return levels[value - 1] ?? null;
    if (clock) return clock(value);
    if (isDate) return new Date(value * DAY).toISOString().slice(0, 10);
    return vector.type === 'logical' ? value !== 0 : value;
  });
}

/** A matrix is stored column by column. */
function columnsOfMatrix(matrix: RObject, stem: string): [string, Cell[]][] {
  const [rows, count] = shapeOf(matrix);
  const cells = cellsOf(matrix);
  if (rows * count !== cells.length) throw new RangeError();
  const names = dimensionNames(matrix, 1);
  return range(count).map((j) => [
    [stem, names?.[j] ?? j + 1].filter(Boolean).join('.'),
    cells.slice(j * rows, (j + 1) * rows),
  ]);
}

function dimensionNames(matrix: RObject, axis: number): Cell[] | undefined {
  const names = matrix.attributes.get('dimnames')?.values[axis] as RObject | undefined;
  return names?.type === 'texts' ? cellsOf(names) : undefined;
}

/** Of the sf package: a point is a vector, a ring is a matrix, and anything else is a list of its parts. */
function coordinatesOf(shape: RObject): unknown[] {
  if (shape.type === 'list') return (shape.values as RObject[]).map(coordinatesOf);
  const values = shape.values as Float64Array;
  const [rows] = shapeOf(shape);
  if (rows === undefined) return Number.isNaN(values[0]) ? [] : [values[0], values[1]];
  return range(Math.min(rows, values.length)).map((i) => [values[i], values[rows + i]]);
}

const GEOMETRIES = ['Point', 'MultiPoint', 'Polygon', 'MultiPolygon'];

function featuresOf(shapes: RObject, columns: readonly [string, Cell[]][]): FeatureCollection {
  const system = shapes.attributes.get('crs');
  const names = ((system?.values ?? []) as RObject[])
    .map(({ values }) => values[0])
    .filter((value) => typeof value === 'string' || Number.isFinite(value));
  const features = (shapes.values as RObject[]).map((shape, i) => ({
    geometry: {
      type: GEOMETRIES.find((type) => isA(shape, type.toUpperCase())),
      coordinates: coordinatesOf(shape),
    },
    properties: Object.fromEntries(columns.map(([heading, cells]) => [heading, cells[i]])),
  }));
  return { features, crs: names.length > 0 ? { type: 'name', properties: { name: names.at(-1) } } : SOME_PLANE };
}

function gridOf(object: RObject, { name, limits, tableOfFeatures = featureRows }: Opening): Grid {
  const isFrame = !isMatrix(object);
  const headings = textsIn(object, 'names');
  const vectors = isFrame
    ? (object.values as RObject[]).map((vector, j) => ({ heading: headings[j] ?? '', vector }))
    : [{ heading: '', vector: object }];
  const plain = vectors.filter(({ vector }) => vector.type !== 'list' && vector.type !== 'other');
  const shapes = vectors.find(({ vector }) => isA(vector, 'sfc'))?.vector;
  const odd = vectors.find((entry) => !plain.includes(entry) && !isA(entry.vector, 'sfc'));
  if (odd)
    throw unreadable(name, `the column ${quoted(odd.heading)} is a list. Make it a plain vector, or drop it.`);
  const columns = plain.flatMap(({ heading, vector }): [string, Cell[]][] =>
    isMatrix(vector) ? columnsOfMatrix(vector, heading) : [[heading, cellsOf(vector)]],
  );
  const stored = object.attributes.get('row.names');
  const rowNames = isFrame ? stored?.type === 'texts' && cellsOf(stored) : dimensionNames(object, 0);
  const categorical = new Set(plain.filter(({ vector }) => isA(vector, 'factor')).map(({ heading }) => heading));
  if (shapes) {
    const { rows, geometry } = tableOfFeatures(featuresOf(shapes, columns), name);
    return { ...inlineGrid(rows, name, limits, 'point'), geometry, categorical };
  }
  if (rowNames) columns.unshift(['', rowNames]);
  const rows = range(columns[0]?.[1].length ?? 0).map((i) => columns.map(([, cells]) => cells[i]));
  return {
    ...inlineGrid(
      rows,
      name,
      limits,
      'point',
      columns.map(([heading]) => heading),
    ),
    categorical,
  };
}

/** The objects by name, with those in a plain list as `list.element`. A lone object has no name. */
function tablesIn(object: RObject, name: string, depth = 0): [string, RObject][] {
  if (isMatrix(object) || (isA(object, 'data.frame') && object.type === 'list')) return [[name, object]];
  const names = object.type === 'list' && depth < 2 ? textsIn(object, 'names') : [];
  return names
    .slice(0, object.values.length)
    .flatMap((own, k) => tablesIn(object.values[k] as RObject, [name, own].filter(Boolean).join('.'), depth + 1));
}

function contentOf(root: RObject, isWorkspace: boolean, opening: Opening): Content {
  const { name, options } = opening;
  const tables = isWorkspace
    ? entriesOf(root).flatMap(([own, object]) => tablesIn(object, own))
    : tablesIn(root, '');
  const wanted = options.variable ?? options.sheet;
  const named = tables.filter(
    ([own]) => wanted === undefined || own === '' || own === wanted || own.endsWith(`.${wanted}`),
  );
  if (tables.length === 0)
    throw unreadable(
      name,
      'this R file holds no data frame and no matrix. Convert the object with as.data.frame(), and save that.',
    );
  if (named.length !== 1)
    throw new InputError(
      say`${name}: it holds ${listed(
        tables.map(([own]) => quoted(own)),
        20,
      )}. Name one with ${mention('variable')}, or as ${name}#NAME.`,
      'variable',
      named.length > 1 ? 'ambiguous' : 'unknown-name',
    );
  const [[, object]] = named;
  if (object.type !== 'numbers' || object.attributes.has('dimnames'))
    return { name, grid: gridOf(object, opening) };
  const [rows, columns] = shapeOf(object);
  if (rows * columns !== object.values.length) throw new RangeError();
  return { name, arrays: new Map([['', fromColumns(rows, columns, (at) => object.values[at] as number)]]) };
}

export function openRData(bytes: Uint8Array, opening: Opening): Content {
  const { name, limits } = opening;
  const isWorkspace = startsWith(bytes, 'RDX');
  try {
    return contentOf(new RParser(bytes.subarray(isWorkspace ? 5 : 0), name, limits).parse(), isWorkspace, opening);
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof TypeError)) throw error;
    throw unreadable(
      name,
      'this R file is damaged, or holds compiled functions. Save the table by itself, with saveRDS().',
    );
  }
}
