import { InputError, isInputError, range } from '@entropick/core';
import { enforce, type Limits } from '../source/limits.js';
import type { Geometry } from '../table/grid.js';
import { type FeatureCollection, featureRows } from './geojson.js';
import { parseJson } from './json.js';

export interface JsonTable {
  readonly rows: readonly unknown[];
  readonly geometry?: Geometry;
}

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Python writes NaN for a gap, which JSON lacks; and a logger writes an object a line. */
export function parseLooseJson(text: string, name: string, limits: Limits): unknown {
  try {
    return parseJson(text, name, limits);
  } catch (error) {
    if (!isInputError(error) || error.code !== 'unreadable-file') throw error;
    const gapless = text.replace(/([:,[]\s{0,80})NaN(?=\s{0,80}[,\]}])/g, '$1null');
    const joined = /^\s*\{.*\}\r?\n\s*\{/.test(gapless.slice(0, 1e6))
      ? `[${gapless.replace(/\}(\r?\n\s*\{)/g, '},$1')}]`
      : gapless;
    if (joined === text) throw error;
    return parseJson(joined, name, limits);
  }
}

/** An object of columns, each a list or an object by row name. */
function fromColumns(value: Fields, name: string, limits: Limits): unknown[][] | undefined {
  const [headings, columns] = [Object.keys(value), Object.values(value)];
  if (columns.length === 0) return undefined;
  if (columns.every(Array.isArray)) {
    const { length } = columns[0];
    if (columns.some((column) => column.length !== length || column.some((cell) => cell instanceof Object)))
      return undefined;
    return [headings, ...range(length).map((i) => columns.map((column) => column[i] ?? ''))];
  }
  if (!columns.every(isObject)) return undefined;
  const labels = [...new Set(columns.flatMap(Object.keys))];
  enforce(name, 'cells', labels.length * columns.length, limits.cells);
  const cell = (column: Fields, label: string): unknown => (Object.hasOwn(column, label) ? column[label] : '');
  return [['', ...headings], ...labels.map((label) => [label, ...columns.map((column) => cell(column, label))])];
}

/** The table in a JSON value: rows, GeoJSON points, or any layout of pandas' to_json. Undefined where it is none. */
export function tableIn(value: unknown, name: string, limits: Limits): JsonTable | undefined {
  // R's jsonlite puts the row names last.
  if (Array.isArray(value))
    return {
      rows: value.every((row) => isObject(row) && '_row' in row)
        ? value.map(({ _row, ...cells }) => ({ '': _row, ...cells }))
        : value,
    };
  if (!isObject(value)) return undefined;
  if (Array.isArray(value.features)) return featureRows(value as unknown as FeatureCollection, name);
  const { columns, index, data } = value;
  if (Array.isArray(data) && data.length > 0 && data.every(isObject)) return { rows: data };
  if (Array.isArray(columns) && Array.isArray(data) && data.every(Array.isArray))
    return {
      rows: Array.isArray(index)
        ? [['', ...columns], ...data.map((row, i) => [index[i], ...row])]
        : [columns, ...data],
    };
  const rows = fromColumns(value, name, limits);
  return rows && { rows };
}

/** GeoJSON may hold a lone feature or geometry. */
function asCollection(value: unknown): FeatureCollection | undefined {
  if (!isObject(value)) return undefined;
  const { type, features, crs } = value;
  const feature =
    type === 'Feature' ? value : /Polygon$|^GeometryCollection$/.test(String(type)) && { geometry: value };
  return Array.isArray(features) || feature
    ? ({ features: features ?? [feature], crs } as FeatureCollection)
    : undefined;
}

export function readJsonTable(
  text: string,
  name: string,
  limits: Limits,
  tableOfFeatures: (collection: FeatureCollection, name: string) => JsonTable = featureRows,
): JsonTable {
  const value = parseLooseJson(text, name, limits);
  const collection = asCollection(value);
  const table = collection ? tableOfFeatures(collection, name) : tableIn(value, name, limits);
  if (table) return table;
  throw new InputError(
    `${name}: expected a list of rows, an object of columns, or a GeoJSON FeatureCollection of points.`,
    undefined,
    'unreadable-file',
  );
}

/** Whether a JSON object is a table as pandas writes one, and no set of options. */
export function holdsTable(value: unknown, isOption: (key: string) => boolean): boolean {
  if (!isObject(value)) return false;
  const [keys, parts] = [Object.keys(value), Object.values(value)];
  const square =
    keys.length > 1 && parts.every((part) => isObject(part) && keys.every((key) => Object.hasOwn(part, key)));
  const columns = parts.every((part) => isObject(part) || (Array.isArray(part) && !part.some(Array.isArray)));
  return square || (!keys.some(isOption) && keys.length > 1 && (columns || 'data' in value));
}
