// Esri's shapefile, after its technical description (1998). Only points and polygons are read.
import { InputError, range } from '@entropick/core';
// @ts-expect-error The package has no types.
import parseDbf from 'parsedbf';
import { unreadable } from './arrays.js';
import type { Feature, FeatureCollection } from './geojson.js';

/** The files beside the .shp, by their ending. */
export type Companion = (ending: 'dbf' | 'prj' | 'cpg') => Promise<Uint8Array | undefined>;

const HEADER_BYTES = 100;
/** A type with heights or measures is 10 or 20 more, and has those last. */
const [POINT, POLYGON, MULTIPOINT] = [1, 5, 8];

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** A polygon keeps all the rings of its record, outlines and holes alike. */
function geometryOf(record: DataView, name: string): Feature {
  const type = record.getInt32(0, true);
  const count = (at: number): number => Math.min(record.getUint32(at, true), record.byteLength);
  const pointAt = (at: number): number[] => [record.getFloat64(at, true), record.getFloat64(at + 8, true)];
  if (type === 0) return { geometry: null };
  if (type < 30 && type % 10 === POINT) return { geometry: { type: 'Point', coordinates: pointAt(4) } };
  if (type % 10 === MULTIPOINT)
    return { geometry: { type: 'MultiPoint', coordinates: range(count(36)).map((i) => pointAt(40 + 16 * i)) } };
  if (type % 10 !== POLYGON)
    throw new InputError(
      `${name}: the shapefile holds lines or surfaces. Give points or polygons.`,
      undefined,
      'no-coordinates',
    );
  const starts = range(count(36)).map((part) => count(44 + 4 * part));
  const points = range(count(40)).map((i) => pointAt(44 + 4 * starts.length + 16 * i));
  if (starts.some((start, part) => start < starts[part - 1])) throw new RangeError();
  return {
    geometry: { type: 'Polygon', coordinates: starts.map((start, part) => points.slice(start, starts[part + 1])) },
  };
}

/** A date comes as midnight in this machine's time zone. */
function asCell(value: unknown): unknown {
  if (!(value instanceof Date)) return value;
  return new Date(Date.UTC(value.getFullYear(), value.getMonth(), value.getDate())).toJSON()?.slice(0, 10) ?? '';
}

/** A deleted row keeps its place, and is null. */
function rowsOf(bytes: Uint8Array, encoding: string | undefined, count: number): (object | null)[] {
  const view = viewOf(bytes);
  const [first, width] = [view.getUint16(8, true), view.getUint16(10, true)];
  if (view.getUint32(4, true) !== count || first + count * width > bytes.length) throw new RangeError();
  const isUtf8 = !new TextDecoder().decode(bytes.subarray(first)).includes('\uFFFD');
  const rows: object[] = parseDbf(view, encoding || (isUtf8 ? 'utf-8' : 'windows-1252'));
  return rows.map((row, i) =>
    bytes[first + i * width] === 0x2a
      ? null
      : Object.fromEntries(Object.entries(row).map(([key, value]) => [key, asCell(value)])),
  );
}

export async function readShapefile(
  bytes: Uint8Array,
  name: string,
  companion: Companion,
): Promise<FeatureCollection> {
  const [table, projection, page] = [await companion('dbf'), await companion('prj'), await companion('cpg')];
  const textOf = (part?: Uint8Array): string | undefined => part && new TextDecoder().decode(part).trim();
  try {
    const view = viewOf(bytes);
    const end = 2 * view.getUint32(24);
    const shapes = [];
    for (let at = HEADER_BYTES; at < end;) {
      const length = 2 * view.getUint32(at + 4);
      if (at + 8 + length > bytes.length) throw new RangeError();
      shapes.push(geometryOf(viewOf(bytes.subarray(at + 8, (at += 8 + length))), name));
    }
    const rows = table && rowsOf(table, textOf(page), shapes.length);
    const features = shapes.flatMap((shape, i) => (rows?.[i] === null ? [] : { ...shape, properties: rows?.[i] }));
    const system = textOf(projection);
    return { features, isWound: true, ...(system && { crs: { type: 'name', properties: { name: system } } }) };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw unreadable(
      name,
      'the shapefile is damaged or cut short, or its .dbf belongs to another. Export it again.',
    );
  }
}
